#pragma once

#include "tui/state/app.h"

/* Text pasted onto the panes opens as a grammar if it is one, and otherwise becomes the input. */
void take_paste(App *app, const char *text);
