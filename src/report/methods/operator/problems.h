/* What keeps a grammar from operator precedence: each rule that an operator grammar may not have,
 * or else the conflicts, grouped by the relations that meet in them. */
#pragma once

#include "report/parse/method_report.h"

Problems find_operator_problems(Arena *arena, const Parser *parser);
ProblemSummary summarise_operator_problem(Arena *arena, Problems problems, size_t index);
size_t operator_problem_of(Problems problems, Subject subject);
void add_operator_problems(Document *document, Problems problems, size_t first, size_t count,
                           ProblemStyle style, Budget *budget);
