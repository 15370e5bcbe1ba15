/* What a parser did, in one form for all parsers. A trace is immutable, and borrows the analysis
 * and the input. Steps share their stacks, so memory is linear and any step is at hand. */
#pragma once

#include "engine/methods/ll1/table.h"
#include "engine/scan/input.h"

enum {
    /* Of steps and stack nodes together. Past it a parser goes on without recording. */
    MAX_RECORDED = 4000000,
    MAX_STACK_HEIGHT = 16000000,
    MAX_PARSE_ERRORS = 10000,
};

typedef enum { PARSER_TABLE, PARSER_BACKTRACK, PARSER_EARLEY } ParserKind;

typedef struct StackNode StackNode;

struct StackNode {
    const Symbol *symbol;
    const StackNode *below; /* NULL under the end marker */
    uint32_t height;        /* 1 for the end marker */
    uint32_t depth;         /* in the parse tree */
};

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
    STEP_CONFLICT, /* step_cell holds several rules, and no choice was given */
    STEP_LOOP,     /* left recursion keeps bringing the top back */
    STEP_LIMIT,    /* the budget ran out, or the stack grew too high */
} StepKind;

/* On what grounds a step was taken. */
typedef enum {
    BASIS_PLAIN,
    BASIS_CONVENTION, /* a prediction at a conflict, settled as the dangling else is */
    BASIS_CHOICE,     /* a prediction at a conflict, from ParseOptions.choices */
    BASIS_CASCADE,    /* an error that may come from the one before it, and is not reported */
} Basis;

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

typedef struct {
    Token found;
    SourcePosition place;
    /* Exactly the terminals that could have come instead, given the input before. */
    Bitset expected;
    size_t step; /* NONE if it was not recorded */
    /* The text may be good: a pattern passed its limits on it. */
    bool is_past_limit;
} ParseError;

typedef enum {
    OUTCOME_ACCEPTED,
    OUTCOME_REJECTED,       /* the input is not in the language */
    OUTCOME_LOST_BY_CHOICE, /* the table parser failed after a conflict; see `membership` */
    OUTCOME_CONFLICT,
    OUTCOME_LEFT_RECURSION,
    OUTCOME_OUT_OF_WORK,
    /* MAX_STACK_HEIGHT; a pattern's limits; or MAX_KEPT_TOKENS, except for the table parser. */
    OUTCOME_TOO_LARGE,
} Outcome;

typedef enum { MEMBERSHIP_UNKNOWN, MEMBERSHIP_YES, MEMBERSHIP_NO } Membership;

typedef struct Chart Chart;

typedef struct {
    const Analysis *analysis;
    const Input *input;
    ParserKind parser;
    Outcome outcome;
    /* Whether the input is in the language. Earley's parser tells where another cannot. */
    Membership membership;
    /* Empty only in a quiet parse. Fewer than `step_count` if recording stopped early. */
    ARRAY(Step) steps;
    uint64_t step_count;
    uint64_t undone_count; /* choices that the backtracking parser took back */
    /* How often the table parser took one of several rules, and the first cell where it did. */
    uint64_t choice_count;
    Cell first_choice;
    /* Of a rejection after a choice: where the best choices would have failed. */
    SourcePosition furthest;
    /* Where OUTCOME_CONFLICT or OUTCOME_LEFT_RECURSION stopped. */
    Cell stopped_at;
    /* In input order. Recovery stops at MAX_PARSE_ERRORS. */
    ARRAY(ParseError) errors;
    /* Of a recorded Earley parse that had enough work; and which tree the steps replay. */
    const Chart *chart;
    uint64_t tree_index;
    uint64_t work_limit;
} Trace;

Token step_token(const Trace *trace, const Step *step);
/* The cell that the step looks at; zeroed unless a nonterminal faces a terminal. */
Cell step_cell(const Trace *trace, const Step *step);
/* The error that a step reports, or NULL. */
const ParseError *step_error(const Trace *trace, size_t step);
