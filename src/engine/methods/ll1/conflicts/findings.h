/* Everything that the searches can tell about some conflicts that have one cause. */
#pragma once

#include "engine/methods/ll1/conflicts/lookahead.h"
#include "engine/methods/ll1/conflicts/problems.h"
#include "engine/methods/ll1/conflicts/witness.h"

typedef struct {
    /* These two are about the first cell. */
    Ll1Conflict conflict;
    const Ll1Witness *witness;
    /* From any of the cells; NULL if none was found. */
    const Ll1Witness *ambiguity;
    /* Of the cell that needs most lookahead. It is NEED_UNBOUNDED, with nothing shared, where
     * ambiguity or left recursion settles the matter. */
    LookaheadNeed need;
} Ll1Findings;

/* There must be at least one cell. The witness, which is constructed, may take all of the budget;
 * the searches for lookahead and ambiguity take at most `search_work` between them. */
Ll1Findings examine_ll1_conflicts(Arena *arena, const Analysis *analysis,
                                  const ShortestContexts *contexts, CellList cells,
                                  uint64_t search_work, Budget *budget);

/* Gives findings that lack a proof of ambiguity the first of these whose trees part in one of the
 * cells. */
void adopt_ambiguity(Ll1Findings *findings, CellList cells, Ll1WitnessList proofs);

/* The `search_work` that each of so many examinations can have, so that all fit the budget. */
uint64_t search_work_for(const Budget *budget, size_t count);
