/* How a parse ended, in words. */
#pragma once

#include "engine/methods/earley/earley.h"
#include "report/parse/error.h"

/* A word or two, in the role that suits: "accepted", "3 errors", "undecided". */
Text parse_verdict_text(Arena *arena, const Trace *trace);
/* The verdict with its counts, and then any sentences that explain it. */
TextList outcome_texts(Arena *arena, const Trace *trace);
/* For a backtracking parse: how the table parser fares on the same input. Empty if it cannot
 * decide. This parses the input again. */
Text table_comparison_text(Arena *arena, const Trace *trace);
/* For a table parse that failed after a conflict: whether the input or a choice is to blame. */
Text blame_text(Arena *arena, const Trace *trace);
/* The rules that a cell holds, and that one of them loops if it does. */
Text conflict_text(Arena *arena, const Analysis *analysis, Cell cell);
/* "1 parse tree", "infinitely many parse trees" */
Text tree_count_text(Arena *arena, TreeCount count);
