/* What more lookahead would do for a conflict, by the test of strong LL(k). */
#pragma once

#include "engine/base/budget.h"
#include "engine/methods/ll1/table.h"

enum { MAX_LOOKAHEAD = 6 };

typedef enum {
    NEED_FOUND,
    /* Two rules read alike up to the end of the input, so no k will do. */
    NEED_UNBOUNDED,
    /* Two rules read alike for MAX_LOOKAHEAD tokens. */
    NEED_PAST_BOUND,
    NEED_OUT_OF_WORK,
} LookaheadNeedKind;

typedef struct {
    LookaheadNeedKind kind;
    /* The longest lookahead found that fits both `rules`. With NEED_FOUND, the least k is one
     * more than its length. It is empty if the conflict is due to useless rules. */
    SymbolList shared;
    const Production *rules[2];
    /* With NEED_FOUND: what each of the two can read after it. */
    Bitset next[2];
} LookaheadNeed;

/* `useful` is the useful_part of the analysis. */
LookaheadNeed cell_lookahead_need(Arena *arena, const Analysis *useful, Cell cell, Budget *budget);

/* The one that needs more lookahead; or the first that was not found. */
LookaheadNeed greater_need(LookaheadNeed a, LookaheadNeed b);
/* The worst over all conflicts of a useful_table. */
LookaheadNeed table_lookahead_need(Arena *arena, const Ll1Table *useful, Budget *budget);
