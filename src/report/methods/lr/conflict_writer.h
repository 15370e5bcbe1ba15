/* Explaining LR conflicts in full: what the conflict_*.c files share. */
#pragma once

#include "engine/methods/lr/conflicts/findings.h"
#include "report/parse/method_report.h"

typedef struct {
    Document *document;
    const LrTable *table;
    LrExaminer examiner;
    Budget *budget;
    /* What each problem may spend on searching for an ambiguity. */
    uint64_t search_work;
    /* Zeroed, it is the screen's. */
    ProblemStyle style;
} LrConflictWriter;

/* For `count` problems. What they share is kept in `scratch`. */
LrConflictWriter start_lr_conflict_writer(Arena *scratch, Document *document, const LrTable *table,
                                          size_t count, Budget *budget);
/* The example, the cause, the fix and then the items, for one conflict of the problem. */
void add_lr_problem(LrConflictWriter *writer, LrProblem problem, LrConflict shown);

/* Its parts. */
void add_conflict_example(Document *document, const LrFindings *findings);
Text conflict_cause_text(Arena *arena, const LrTable *table, const LrFindings *findings);
void add_conflict_fix(const LrConflictWriter *writer, const LrFindings *findings);

/* "shifting +", "reducing by E → T", "accepting" */
Text taking_text(Arena *arena, LrChoice choice, size_t side);
