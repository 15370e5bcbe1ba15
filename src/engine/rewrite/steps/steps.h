/* Each step as a change to a draft. One that finds nothing to do records no move. */
#pragma once

#include "engine/rewrite/draft.h"

void inline_singletons(Draft *draft);
void drop_useless(Draft *draft);
void untangle_mutual(Draft *draft);
void substitute_corners(Draft *draft);
void remove_left_recursion(Draft *draft);
void factor_prefixes(Draft *draft);
void remove_epsilon_rules(Draft *draft);
void remove_unit_rules(Draft *draft);
void layer_by_declared_precedence(Draft *draft);
void layer_by_usual_precedence(Draft *draft);
void expose_prefixes(Draft *draft);
void absorb_followers(Draft *draft);
void merge_twins(Draft *draft);

/* The parts of those steps that remove_left_recursion needs first. */

/* Keeps the chosen nullable nonterminals from vanishing, and chooses any more that this takes. The
 * draft must be unchanged so far. If the start symbol keeps ε, its heir is the one new nonterminal.
 */
void remove_epsilon_of(Draft *draft, bool *chosen);
/* Removes the nonterminal's unit rules that lead into a group, or all of them for NONE. */
void remove_units_of(Draft *draft, const Symbol *nonterminal, size_t group);
