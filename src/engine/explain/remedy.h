/* The rewrite that addresses a problem. It is tried before it is recommended. */
#pragma once

#include "engine/explain/conflict.h"
#include "engine/rewrite/rewrite.h"

/* The step to try on a conflict. */
RewriteStep step_for_conflict(const Analysis *analysis, const Conflict *conflict);

/* Whether the step was made, and left fewer conflicts or less left recursion. */
bool rewrite_helps(const Rewrite *rewrite);

/* Whether a cell's conflict is gone from a rewritten grammar. A rewrite may only have moved it to
 * another row, so any conflict in its column counts, unless that one was there before. */
bool conflict_is_gone(const Analysis *before, Cell cell, const Analysis *after);
