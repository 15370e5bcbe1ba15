/* What differs between two grammars, whose symbols are matched by their text. */
#pragma once

#include "engine/grammar/grammar.h"

/* For each rule of the nonterminal, whether `other`, which may be NULL, has the same right side. */
const bool *shared_rules(Arena *arena, const Symbol *nonterminal, const Symbol *other);
/* The nonterminals of `a` that `b` lacks, or gives other rules or another order of them. */
SymbolList changed_nonterminals(Arena *arena, const Grammar *a, const Grammar *b);
