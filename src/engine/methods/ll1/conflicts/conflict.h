/* The cause of one conflict. Telling it takes no search. */
#pragma once

#include "engine/methods/ll1/conflicts/problems.h"

typedef struct {
    Cell cell;
    ConflictKind kind;
    ProblemKind cause;
    /* All that the cell holds. */
    ProductionList rules;
    /* The two that show the cause best. First comes the one that is left-recursive, or that begins
     * with the terminal; second the one that only vanishes, or is there for a useless reason. */
    const Production *pair[2];
    /* How many symbols the two begin with alike. */
    size_t shared_length;
} Conflict;

/* `useful` is the useful_part of the analysis. The cell must be a conflict. */
Conflict diagnose_conflict(Arena *arena, const Analysis *analysis, const Analysis *useful,
                           Cell cell);

/* For PROBLEM_USELESS_RULE: a rule that no sentence uses, and that puts pair[1] in the cell. */
const Production *useless_culprit(const Analysis *analysis, const Analysis *useful,
                                  const Conflict *conflict);
