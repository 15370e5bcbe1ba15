/* Marking a student's answer. */
#pragma once

#include "engine/explain/passes.h"
#include "engine/methods/ll1/table.h"

typedef enum {
    MISTAKE_NONE,
    /* In a set. */
    MISTAKE_EPSILON_IN_FOLLOW,
    MISTAKE_END_IN_FIRST,
    MISTAKE_MISSING_TERMINAL,
    MISTAKE_MISSING_END,
    MISTAKE_MISSING_EPSILON,
    MISTAKE_EXTRA_TERMINAL,
    MISTAKE_EXTRA_EPSILON,
    /* In a cell. */
    MISTAKE_OTHER_ROW,       /* a rule of another nonterminal */
    MISTAKE_SHOULD_BE_EMPTY, /* a rule where there is none */
    MISTAKE_WRONG_RULE,
    MISTAKE_MISSING_RULE,
    MISTAKE_MISSED_CONFLICT, /* right rules, but not all of them */
} MistakeKind;

/* The first thing to mend in an answer. */
typedef struct {
    MistakeKind kind;
    const Symbol *terminal; /* that is missing or extra */
    const Production *rule; /* likewise */
    size_t missing_count;   /* of members or rules, in the whole answer */
} Mistake;

Mistake find_set_mistake(const Analysis *analysis, SetKind set, const Symbol *nonterminal,
                         Members answer);
/* The answer's rules may come in any order. */
Mistake find_cell_mistake(const Analysis *analysis, Cell cell, ProductionList answer);
