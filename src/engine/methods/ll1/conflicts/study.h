/* Everything that the searches can tell about some conflicts that have one cause. */
#pragma once

#include "engine/methods/ll1/conflicts/conflict.h"
#include "engine/methods/ll1/conflicts/separation.h"
#include "engine/methods/ll1/conflicts/witness.h"

typedef struct {
    /* These two are about the first cell. */
    Conflict conflict;
    const Witness *witness;
    /* From any of the cells; NULL if none was found. */
    const Witness *ambiguity;
    /* Of the cell that needs most lookahead. It is SEPARATION_NEVER, with nothing shared, where
     * ambiguity or left recursion settles the matter. */
    Separation separation;
} Study;

/* There must be at least one cell. The witness, which is constructed, may take all of the budget;
 * the searches for lookahead and ambiguity take at most `search_work` between them. */
Study study_conflicts(Arena *arena, const Inquiry *inquiry, CellList cells, uint64_t search_work,
                      Budget *budget);

/* The `search_work` that each of so many studies can have, so that together they fit the budget. */
uint64_t search_work_for(const Budget *budget, size_t study_count);
