/* The steps that the user has taken on the open grammar. Each is tied to the edit of the text that
 * completed it, so undo takes it out of the history and redo puts it back. */
#pragma once

#include "report/handout/history.h"
#include "tui/state/workspace.h"

/* Whatever has changed in the grammar since the last step becomes one edit by hand. */
void log_edit(Workspace *workspace);
/* The last edit of the text was the steps of the rewriting, from `first` on. */
void log_rewrites(Workspace *workspace, const Rewriting *rewriting, size_t first);
/* The steps that stand now. It borrows from the workspace. */
GrammarHistory logged_history(Arena *arena, const Workspace *workspace);
