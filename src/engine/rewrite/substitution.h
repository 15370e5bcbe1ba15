/* Putting rules in the place of their nonterminal, in a draft. */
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
/* Refuses a step that did nothing because of a left-recursive nonterminal, unless that is NULL. */
void draft_refuse_if_stuck(Draft *draft, const Symbol *recursive);
