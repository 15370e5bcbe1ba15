/* What more lookahead would do for a conflict. The test is that of strong LL(k): the first k tokens
 * of a rule, continued by anything that can follow its left side, must tell it from the others. */
#pragma once

#include "engine/methods/ll1/conflicts/inquiry.h"

enum { MAX_LOOKAHEAD = 6 };

typedef enum {
    SEPARATION_FOUND,
    /* Two rules read alike up to the end of the input, so no k will do. */
    SEPARATION_NEVER,
    /* Two rules read alike for MAX_LOOKAHEAD tokens. */
    SEPARATION_PAST_BOUND,
    SEPARATION_OUT_OF_WORK,
} SeparationKind;

typedef struct {
    SeparationKind kind;
    /* The longest lookahead found that fits both `rules`. With SEPARATION_FOUND, the least k is one
     * more than its length. It is empty if the conflict is due to useless rules. */
    SymbolList shared;
    const Production *rules[2];
    /* With SEPARATION_FOUND: what each of the two can read after it. */
    Bitset next[2];
} Separation;

Separation find_separation(Arena *arena, const Inquiry *inquiry, Cell cell, Budget *budget);

/* The one that needs more lookahead; or the first that was not found. */
Separation worse_separation(Separation a, Separation b);
/* The worst over all of the grammar's conflicts. */
Separation find_grammar_separation(Arena *arena, const Inquiry *inquiry, Budget *budget);
