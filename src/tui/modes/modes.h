/* What opens over the panes and takes the keys, each from a file of its own. */
#pragma once

#include "report/examples/examples.h"
#include "tui/dialogs/path_prompt.h"

/* Edits in the grammar pane; the other panes follow each keystroke. */
void open_editor(App *app);
/* Edits in $VISUAL or $EDITOR. The first time, it says which that is and asks. */
void announce_outside_editor(App *app);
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
void open_blank(App *app);
/* Asks nothing. A NULL method is the one that the example teaches. */
void open_example(App *app, const Example *example, ReadOptions options, const char *input,
                  const Method *method);

/* Practice on a grammar that is made for a topic: one to choose, or that of the open exercise. */
void open_exercise_menu(App *app);
void open_another_exercise(App *app);

/* Which classes the grammar is in. The text must not be stale. */
void open_classes(App *app);

/* The legend of colours and signs, and every key. */
void open_help(App *app);

/* Edits the input in the trace pane, with the grammar's shortest sentences on offer. */
void open_input_line(App *app);

/* Rewriting the grammar with a preview, and checking that its language is unchanged. The text must
 * not be stale. */

void open_make_ll1(App *app);
void compare_with_opened(App *app);

/* Lists the steps that apply: the one for the selected conflict, "Make it LL(1)", and then the rest
 * by how much they help. */
void open_rewrites(App *app);

/* Saving, and asking before unsaved edits would be lost. */

void save(App *app);
void save_as(App *app);
/* Goes on at once, or after the user has saved or given up the unsaved edits. */
void leave_grammar(App *app, Continuation then);
void quit(App *app);
