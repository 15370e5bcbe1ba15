/* Operator precedence as a method. A parser's `table` is a RelationTable. */
#pragma once

#include "engine/methods/bottom_up/stack.h"
#include "engine/methods/operator/relations.h"

extern const Method OPERATOR_METHOD;

typedef enum {
    OPERATOR_SHIFT,
    OPERATOR_REDUCE,
    /* Each of these ends the trace. */
    OPERATOR_ACCEPT,
    OPERATOR_FALSE_ACCEPT, /* the table accepts, but the rules do not derive what it built */
    OPERATOR_NO_RELATION,
    OPERATOR_NO_RULE, /* none has the handle's shape */
    OPERATOR_CONFLICT,
    OPERATOR_STOP, /* there is no table, or a limit was reached */
} OperatorStepKind;

/* The state before an action, and the action. */
typedef struct {
    const StackedTree *stack; /* the top */
    const StackedTree *after; /* NULL if the step ends the trace */
    uint32_t position;        /* of the next token */
    OperatorStepKind kind;
} OperatorStep;

typedef struct {
    ARRAY(OperatorStep) steps;
    OperatorStep last; /* even if it was not recorded */
    ParseTree tree;    /* of an accepted input, with the unit rules that the parser skips */
} OperatorTrace;

static inline const OperatorTrace *operator_trace(const Parse *parse) {
    return parse->trace;
}

static inline const OperatorStep *operator_step(const Parse *parse, size_t step) {
    return &operator_trace(parse)->steps.items[step];
}

/* The cell that a step looks at. Its right terminal is NULL for text that is no token. */
TerminalPair compared_terminals(const Parse *parse, const OperatorStep *step);
/* How many entries of the stack make the handle; 0 unless the step found ⋗. */
size_t handle_length(const OperatorStep *step);
/* Looks among the shortest sentences for one on which the parser stops at this conflict. */
bool find_conflict_sentence(Arena *arena, const Parser *parser, TerminalPair conflict,
                            Budget *budget, SymbolList *sentence);
