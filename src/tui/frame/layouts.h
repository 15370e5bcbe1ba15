/* The ways to share out the body of the screen, among which arrange.c chooses. Each fills in the
 * boxes of the panes that it shows, and `lower`. `needs` are the focused view's. */
#pragma once

#include "tui/state/room.h"

/* In rows: the least that is of use, and enough for a small tree. */
enum { SHORTEST_BAND = 4, TALL_BAND = 11 };
/* The columns of a box that are not its interior. */
enum { BORDERS = 3 };
enum { WIDE_WIDTH = 120 };

/* All four panes: the grammar beside pane 2, over the table, over the trace. */
void place_bands(const Scene *scene, Arrangement *boxes, unsigned needs);
/* Whether those show the upper three panes whole, and leave the trace enough. */
bool bands_hold_everything(const Scene *scene, Area body);

/* All four panes, for a table of states: the grammar over pane 2, beside the table, over the trace.
 */
void place_tall(const Scene *scene, Arrangement *boxes, unsigned needs);
/* Whether that shows the grammar and any state whole. */
bool tall_holds_everything(const Scene *scene, Area body);

/* For a table that depends on the input: the grammar beside pane 2, over the chart. */
void place_chart(const Scene *scene, Arrangement *boxes, unsigned needs);

/* Only the panes that the focused one is read with. */
void place_task(const Scene *scene, Arrangement *boxes, unsigned needs);
/* The focused view alone, over its detail if it has one. */
void place_alone(const Scene *scene, Arrangement *boxes);

/* Cut a box in two that share a border, and return the part that is taken. */
Area take_from_right(Area *box, size_t width);
Area take_from_top(Area *box, size_t lines);
/* Whether the trace is read with the table. */
bool uses_table(const App *app);
/* Two trees borrow the general method, whose table is left out if the user came from another. */
bool shows_two_trees_alone(const App *app);
/* Of the text in the editor; 0 while that is closed. */
size_t edited_lines(const App *app);
