/* The views that any method can list, and what the rest of the screen asks of them. */
#pragma once

#include "engine/parse/tree.h"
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
extern const View TWO_TREES_VIEW;
extern const View INPUT_VIEW;
extern const View LEFTMOST_VIEW;
extern const View RIGHTMOST_VIEW;
extern const View REDUCTIONS_VIEW;
extern const View OUTLINE_VIEW;

/* The columns that the rules, the sets and the trace would like to have. */
size_t rules_width(App *app);
size_t sets_width(App *app);
size_t trace_width(App *app);
/* The lines that the rules, and the sets, would take in an area; counted up to its height. */
size_t rules_height(const Scene *scene, Area area);
size_t sets_height(const Scene *scene, Area area);

/* The stack, in its own box. */
void draw_stack(const Scene *scene, Area box);
size_t stack_width(const App *app, size_t screen_width);
/* The tree alone, for a box beside the trace. */
Overflow draw_tree_beside(const Scene *scene, Area area);
/* Adds what TWO_TREES_VIEW shows, which must apply. Fails if the trees are too large. */
bool add_rival_trees(App *app, Document *document, ParseTree trees[2]);
