/* Chomsky normal form: telling it, and taking a derivation in it back to the grammar that it came
 * from. steps/chomsky.c makes it. */
#pragma once

#include "engine/rewrite/step.h"

/* A → B C or A → a; or S → ε, for a start symbol that stands in no right side. */
bool is_chomsky_rule(const Grammar *grammar, const Production *rule);
bool is_in_chomsky_form(const Grammar *grammar);

/* The rules of a leftmost derivation in the `after` of a REWRITE_CHOMSKY become those of the same
 * tree in its `before`. Empty if the budget runs out. */
ProductionList derivation_before(Arena *arena, const Rewrite *conversion, ProductionList rules,
                                 Budget *budget);
