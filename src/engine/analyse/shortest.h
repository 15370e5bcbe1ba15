/* A shortest string of terminals for each nonterminal. */
#pragma once

#include "engine/grammar/grammar.h"

/* The length of what derives no sentence. Real lengths can be exponential in the grammar, and
 * stop growing just below this. */
#define ENDLESS UINT64_MAX

/* Both are indexed by nonterminal. */
typedef struct {
    const uint64_t *length;
    /* The rule to start with, or NULL. Following these rules never loops. */
    const Production *const *rule;
} ShortestYields;

ShortestYields find_shortest_yields(Arena *arena, const Grammar *grammar);

/* A sum that keeps ENDLESS and never overflows. */
uint64_t add_lengths(uint64_t a, uint64_t b);
uint64_t shortest_length(const ShortestYields *yields, SymbolList symbols);
