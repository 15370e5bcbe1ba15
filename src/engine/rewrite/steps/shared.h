/* What several steps use. */
#pragma once

#include "engine/rewrite/draft.h"

Alternatives draft_with_tail(Draft *draft, Alternatives rules, SymbolList tail);
/* The right side with each rule of its first symbol, a nonterminal, in that symbol's place. */
Alternatives draft_opened(Draft *draft, SymbolList rhs);
/* Pushes the rules so that they are popped in order. */
void draft_stack(Draft *draft, Alternatives *stack, Alternatives rules);

/* Wherever a member of the group begins a rule of the nonterminal, puts the member's rules in its
 * place, until none does. The members must not be left-recursive among themselves. */
void draft_substitute(Draft *draft, const Symbol *nonterminal, size_t group);
/* Replaces each nonterminal that has a replacement (by index, else NULL) in the owner's rules. */
void draft_replace(Draft *draft, const Symbol *owner, const SymbolList *const *replacements);
/* A new A' that takes over the rules and the uses of A, whose rules the caller then sets. */
const Symbol *draft_hand_over(Draft *draft, const Symbol *nonterminal);
/* Refuses a step that did nothing because of a left-recursive nonterminal, unless that is NULL. */
void draft_refuse_if_stuck(Draft *draft, const Symbol *recursive);

/* Whether every symbol derives a sentence. They must be the analysed grammar's. */
bool all_productive(const Analysis *analysis, SymbolList symbols);
bool sets_meet(Bitset a, Bitset b);

/* From epsilon.c: removes the ε-rules of the chosen nullable nonterminals, and chooses any more
 * that this takes. The draft must be unchanged so far. If the start symbol keeps ε, the one new
 * nonterminal takes over its other sentences. */
void remove_epsilon_of(Draft *draft, bool *chosen);
/* From units.c: removes the nonterminal's unit rules that lead into a group, or all for NONE. */
void remove_units_of(Draft *draft, const Symbol *nonterminal, size_t group);
