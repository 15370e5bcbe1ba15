#pragma once

#include "tui/state/app.h"

/* Selects a symbol as its name is typed. Case and accents do not matter. */
void open_find(App *app);
