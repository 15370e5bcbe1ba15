/* Unsaved edits outlive the program in recovery copies. */
#pragma once

#include "tui/state/app.h"

/* If there are unsaved edits, writes a recovery copy. Returns its path, or NULL. */
const char *keep_unsaved_edits(Arena *arena, const App *app);
void offer_recovery(App *app);
/* Deletes the copy that the text was recovered from, now that it is saved or given up. */
void drop_recovery_copy(Workspace *workspace);
