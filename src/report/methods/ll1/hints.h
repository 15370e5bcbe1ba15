/* Hints for practice on the table. They cite rules by number, and a right answer gets none. */
#pragma once

#include "engine/explain/passes.h"
#include "engine/methods/ll1/conflicts/problems.h"
#include "engine/methods/ll1/mistakes.h"
#include "report/model/text.h"

Text ll1_cell_hint(Arena *arena, const Analysis *analysis, Cell cell, CellMistake mistake);
/* On the columns that a student gave for a rule. */
Text ll1_columns_hint(Arena *arena, const Analysis *analysis, const Production *rule,
                      Members columns);
/* On the cause that a student gave for a conflict. */
Text ll1_cause_hint(Arena *arena, const Ll1Conflict *conflict, ProblemKind guess);
