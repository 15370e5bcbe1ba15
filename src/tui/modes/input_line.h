#pragma once

#include "tui/state/app.h"

/* Edits the input in the trace pane, with the grammar's shortest sentences on offer. */
void open_input_line(App *app);
