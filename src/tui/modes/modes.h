/* What opens over the panes and takes the keys, each from a file of its own. */
#pragma once

#include "tui/state/app.h"

/* Changing the grammar's text by hand. */
/* Edits in the grammar pane; the other panes follow each keystroke. */
void open_editor(App *app);
void undo(App *app);
void redo(App *app);

/* Asks what to export, in which format and to which file. The text must not be stale. */
void open_export(App *app);

/* Selects a symbol as its name is typed. Case and accents do not matter. */
void open_find(App *app);

/* Choosing a grammar: a bundled example, a file, a blank page, or text that is pasted. */
void open_gallery(App *app);
/* Opens the text as a new, unsaved grammar, after asking about the present one. */
void open_pasted(App *app, const char *text);

/* The legend of colours and signs, and every key. Closes the help if it is open. */
void open_help(App *app);

/* Edits the input in the trace pane, with the grammar's shortest sentences on offer. */
void open_input_line(App *app);
