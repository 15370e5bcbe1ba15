/* A search for steps that clear the conflicts in one row of the LL(1) table. */
#pragma once

#include "engine/rewrite/rewriting.h"

/* Adds steps only if they leave fewer conflicts or milder ones, and at most `most_symbols` in the
 * grammar. */
bool search_row(Arena *arena, Rewriting *rewriting, const Symbol *nonterminal, size_t most_symbols,
                Budget *budget);

/* Symbols in all rules, left sides included. */
size_t grammar_size(const Grammar *grammar);
