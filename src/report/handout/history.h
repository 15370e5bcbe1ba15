/* The steps that a user took from the grammar as opened to the present one. */
#pragma once

#include "engine/rewrite/rewriting.h"
#include "report/parse/method_report.h"

/* It borrows nothing, since the grammars that it speaks of are soon freed. */
typedef struct {
    /* The grammar that it led to, as write_grammar gives it. */
    const char *result;
    /* Both are empty for an edit by hand. */
    Text title;
    Document explanation;
} TakenStep;

typedef ARRAY(TakenStep) TakenStepList;

/* A zeroed one has no steps. */
typedef struct {
    const Grammar *opened;
    TakenStepList steps;
} GrammarHistory;

TakenStep step_of_rewrite(Arena *arena, const Rewrite *rewrite);

/* Each step under a heading of the given level: the problems that it removes from the method's
 * table, what it changes, and the conflicts before and after. An edit by hand may change the
 * language, so there the two languages are compared. */
void add_taken_steps(Document *document, GrammarHistory history, const MethodReport *report,
                     size_t level, Budget *budget);
