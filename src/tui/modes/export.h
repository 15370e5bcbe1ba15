#pragma once

#include "tui/state/app.h"

/* Asks what to export, in which format and to which file. The text must not be stale. */
void open_export(App *app);
