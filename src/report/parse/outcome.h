/* How a parse ended, and its errors, in words. */
#pragma once

#include "report/parse/method_report.h"

/* A word or two, in the role that suits: "accepted", "3 errors", "undecided". */
Text parse_verdict_text(Arena *arena, const Parse *parse);
/* The verdict with its counts, and then any sentences that explain it. */
TextList outcome_texts(Arena *arena, const MethodReport *report, const Parse *parse);
/* The same with the method's afterword, as paragraphs. */
void add_outcome(Document *document, const MethodReport *report, const Parse *parse);
/* For a parse that failed after a conflict: whether the input or a choice is to blame. */
Text blame_text(Arena *arena, const Parse *parse, Text first_choice);
/* "1 parse tree", "infinitely many parse trees" */
Text tree_count_text(Arena *arena, TreeCount count);

/* What was found and what was expected, as a sentence after its line and column. */
Text placed_error_text(Arena *arena, const Parse *parse, const ParseError *error);
/* An item for each. */
void add_parse_errors(Document *document, const Parse *parse);
/* All of them as a compiler prints them. Only the first hundred quote their line. */
TextList parse_error_lines(Arena *arena, const Parse *parse, const char *file_name);

/* A parse's steps in words, whatever the method. What would be too long to read is abridged, and
 * says so. */

/* One or two sentences, each meant for a line of its own. */
TextList step_reasons(Arena *arena, const MethodReport *report, const Parse *parse, size_t step);
/* The input before a step: at most `most` tokens of it. */
Text step_input_text(Arena *arena, const MethodReport *report, const Parse *parse, size_t step,
                     size_t most);
/* A row for each step, without a heading. */
void add_trace(Document *document, const MethodReport *report, const Parse *parse, StackSide side);
