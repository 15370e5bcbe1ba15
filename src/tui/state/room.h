/* How much room the grammar asks for. The first view of each pane, and the table, say how much. */
#pragma once

#include "tui/state/view.h"

/* The least screen that shows more than one pane. */
enum { FULL_WIDTH = 80, FULL_HEIGHT = 24 };

/* For the first view of one of the two upper panes: the columns that it would like to have, and
 * the lines that it would take in a box, counted no further than the box is high. */
size_t wanted_width(App *app, PaneId pane);
size_t wanted_lines(App *app, PaneId pane, Area box);

/* Whether four panes on the least screen are too few lines to read it by. This does not depend on
 * the terminal, so that a grammar opens in the same way everywhere. */
bool is_large_grammar(App *app);
