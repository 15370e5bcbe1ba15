/* A grammar's problems, in a line each or in full. */
#pragma once

#include "engine/base/budget.h"
#include "engine/explain/problems.h"
#include "report/explain/command_text.h"
#include "report/grammar/located.h"
#include "report/model/document.h"

/* One line, such as "left recursion in exp → exp soma termo (2 cells)". It runs no search. */
Text problem_text(Arena *arena, const Analysis *analysis, const Problem *problem);

/* The whole account of one problem, starting with a heading of level 2. */
void add_problem(Document *document, const Analysis *analysis, const Problem *problem,
                 Budget *budget);

/* Every problem in full, each under a heading of this level; nothing if there are none. When the
 * budget runs low the rest get a line each, and at last only a count. */
void add_problems(Document *document, const Analysis *analysis, size_t level, Budget *budget);
/* The same, with a compiler's diagnostic in place of each heading. The place's range is not used.
 */
void add_located_problems(Document *document, const Analysis *analysis, Place file,
                          GrammarWords grammar_words, Budget *budget);
