#pragma once

#include "tui/state/app.h"

/* Hides the sets and the table, and uncovers them in teaching order, a step per press: each FIRST,
 * each FOLLOW, each rule's cells and the verdict. Then the same keys step through the parse. */
void open_reveal(App *app);
