/* What the searches about one grammar's conflicts share. Making it takes about as long as the
 * analysis, so keep it for as many cells as there are to look into. */
#pragma once

#include "engine/analyse/shortest.h"
#include "engine/base/budget.h"
#include "engine/methods/ll1/table.h"

enum { MAX_WITNESS_STEPS = 1000000 };

/* What stands around a nonterminal in a sentence that has as few tokens before it as can be. */
typedef struct {
    /* The use that leads to it; no rule for the start symbol and for useless nonterminals. */
    Occurrence parent;
    /* In tokens. */
    uint64_t before;
    uint64_t after;
} Surroundings;

typedef struct {
    const Ll1Table *table;
    const Ll1Table *useful_table;
    /* Of those two. */
    const Analysis *analysis;
    const Analysis *useful;
    ShortestYields yields;
    /* By rule, then by position up to its length: see tokens_before. */
    const uint64_t *const *running_lengths;
    /* By nonterminal. */
    const Surroundings *surroundings;
} Inquiry;

/* The table must outlive it. */
const Inquiry *inquiry_create(Arena *arena, const Ll1Table *table);

/* The fewest tokens that a symbol, or a rule on either side of a place, can derive. No symbol
 * counts for more than MAX_WITNESS_STEPS, so sums of these do not overflow. */
uint64_t fewest_tokens(const Inquiry *inquiry, const Symbol *symbol);
uint64_t tokens_before(const Inquiry *inquiry, Occurrence place);
uint64_t tokens_after(const Inquiry *inquiry, Occurrence place);

/* The uses that lead from the start symbol down to a useful nonterminal, with the fewest tokens
 * before it. If `follower` is not NULL, it can come right after the nonterminal there; it must be
 * in the nonterminal's FOLLOW set in `useful`. */
OccurrenceList find_context(Arena *arena, const Inquiry *inquiry, const Symbol *nonterminal,
                            const Symbol *follower, Budget *budget);
