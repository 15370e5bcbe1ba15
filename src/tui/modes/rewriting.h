/* Rewriting the grammar with a preview, and checking that its language is unchanged. The text must
 * not be stale. */
#pragma once

#include "tui/state/app.h"

/* Lists the steps that apply, the one for the selected conflict first. */
void open_rewrites(App *app);
void open_make_ll1(App *app);
void compare_with_opened(App *app);
