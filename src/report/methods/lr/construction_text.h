/* Captions for the building of the states, their merging and the filling of the table. Each fits
 * two lines on a course grammar. */
#pragma once

#include "engine/methods/lr/construction.h"
#include "report/methods/lr/notation.h"

Text build_step_text(Arena *arena, const LrAutomaton *automaton, const LrBuildStep *step);
/* Of a step that adds all of a closure, without its lookaheads. */
Text whole_closure_text(Arena *arena, const LrBuildStep *step);
/* `members` are the states of LR(1) that become this state of LALR(1). */
Text merging_text(Arena *arena, const LrTable *canonical, IndexList members, const LrTable *merged,
                  size_t state);
/* Why the state reduces by the rule in just those columns. */
Text reduction_columns_text(Arena *arena, const LrAutomaton *automaton, LrReduction reduction);
Text table_row_text(Arena *arena, const LrTable *table, size_t state);
/* On the complete table. */
Text lr_conclusion_text(Arena *arena, const LrTable *table);
