/* Marking a student's cell of the LL(1) table. */
#pragma once

#include "engine/methods/ll1/table.h"

typedef enum {
    CELL_MISTAKE_NONE,
    CELL_MISTAKE_OTHER_ROW,       /* a rule of another nonterminal */
    CELL_MISTAKE_SHOULD_BE_EMPTY, /* a rule where there is none */
    CELL_MISTAKE_WRONG_RULE,
    CELL_MISTAKE_MISSING_RULE,
    CELL_MISTAKE_MISSED_CONFLICT, /* right rules, but not all of them */
} CellMistakeKind;

/* The first thing to mend in an answer. */
typedef struct {
    CellMistakeKind kind;
    const Production *rule; /* that is missing or extra */
} CellMistake;

/* The answer's rules may come in any order. */
CellMistake find_cell_mistake(const Analysis *analysis, Cell cell, ProductionList answer);
