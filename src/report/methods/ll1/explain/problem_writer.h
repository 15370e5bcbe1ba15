/* Explaining a grammar's problems in full: what conflict_report.c and remedy_report.c share. */
#pragma once

#include "engine/ambiguity/ambiguity.h"
#include "engine/methods/ll1/conflicts/findings.h"
#include "engine/rewrite/rewriting.h"
#include "report/parse/method_report.h"

typedef struct {
    Document *document;
    Arena *scratch;
    const Ll1Table *table;
    const ShortestContexts *contexts;
    Budget *budget;
    /* What each problem may spend on searches. */
    uint64_t search_work;
    /* Zeroed at the start, which is the screen's style. */
    ProblemStyle style;
    /* The automatic rewrite, once a problem has needed it. */
    const Rewriting *rewriting;
    /* Of the whole grammar, once a problem has needed it. */
    const AmbiguityVerdict *ambiguity;
} ProblemWriter;

/* What an explanation may spend on deciding whether the grammar is ambiguous. */
AmbiguityVerdict glance_at_ambiguity(Arena *arena, const Analysis *analysis, Budget *budget);
/* "The grammar is unambiguous, because it is LALR(1)." Empty unless an LR method proves that. */
Text unambiguous_text(Arena *arena, AmbiguityVerdict verdict);

/* For `count` problems. Finishing frees what was shared, and leaves the document whole. */
ProblemWriter start_problem_writer(Document *document, const Ll1Table *table, size_t count,
                                   Budget *budget);
void finish_problem_writer(ProblemWriter *writer);

/* The example, the cause, the fix and then the sets, for `total` cells that have one cause. Some
 * of them are given, and the first is shown in detail. It adds no heading. */
void add_ll1_conflicts(ProblemWriter *writer, CellList cells, size_t total);

/* The step that helps, with the rules that it gives; or that none was found. */
void add_conflict_remedy(ProblemWriter *writer, const Ll1Findings *findings);
/* The step with the rules that it gives, or why it cannot be made. */
void add_step_remedy(ProblemWriter *writer, RewriteStep step);
