/* The four LR methods. They share the parser, and differ in its table. A long input alone never
 * exhausts the budget. */
#pragma once

#include "engine/methods/lr/trace.h"
#include "engine/scan/scanner.h"

/* By LrKind. A parser's `table` is an LrTable.
 * Among a parse's `choices`, NULL stands for the shift or accept. */
extern const Method LR_METHODS[LR_KIND_COUNT];

/* The parser at work, for its error recovery. */
typedef struct {
    Arena *arena;
    Arena *scratch;
    Parse *parse;
    LrTrace *trace;
    const LrTable *table;
    Budget *budget;
    /* Recovery has its own, so that it leaves enough to tell whether a choice is to blame. */
    Budget *recovery_budget;
    ParseOptions options; /* `choices` holds those not yet used */
    Scanner *scanner;     /* NULL if the input is whole */
    Token token;
    size_t position;
    bool looks_at_error;
    IndexList states; /* the top is last */
    /* The stack as it was before the reductions on this token: the first `untouched` of `states`,
     * under `popped`, whose top is first. */
    size_t untouched;
    IndexList popped;
    size_t reduction_count; /* on this token */
    /* The top of the stack after some earlier reduction on this token, with nothing under it
     * popped since. Coming back to it is a loop. */
    size_t marked_state;
    size_t marked_height;
    LrCell cell;
    /* The same stack with its symbols and trees; NULL once steps are no longer recorded. */
    const StackedTree *top;
} LrParser;

/* Counts a step, and records it if there is room. The rule is NULL unless it is a reduction. */
void note_lr_step(LrParser *parser, LrStepKind kind, const Production *rule, size_t target,
                  Basis basis);
/* Recovery's moves. Each is recorded. */
void lr_pop(LrParser *parser);
void lr_skip(LrParser *parser);
void lr_assume(LrParser *parser, size_t target);
