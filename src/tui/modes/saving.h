/* Saving, and asking before unsaved edits would be lost. */
#pragma once

#include "tui/dialogs/file_request.h"
#include "tui/state/app.h"

void save(App *app);
void save_as(App *app);
/* Goes on at once, or after the user has saved or given up the unsaved edits. */
void leave_grammar(App *app, Continuation then);
void quit(App *app);
