/* Previews of rewrites, from which Enter applies them. rewrite_menu.c chooses among them. */
#pragma once

#include "tui/state/app.h"

void preview_step(App *app, RewriteStep step);
/* These two are about the workspace's route: one step, and all from that one on. */
void preview_route_step(App *app, size_t step);
void preview_rest_of_route(App *app, size_t step);
