#pragma once

#include "tui/state/app.h"

/* The student works out the sets, the table and the parser's moves. A wrong answer gets a hint
 * before the right one is shown, and a tally ends it. */
void open_practice(App *app);
