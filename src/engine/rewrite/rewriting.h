/* A series of rewriting steps. */
#pragma once

#include "engine/rewrite/rewrite.h"

/* Steps in order, none refused; each starts from the `after` of the one before it. */
typedef struct {
    const Ll1Table *original;
    ARRAY(const Rewrite *) steps;
    /* The last step's `after`, or the original if there are no steps. */
    const Ll1Table *result;
    /* Whether make_ll1 chose the steps. */
    bool is_automatic;
    /* Why a step that was needed was refused, or the search cut short; or REFUSAL_NONE.
     */
    Refusal obstacle;
} Rewriting;

/* The table must outlive the result. */
Rewriting rewriting_from(const Ll1Table *table);
/* The step must start from the result so far, and not be refused. */
void rewriting_add(Arena *arena, Rewriting *rewriting, const Rewrite *rewrite);
