/* The least k for which a grammar is LL(k), which may be less than for strong LL(k). */
#pragma once

#include "engine/methods/ll1/conflicts/lookahead.h"

typedef struct {
    size_t least; /* 0 if none was found */
    /* The greatest k that was shown not to do. Where no k was found, this is less than
     * MAX_LOOKAHEAD only if the budget ran out. */
    size_t refuted;
    /* If that is more than 1: two rules, and a lookahead that fits both in one context. */
    const Production *rules[2];
    SymbolList shared;
} LeastLlk;

/* For a useful_table that has conflicts and no left recursion. `strong_k` is a k for which the
 * grammar is known to be strong LL(k), or 0. */
LeastLlk find_least_ll_k(Arena *arena, const Ll1Table *useful, size_t strong_k, Budget *budget);

/* The least k of strong LL(k) that a table_lookahead_need found, or 0. */
static inline size_t least_strong_k(LookaheadNeed need) {
    return need.kind == NEED_FOUND ? need.shared.count + 1 : 0;
}
