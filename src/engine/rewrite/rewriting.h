/* Taking rewriting steps, singly and in a series. A table must outlive what is made from it. */
#pragma once

#include "engine/base/budget.h"
#include "engine/rewrite/step.h"

const Rewrite *apply_rewrite(Arena *arena, const Ll1Table *table, RewriteStep step, Budget *budget);

/* Whether the step has something to do, in time about linear in the grammar. It may still be
 * refused. */
bool rewrite_applies(const Ll1Table *table, RewriteStep step);
/* The steps that apply to a nonterminal, or to the whole grammar if it is NULL. */
RewriteStepList applicable_rewrites(Arena *arena, const Ll1Table *table, const Symbol *nonterminal);

/* Steps in order, none refused; each starts from the `after` of the one before it. */
typedef struct {
    const Ll1Table *original;
    ARRAY(const Rewrite *) steps;
    /* The last step's `after`, or the original if there are no steps. */
    const Ll1Table *result;
    /* Whether make_ll1 chose the steps. */
    bool is_automatic;
    /* Why a step that was needed was refused, or the search cut short; or REFUSAL_NONE. */
    Refusal obstacle;
} Rewriting;

Rewriting rewriting_from(const Ll1Table *table);
/* The step must start from the result so far, and not be refused. */
void rewriting_add(Arena *arena, Rewriting *rewriting, const Rewrite *rewrite);
