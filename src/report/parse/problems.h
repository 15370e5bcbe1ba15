/* What is said of a grammar's problems, whatever the method. */
#pragma once

#include "report/parse/method_report.h"

/* How many problems a budget pays to give a line each: at the default, some thousands. */
size_t most_problems_named(Problems problems, const Budget *budget);
/* A numbered line for each, with where it is in the source. */
void add_problem_list(Document *document, const TableReport *table, Problems problems,
                      const Source *source, const Budget *budget);
/* What goes above a problem's explanation. */
void add_problem_title(Document *document, ProblemSummary problem, ProblemStyle style);

/* That the grammar is ambiguous, with the sentence that proves it. */
Text ambiguity_text(Arena *arena, SymbolList sentence);
/* The trees of its two leftmost derivations. They are tall, so they go after the fix. */
void add_proof_trees(Document *document, SymbolList sentence, const ProductionList derivations[2],
                     ProblemStyle style);
/* That `count` other cells have the same cause. The first few are named. */
void add_same_cause(Document *document, TextList names, size_t count);
/* How far the work limit let a list of problems go, if not to its end. */
void note_unexplained(Document *document, size_t count, size_t named, size_t explained);
