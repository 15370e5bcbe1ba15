/* The rewrite that addresses a problem. It is tried before it is recommended. */
#pragma once

#include "engine/explain/conflict.h"
#include "engine/rewrite/rewriting.h"

/* The step to try on a conflict. */
RewriteStep step_for_conflict(const Analysis *analysis, const Conflict *conflict);

/* Whether the step was made, and left fewer conflicts or less left recursion. */
bool rewrite_helps(const Rewrite *rewrite);

/* Whether no conflict is left in the column of this terminal of the original grammar. Rows cannot
 * be compared, as a rewrite may only move a conflict to a new nonterminal. */
bool rewriting_clears_column(const Rewriting *rewriting, const Symbol *terminal);
