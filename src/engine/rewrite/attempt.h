/* A search for steps that clear the conflicts of one nonterminal. Exposing a prefix or absorbing a
 * follower first makes matters worse, so the search goes on for a while, and then keeps the steps
 * up to its best grammar. */
#pragma once

#include "engine/rewrite/rewriting.h"

/* Adds steps only if they leave fewer conflicts or milder ones, and at most `most_symbols` in the
 * grammar. */
bool attempt_row(Arena *arena, Rewriting *rewriting, const Symbol *nonterminal, size_t most_symbols,
                 Budget *budget);

/* Symbols in all rules, left sides included. */
size_t grammar_size(const Grammar *grammar);
