/* Rewriting the grammar with a preview, and checking that its language is unchanged. The text must
 * not be stale. */
#pragma once

#include "engine/rewrite/step.h"
#include "tui/state/app.h"

void open_rewrite_preview(App *app, RewriteStep step);
void open_make_ll1(App *app);
void compare_with_opened(App *app);

/* Lists the steps that apply: the one for the selected conflict, "Make it LL(1)", and then the rest
 * by how much they help. The text must not be stale. */
void open_rewrites(App *app);
