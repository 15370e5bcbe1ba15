/* The whole worked solution of a grammar, in the order in which a student would write it. */
#pragma once

#include "report/handout/history.h"
#include "report/parse/method_report.h"

typedef struct {
    const char *name; /* of the grammar, for the title */
    GrammarWords words;
    const Analysis *analysis;
    /* If it has steps, they come first, and take the place of the repair. */
    GrammarHistory history;
    /* What to parse; NULL for a short sentence of the grammar. */
    const Source *input;
    const Method *method;
    bool recover;
    bool numbers; /* in the table's cells */
    StackSide stack_top;
} Handout;

/* The rules, the work that leads to the method's table, the table, the problems, a repair if the
 * grammar does not fit, and a parse; for a very large grammar, only the summary, the problems and
 * the parse. Each section that searches gets a share of the budget, so that a large grammar cannot
 * starve the later ones. The document borrows the analysis and the input. */
void add_handout(Document *document, const Handout *handout, Budget *budget);
