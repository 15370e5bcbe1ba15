/* How a parse ended, in words. */
#pragma once

#include "engine/parse/earley.h"
#include "report/model/text.h"

/* "table parser", "backtracking parser", "Earley parser" */
const char *parser_name(ParserKind parser);
/* A word or two, in the role that suits: "accepted", "3 errors", "undecided". */
Text verdict_text(Arena *arena, const Trace *trace);
/* The verdict with its counts, and then any sentences that explain it. */
TextList outcome_texts(Arena *arena, const Trace *trace);
/* For a backtracking parse: how the table parser fares on the same input. Empty if it cannot
 * decide. This parses the input again. */
Text table_comparison_text(Arena *arena, const Trace *trace);
/* What was found and what was expected, without the place or a full stop. */
Text parse_error_text(Arena *arena, const Trace *trace, const ParseError *error);
/* "1 parse tree", "infinitely many parse trees" */
Text tree_count_text(Arena *arena, TreeCount count);
