/* The steps of a shift-reduce parser. Steps share their stacks, so memory is linear and any step is
 * at hand. */
#pragma once

#include "engine/methods/bottom_up/stack.h"
#include "engine/methods/lr/table.h"

typedef enum {
    LR_STEP_SHIFT,
    LR_STEP_REDUCE, /* pops the right side of `rule`, and pushes its left side */
    LR_STEP_ERROR,  /* changes nothing; it ends the trace unless recovery follows */
    LR_STEP_POP,    /* recovery drops the top */
    LR_STEP_SKIP,   /* recovery drops the token */
    LR_STEP_ASSUME, /* recovery pushes `error` or a nonterminal, as if it had been found */
    /* Each of these ends the trace. */
    LR_STEP_ACCEPT,
    LR_STEP_FINISH,   /* recovery came to the end of the input */
    LR_STEP_CONFLICT, /* the cell holds several actions, and no choice was given */
    LR_STEP_LIMIT,    /* the budget ran out, or the stack grew too high */
} LrStepKind;

/* The state before an action, and the action. */
typedef struct {
    const StackedTree *stack; /* the top */
    const Production *rule;   /* of LR_STEP_REDUCE, else NULL */
    uint32_t position;        /* of the next token */
    uint32_t target;          /* the state that is pushed, if one is */
    uint8_t kind;             /* an LrStepKind */
    uint8_t basis;            /* a Basis */
    /* Recovery has put `error` in front of the next token, and the step looks at that. */
    bool looks_at_error;
} LrStep;

typedef struct {
    ARRAY(LrStep) steps;
    /* The first cell where it took one of several actions; and the conflict that it could not
     * settle. Each has no terminal if there is none. */
    LrPlace first_choice;
    LrPlace stopped_at;
} LrTrace;

const LrStep *lr_step(const Parse *parse, size_t step);
/* The cell that a step looks at. Its terminal is NULL for text that is no token. */
LrPlace lr_step_place(const Parse *parse, size_t step);

/* For the methods' rows. */
StepFacts lr_step_facts(const Parse *parse, size_t step);
/* A tree for each entry of the stack, from the bottom up; none at first. */
ParseTree lr_forest(Arena *arena, const Parse *parse, size_t step);
