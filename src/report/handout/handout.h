/* The whole worked solution of a grammar, in the order in which a student would write it. */
#pragma once

#include "engine/base/budget.h"
#include "report/methods/ll1/table_report.h"
#include "report/parse/step.h"
#include "report/rewrite/command_text.h"

typedef struct {
    const char *name; /* of the grammar, for the title */
    GrammarWords words;
    const Analysis *analysis;
    /* What to parse; NULL for a short sentence of the grammar. */
    const Source *input;
    ParserKind parser;
    bool recover;
    bool numbers; /* in the table's cells */
    StackSide stack_top;
} Handout;

/* The rules, the sets pass by pass, the table, the problems, a rewriting if the grammar is not
 * LL(1), and a parse; for a very large grammar, only the summary, the problems and the parse. Each
 * section that searches gets a share of the budget, so that a large grammar cannot starve the later
 * ones. The document borrows the analysis and the input. */
void add_handout(Document *document, const Handout *handout, Budget *budget);
