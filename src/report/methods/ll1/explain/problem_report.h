/* What keeps a grammar from being LL(1), in a line each or in full. See TableReport. */
#pragma once

#include "report/parse/method_report.h"

Problems find_ll1_problems(Arena *arena, const Parser *parser);
/* Its line is such as "left recursion in exp → exp soma termo (2 cells)". */
ProblemSummary summarise_ll1_problem(Arena *arena, Problems problems, size_t index);
size_t ll1_problem_of(Problems problems, Subject subject);
void add_ll1_problems(Document *document, Problems all, size_t first, size_t count,
                      ProblemStyle style, Budget *budget);
