/* What is wrong with a student's answer about an LR method, without the right one. Each hint is
 * empty if the answer is right. */
#pragma once

#include "engine/methods/lr/construction.h"
#include "report/methods/lr/notation.h"

/* The rules whose items the closure adds. */
Text closure_hint(Arena *arena, const LrBuildStep *step, ProductionList answer);
Text added_lookaheads_hint(Arena *arena, const LrAutomaton *automaton, const LrBuildStep *step,
                           Bitset answer);
/* The answer is a state that has been found, or the number that a new one would get. */
Text goto_hint(Arena *arena, const LrAutomaton *automaton, const LrBuildStep *step, size_t answer);
/* The columns in which the state reduces by the rule. */
Text reduction_columns_hint(Arena *arena, const LrTable *table, size_t state, LrReduction reduction,
                            Bitset answer);
/* The cell must be one that had a shift or accept. */
Text lr_cell_hint(Arena *arena, const LrTable *table, LrPlace place, LrActionList answer);
