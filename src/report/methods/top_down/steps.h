/* The steps of a top-down trace in words, for the rows of the methods that make one. */
#pragma once

#include "engine/methods/top_down/trace.h"
#include "report/parse/method_report.h"

Text top_down_action(Arena *arena, const Parse *parse, size_t step);
Text top_down_stack(Arena *arena, const Parse *parse, size_t step, StackSide side, size_t most);
void stream_top_down_step(JsonStream *stream, const Parse *parse, size_t step);
/* The field "stopped_at", unless the nonterminal is NULL. */
void stream_stopped_at(JsonStream *stream, const Symbol *nonterminal, const Symbol *terminal);

/* The sentences on one step, while they are written. */
typedef struct {
    Arena *arena;
    const Parse *parse;
    size_t index;
    const Step *step;
    const Symbol *top;
    const Symbol *terminal; /* NULL for text that is no token */
    TextList sentences;
} Caption;

Caption start_caption(Arena *arena, const Parse *parse, size_t step);
/* In a pattern {0} is the top of the stack and {1} the next token, both before the step; {2} is the
 * rule, {3} the detail, {4} the rule's right side and {5} its number. */
void tell(Caption *caption, const char *pattern);
void tell_with(Caption *caption, const char *pattern, Text detail);
/* For a parser with a stack: tells of a match or of accepting, and of no other step. */
void tell_match(Caption *caption);
