/* Previews of rewrites, from which Enter applies them. rewrite_menu.c chooses among them. */
#pragma once

#include "engine/rewrite/rewriting.h"
#include "tui/state/app.h"

void preview_step(App *app, RewriteStep step);
/* These two are about the workspace's route: one step, and all from that one on. */
void preview_route_step(App *app, size_t step);
void preview_rest_of_route(App *app, size_t step);
/* For a table with fixes of its own (TableReport.find_fix): steps of one kind, with that table's
 * conflicts before and after. The rewriting must outlive the preview. */
void preview_fix(App *app, const Rewriting *fix);
/* Whose conflicts the rewrites count: the table's on screen if it has fixes, or else LL(1)'s. */
const MethodReport *mended_method(const App *app);
/* Under that method; NONE if the budget runs out, and GRAMMAR_REFUSED if it cannot take it. */
#define GRAMMAR_REFUSED (NONE - 1)
size_t conflicts_under_method(const App *app, const Ll1Table *rewritten, Budget *budget);
