/* What the LL(1) row says of a subject and of a grammar's problems. See TableReport. */
#pragma once

#include "report/parse/method_report.h"

/* Why a member is in its set, a rule in its cell, or either is empty. See TableReport. */
Text brief_reason(Arena *arena, const Analysis *analysis, Subject subject);
/* Each link of a chain is an item whose `link` is the fact that it rests on. */
void add_explanation(Document *document, const Parser *parser, Subject subject, Budget *budget);

/* What keeps a grammar from being LL(1), in a line each or in full. See TableReport. */
Problems find_ll1_problems(Arena *arena, const Parser *parser);
/* Its line is such as "left recursion in exp → exp soma termo (2 cells)". */
ProblemSummary summarise_ll1_problem(Arena *arena, Problems problems, size_t index);
size_t ll1_problem_of(Problems problems, Subject subject);
void add_ll1_problems(Document *document, Problems all, size_t first, size_t count,
                      ProblemStyle style, Budget *budget);
