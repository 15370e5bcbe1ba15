/* Changing the grammar's text by hand. */
#pragma once

#include "tui/state/app.h"

/* Edits in the grammar pane; the other panes follow each keystroke. */
void open_editor(App *app);
void undo(App *app);
void redo(App *app);
