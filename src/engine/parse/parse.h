/* The way in to the three parsers. */
#pragma once

#include "engine/base/budget.h"
#include "engine/methods/top_down/trace.h"

/* Zeroed options ask for a recorded table parse that stops at the first error. */
typedef struct {
    ParserKind parser;
    /* Record no steps. */
    bool quiet;
    /* For the table parser: go on after errors. */
    bool recover;
    /* For the table parser: treat the conflicts that convention settles like any other. */
    bool ask_always;
    /* For the table parser: the rules to take at the conflicts where it would stop, in the order
     * that it meets them. It stops all the same at one that is not in the cell. */
    ProductionList choices;
    /* For Earley's parser: the tree to replay, from 0. Past the last one, the last. */
    uint64_t tree_index;
} ParseOptions;

/* The table parser spends the budget only on recovery, on checking a failure with Earley's
 * parser, and on very long runs of predictions, so a long input alone never exhausts it.
 *
 * A program may have a variable called as a token is. So a rejected input is tried again as
 * input_as_program, and that trace, with its own input, is returned unless it fails sooner. */
const Trace *parse(Arena *arena, const Analysis *analysis, const Input *input, ParseOptions options,
                   Budget *budget);
