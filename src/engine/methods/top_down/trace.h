/* The steps of a parser that builds a leftmost derivation. Steps share their stacks, so memory is
 * linear and any step is at hand. */
#pragma once

#include "engine/parse/method.h"

typedef enum {
    STEP_PREDICT, /* replaces the top by the right side of `rule` */
    STEP_MATCH,
    STEP_ACCEPT,
    STEP_ERROR,    /* changes nothing; it ends the trace unless recovery follows */
    STEP_MISMATCH, /* a dead end of the backtracking parser; changes nothing */
    STEP_UNDO,     /* returns to the state in which `rule` was predicted */
    STEP_SKIP,     /* recovery drops the token */
    STEP_POP,      /* recovery drops the top */
    /* Like STEP_ACCEPT, each of these ends the trace. */
    STEP_FINISH,   /* recovery came to the end of the input */
    STEP_CONFLICT, /* the cell holds several rules, and no choice was given */
    STEP_LOOP,     /* left recursion keeps bringing the top back */
    STEP_LIMIT,    /* the budget ran out, or the stack grew too high */
} StepKind;

/* The state before an action, and the action. */
typedef struct {
    const StackNode *stack; /* the top; never NULL */
    const Production *rule; /* of STEP_PREDICT and STEP_UNDO, else NULL */
    uint32_t position;      /* of the next token, in the input's `tokens` */
    /* How many nodes of the parse tree, in preorder, are done: the index of the top's node. */
    uint32_t node;
    /* The step that made this state, passing over those that were undone; or NO_STEP. */
    uint32_t previous;
    uint8_t kind;  /* a StepKind */
    uint8_t basis; /* a Basis */
} Step;

#define NO_STEP UINT32_MAX

/* A method that has more to tell makes this the first member of its own type. */
typedef struct {
    ARRAY(Step) steps;
} TopDownTrace;

const Step *top_down_step(const Parse *parse, size_t step);
Token step_token(const Parse *parse, const Step *step);

/* For a method's row. */
StepFacts top_down_facts(const Parse *parse, size_t step);
/* It takes time linear in the size of the tree. */
ParseTree top_down_tree(Arena *arena, const Parse *parse, size_t step);
/* The fullest_step of a parser that undoes nothing. */
size_t last_step(const Parse *parse, size_t step);

/* Writes a trace. A parser only names its actions; the recorder works out the state of each step,
 * so that steps mean the same for every parser. It counts what it no longer records. */
typedef struct {
    Arena *arena;
    Parse *parse;
    TopDownTrace *trace;
    bool is_recording;
    size_t room; /* what is left of MAX_RECORDED */
    Step state;
} Recorder;

/* Gives the parse this zeroed trace, and starts with the start symbol over the end marker. */
Recorder recorder_create(Arena *arena, Parse *parse, TopDownTrace *trace, bool quiet);
/* Any step but STEP_UNDO. The rule is NULL unless it is a prediction. */
void record(Recorder *recorder, StepKind kind, const Production *rule, Basis basis);
/* A STEP_UNDO, back to the state of a prediction. Steps count from 0, recorded or not. */
void record_undo(Recorder *recorder, uint64_t prediction);
/* A STEP_ERROR, and its entry in the parse's errors. The set is kept, not copied. */
void record_error(Recorder *recorder, Token found, Bitset expected);
/* The last step, and the outcome. */
void record_end(Recorder *recorder, StepKind kind, Outcome outcome);
