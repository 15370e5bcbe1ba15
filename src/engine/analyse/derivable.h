/* Which nonterminals derive ε, derive any sentence, or are derived from the start symbol.
 * Each result is indexed by nonterminal and takes time linear in the grammar. */
#pragma once

#include "engine/grammar/grammar.h"

const bool *find_nullable(Arena *arena, const Grammar *grammar);
const bool *find_productive(Arena *arena, const Grammar *grammar);
const bool *find_reachable(Arena *arena, const Grammar *grammar);
