#pragma once

#include "tui/state/app.h"

/* The legend of colours and signs, and every key. Closes the help if it is open. */
void open_help(App *app);
