/* What all views of the parse share: the input line, the title's status and the step's reasons. */
#pragma once

#include "engine/parse/tree.h"
#include "tui/state/view.h"

/* The part of its row that each of them has. */
#define FOLLOWS_PARSE .pane = PANE_TRACE, .hints = PARSE_HINTS, .spotlight = parse_spotlight
extern const Hint PARSE_HINTS[];

/* Draws the input around the cursor in the area's first row, and returns the rest of the area. A
 * click there edits it. */
Area draw_input_row(const Scene *scene, Area area);
/* The token that the cursor is on, as the animation stands. */
size_t cursor_token(const App *app);
Text parse_status(const Scene *scene, const void *state);
Spotlight parse_spotlight(App *app, void *state, Arena *arena);
/* Whether the trace's tree is complete. */
bool parse_is_accepted(const App *app);

/* The parse tree that the current step belongs to. Steps grow one tree for as long as nothing is
 * undone, so views keep what they make of it until it is replaced. */

/* A longer parse has a tree that is of no use on a screen, and would take hundreds of megabytes. */
enum { MOST_STEPS_WITH_TREE = 1000000 };

/* A zeroed one is ready. */
typedef struct {
    Arena *arena; /* holds the tree, and is for whatever is made of it */
    size_t fullest_step;
    ParseTree tree;
    /* How many of its nodes, in preorder, are done; NONE once the input is accepted. */
    size_t done;
} Growth;

/* Tells whether the tree was replaced, which frees the arena of the one before. */
bool update_growth(Growth *growth, const App *app, size_t step);
/* Of a state that begins with a Growth. */
void release_growth(void *state);

bool has_drawable_tree(const App *app);
/* If the tree is not drawable, says so in the area and returns true. */
bool refuse_large_tree(const App *app, Area area);
