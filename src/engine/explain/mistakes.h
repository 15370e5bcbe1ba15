/* Marking a student's FIRST or FOLLOW set. */
#pragma once

#include "engine/explain/passes.h"

typedef enum {
    MISTAKE_NONE,
    MISTAKE_EPSILON_IN_FOLLOW,
    MISTAKE_END_IN_FIRST,
    MISTAKE_MISSING_TERMINAL,
    MISTAKE_MISSING_END,
    MISTAKE_MISSING_EPSILON,
    MISTAKE_EXTRA_TERMINAL,
    MISTAKE_EXTRA_EPSILON,
} SetMistakeKind;

/* The first thing to mend in an answer. */
typedef struct {
    SetMistakeKind kind;
    const Symbol *terminal; /* that is missing or extra */
    size_t missing_count;   /* of members, in the whole answer */
} SetMistake;

SetMistake find_set_mistake(const Analysis *analysis, SetKind set, const Symbol *nonterminal,
                            Members answer);
