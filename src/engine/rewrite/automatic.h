/* "Make it LL(1)": a choice of steps that changes as little as it can. No method succeeds on every
 * grammar, so this one is bounded in work and growth, and keeps the best grammar that it meets. */
#pragma once

#include "engine/rewrite/rewrite.h"

/* Steps in order, none refused; each starts from the `after` of the one before it. */
typedef struct {
    const Analysis *original;
    ARRAY(const Rewrite *) steps;
    /* The last step's `after`, or the original if there are no steps. */
    const Analysis *result;
    /* What kept left recursion from being removed, or the search from finishing; or REFUSAL_NONE.
     */
    Refusal obstacle;
} Rewriting;

/* The analysis must outlive the result. A cancelled search returns what it had reached. */
const Rewriting *make_ll1(Arena *arena, const Analysis *analysis, Budget *budget);
