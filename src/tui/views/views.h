/* The views that any method can list, and what the rest of the screen asks of them. */
#pragma once

#include "engine/parse/tree.h"
#include "tui/draw/grid.h"
#include "tui/state/view.h"

extern const View RULES_VIEW;
extern const View SOURCE_VIEW;
extern const View SUMMARY_VIEW;

extern const View SETS_VIEW;
extern const View LOOKAHEAD_VIEW;
extern const View PASSES_VIEW;

extern const View PROBLEMS_VIEW;

extern const View TRACE_VIEW;
extern const View TREE_VIEW;
extern const View COMPACT_TREE_VIEW;
extern const View TWO_TREES_VIEW;
extern const View INPUT_VIEW;
extern const View LEFTMOST_VIEW;
extern const View RIGHTMOST_VIEW;
extern const View REDUCTIONS_VIEW;
extern const View OUTLINE_VIEW;
/* These show the input and its derivations, whichever method found them. */
#define SENTENCE_VIEWS                                                                             \
    &COMPACT_TREE_VIEW, &INPUT_VIEW, &LEFTMOST_VIEW, &RIGHTMOST_VIEW, &REDUCTIONS_VIEW

/* The columns that the trace would like to have. */
size_t trace_width(App *app);

/* The stack, in its own box. */
void draw_stack(const Scene *scene, Area box);
size_t stack_width(const App *app, size_t screen_width);
bool shows_tree(const View *view);
/* The tree alone, for a box beside the trace. */
Overflow draw_tree_beside(const Scene *scene, Area area);
/* Adds what TWO_TREES_VIEW shows, which must apply. Fails if the trees are too large. */
bool add_rival_trees(App *app, Document *document, ParseTree trees[2]);

/* Small pieces of text that several views show. */

/* Of a symbol's name as it is shown. */
size_t name_width(Arena *arena, const Symbol *symbol, Spelling spelling);
/* The widest name in the list, up to `most`. */
size_t widest_name(Arena *arena, SymbolList symbols, Spelling spelling, size_t most);
/* Displayable. A long name loses its middle, since primes and numbers at its end tell it apart. */
Text short_name(Arena *arena, const Symbol *symbol, size_t width, Spelling spelling);
/* From one to `most` lines of that width, indented after the first. The last takes all the rest. */
TextList hanging_lines(Area area, Text text, size_t width, size_t most);
/* Of a text as it will be shown, for sizing columns before there is a frame. */
size_t measured_width(const App *app, Text text);
size_t digit_count(size_t number);

/* A right side; of an enormous one, the beginning. */
Text right_side_text(Arena *arena, const Production *rule);
/* The same after its left side and the arrow. */
Text short_rule_text(Arena *arena, const Production *rule);
Text faint_number(Arena *arena, size_t number);
GridCell heading_cell(Arena *arena, const char *heading);
/* The grammar's name, after a star if it has unsaved changes. */
Text workspace_title(Arena *arena, const Workspace *workspace);
/* "step 3 of 17", with whether it is playing, of a state that begins with a Player. */
Text player_status(const Scene *scene, const void *state);
/* The brief reason for a subject, as a spotlight. */
Spotlight explained(Arena *arena, const App *app, Subject subject);

/* The part of its row that a view with a player has in common with the others. */
#define PLAYS_OWN_STEPS .has_player = true, .hints = PLAYING_HINTS, .status = player_status
extern const Hint PLAYING_HINTS[];
