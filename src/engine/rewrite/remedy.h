/* The rewrite that addresses a problem, and the route that goes on from it. Each is tried before it
 * is recommended. */
#pragma once

#include "engine/methods/ll1/table.h"
#include "engine/rewrite/rewriting.h"

/* The step that addresses a conflict cell. It need not remove the conflict. */
RewriteStep rewrite_for_conflict(const Ll1Table *table, Cell cell);
/* The same, unless useless rules alone cause it. `useful` is the useful_part of the analysis. */
RewriteStep step_for_conflict(const Ll1Table *table, const Analysis *useful, Cell cell);

/* Whether the step was made, and left fewer conflicts or less left recursion. */
bool rewrite_helps(const Rewrite *rewrite);

/* Whether the steps removed a conflict of the original grammar, rather than moved it: to another
 * row in its column, or to a nonterminal that they made out of its own. */
bool conflict_is_gone(const Rewriting *rewriting, Cell cell);

/* Whether the steps left fewer conflicts or less left recursion. */
bool rewriting_helps(const Rewriting *rewriting);

/* The steps to recommend. They begin with the step for `conflict` if that addresses it and ends no
 * worse than the automatic rewrite; otherwise, or if it is NULL, they are the automatic rewrite. */
const Rewriting *recommended_route(Arena *arena, const Ll1Table *table, const Cell *conflict,
                                   Budget *budget);
