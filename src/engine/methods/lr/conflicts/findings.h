/* Everything that the searches can tell about an LR conflict. */
#pragma once

#include "engine/methods/lr/conflicts/causes.h"

typedef struct {
    /* Its cause is the final one. */
    LrConflict conflict;
    /* A sentence with two trees if one was found, or else two sentences. */
    LrWitness witness;
    /* Of a shortest input that reaches the cell; NULL if no sentence does, or none was built. */
    const LrExample *shortest;
    /* For LR_CAUSE_MERGING, by action: the LR(1) state of its example; NONE if that automaton was
     * too large to build. */
    size_t merged_states[2];
} LrFindings;

/* For the conflicts of one table. Start one with start_lr_examiner. */
typedef struct {
    Arena *arena;
    const LrPaths *paths;
    /* NULL until a conflict is due to merging. */
    const LrAutomaton *canonical;
} LrExaminer;

/* What the examinations share is kept in the arena. */
LrExaminer start_lr_examiner(Arena *arena, const LrTable *table);
/* The witness, which is constructed, may take all of the budget; the search for ambiguity takes at
 * most `search_work`. */
LrFindings examine_lr_conflict(Arena *arena, LrExaminer *examiner, LrConflict conflict,
                               uint64_t search_work, Budget *budget);
/* The same for one cell, which must be a conflict, with nothing to share. */
LrFindings examine_lr_cell(Arena *arena, const LrTable *table, LrPlace place, Budget *budget);

typedef ARRAY(LrWitness) LrWitnessList;

/* Searches from a few cells of each problem, and gives a sentence with two trees for those where it
 * finds one. The easiest to read comes first. Finding none proves nothing. */
LrWitnessList find_lr_ambiguities(Arena *arena, const LrTable *table, Budget *budget);
