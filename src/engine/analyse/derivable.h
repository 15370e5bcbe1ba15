/* Which nonterminals derive ε, derive any sentence, or are derived from the start symbol.
 * Each result is indexed by nonterminal and takes time linear in the grammar. */
#pragma once

#include "engine/grammar/grammar.h"

const bool *find_nullable(Arena *arena, const Grammar *grammar);
const bool *find_productive(Arena *arena, const Grammar *grammar);
const bool *find_reachable(Arena *arena, const Grammar *grammar);
/* The rule that begins a derivation of ε of least height, or NULL. */
const Production **find_nullable_rules(Arena *arena, const Grammar *grammar);

/* Indexed by rule: those that no derivation of a sentence uses. */
const bool *find_useless_rules(Arena *arena, const Grammar *grammar, const bool *productive);
/* The first of the symbols that derives no sentence, or NULL. */
const Symbol *first_unproductive(SymbolList symbols, const bool *productive);
size_t count_nonterminals(SymbolList symbols);
