/* What any parser made of an input. A parse is immutable, and borrows its parser and its input. */
#pragma once

#include "engine/analyse/analysis.h"
#include "engine/parse/tree.h"
#include "engine/scan/input.h"

enum {
    /* Of steps and stack nodes together. Past it a parser goes on without recording. */
    MAX_RECORDED = 4000000,
    MAX_STACK_HEIGHT = 16000000,
    MAX_PARSE_ERRORS = 10000,
};

/* Zeroed options ask for a recorded parse that stops at the first error. */
typedef struct {
    /* Record no steps. */
    bool quiet;
    /* Go on after errors, if the method can. */
    bool recover;
    /* Treat the conflicts that convention settles like any other. */
    bool ask_always;
    /* The rules to take at the conflicts where the parser would stop, in the order that it meets
     * them. It stops all the same at one that is not in the cell. */
    ProductionList choices;
    /* For a method that finds all trees: the one to replay, from 0. Past the last one, the last. */
    uint64_t tree_index;
} ParseOptions;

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
    OUTCOME_LOST_BY_CHOICE, /* it failed after a conflict; see `membership` */
    OUTCOME_CONFLICT,
    OUTCOME_LEFT_RECURSION,
    OUTCOME_GRAMMAR_REFUSED, /* see Parser's is_refused */
    OUTCOME_OUT_OF_WORK,
    /* MAX_STACK_HEIGHT; a pattern's limits; or MAX_KEPT_TOKENS, unless it scans as it goes. */
    OUTCOME_TOO_LARGE,
} Outcome;

typedef enum { MEMBERSHIP_UNKNOWN, MEMBERSHIP_YES, MEMBERSHIP_NO } Membership;

typedef struct Method Method;
typedef struct Parser Parser;

typedef struct {
    const Parser *parser;
    /* The parser's. */
    const Method *method;
    const Analysis *analysis;

    const Input *input;
    uint64_t work_limit;
    bool was_stopped; /* see budget_was_stopped */
    Outcome outcome;
    /* Whether the input is in the language. Earley's parser tells where another cannot. */
    Membership membership;
    uint64_t step_count;
    /* 0 only in a quiet parse. Less than `step_count` if recording stopped early. */
    size_t recorded_count;
    /* In input order. Recovery stops at MAX_PARSE_ERRORS. */
    ARRAY(ParseError) errors;
    /* How often the parser took one of several entries of a cell, before any error. */
    uint64_t choice_count;
    /* Precedence took an action out of some cell that it used, so a rejection may be due to that.
     */
    bool used_precedence;
    /* Of a rejection after a choice: where the best choices would have failed. */
    SourcePosition furthest;
    /* Zero unless all trees were found; and which of them the steps replay. */
    TreeCount tree_count;
    uint64_t tree_index;
    /* The steps, in the type of the method's family. */
    const void *trace;
} Parse;

/* What a step means for the parse as a whole. The last four end it. */
typedef enum {
    EFFECT_GOES_ON,
    EFFECT_FAILS, /* an error or a dead end, after which the parser may go on */
    EFFECT_ACCEPTS,
    EFFECT_ENDS_RECOVERY,
    EFFECT_NEEDS_CHOICE,
    EFFECT_GIVES_UP,
} StepEffect;

/* On what grounds a step was taken. */
typedef enum {
    BASIS_PLAIN,
    BASIS_CONVENTION, /* at a conflict, settled as the dangling else is */
    BASIS_CHOICE,     /* at a conflict, from ParseOptions.choices */
    BASIS_CASCADE,    /* an error that may come from the one before it, and is not reported */
} Basis;

/* What can be told of a step, whatever the method. */
typedef struct {
    StepEffect effect;
    Basis basis;
    const Production *rule; /* that it applies or takes back, or NULL */
    size_t position;        /* of the next token, before the step */
    /* How many nodes of the tree, in preorder, are done before the step; NONE for all. */
    size_t nodes_done;
} StepFacts;

/* For parsers. The set is kept, not copied. */
void add_parse_error(Arena *arena, Parse *parse, Token found, Bitset expected, size_t step);
/* The error that a step reports, or NULL. */
const ParseError *step_error(const Parse *parse, size_t step);

/* The grammar, and no limit, kept the parser from an answer. */
static inline bool is_stopped_by_grammar(const Parse *parse) {
    return parse->outcome == OUTCOME_CONFLICT || parse->outcome == OUTCOME_LEFT_RECURSION ||
           parse->outcome == OUTCOME_GRAMMAR_REFUSED;
}

static inline bool is_decided(const Parse *parse) {
    return parse->outcome == OUTCOME_ACCEPTED || parse->outcome == OUTCOME_REJECTED;
}
