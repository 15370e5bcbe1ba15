/* A grammar's problems, in a line each or in full. */
#pragma once

#include "engine/base/budget.h"
#include "engine/methods/ll1/conflicts/problems.h"
#include "engine/methods/ll1/table.h"
#include "report/grammar/located.h"
#include "report/model/document.h"
#include "report/rewrite/command_text.h"

/* One line, such as "left recursion in exp → exp soma termo (2 cells)". It runs no search. */
Text problem_text(Arena *arena, const Analysis *analysis, const Problem *problem);

/* The whole explanation of one problem, starting with a heading of level 2. */
void add_problem(Document *document, const Ll1Table *table, const Problem *problem, Budget *budget);

/* Every problem in full, each under a heading of this level; nothing if there are none. When the
 * budget runs low the rest get a line each, and at last only a count. */
void add_problems(Document *document, const Ll1Table *table, size_t level, Budget *budget);

typedef struct {
    /* If not NULL, a compiler's diagnostic stands in place of each heading. Its range is not used.
     */
    const Place *file;
    size_t level;
    GrammarWords grammar_words; /* for the commands that are suggested */
} ProblemStyle;

void add_styled_problems(Document *document, const Ll1Table *table, ProblemStyle style,
                         Budget *budget);
