/* Something that can be selected on screen, lit in the other panes and asked "why?". */
#pragma once

#include "engine/grammar/grammar.h"

typedef enum {
    SUBJECT_NONE,
    SUBJECT_RULE,      /* rule */
    SUBJECT_FIRST,     /* terminal ∈ FIRST(nonterminal) */
    SUBJECT_NULLABLE,  /* ε ∈ FIRST(nonterminal) */
    SUBJECT_FOLLOW,    /* terminal ∈ FOLLOW(nonterminal) */
    SUBJECT_LOOKAHEAD, /* terminal ∈ LOOKAHEAD(rule) */
    SUBJECT_CELL,      /* M[nonterminal, terminal] */
    /* These have a `state`. */
    SUBJECT_STATE,
    SUBJECT_ITEM,   /* rule with its dot; and, if it is set, that item's lookahead `terminal` */
    SUBJECT_ACTION, /* ACTION[state, terminal] */
    SUBJECT_GOTO,   /* GOTO[state, nonterminal] */
    SUBJECT_SPAN,   /* `length` tokens of the input, from `start` */
    /* Of operator precedence. */
    SUBJECT_LEADING,  /* terminal ∈ LEADING(nonterminal) */
    SUBJECT_TRAILING, /* terminal ∈ TRAILING(nonterminal) */
    SUBJECT_RELATION, /* the cell under `terminal`, in the row of the terminal whose index is
                         `state` */
} SubjectKind;

/* Where there is a rule, `nonterminal` is its left side. A set with a NULL terminal stands
 * for that set when it is empty. */
typedef struct {
    SubjectKind kind;
    const Symbol *nonterminal;
    const Symbol *terminal;
    const Production *rule;
    size_t state;
    size_t dot;
    size_t start;
    size_t length;
} Subject;

static inline bool has_state(Subject subject) {
    return subject.kind >= SUBJECT_STATE && subject.kind <= SUBJECT_GOTO;
}

/* Of any method's table. */
static inline bool is_cell_subject(Subject subject) {
    return subject.kind == SUBJECT_CELL || subject.kind == SUBJECT_ACTION ||
           subject.kind == SUBJECT_GOTO || subject.kind == SUBJECT_RELATION;
}

static inline bool subjects_equal(Subject a, Subject b) {
    return a.kind == b.kind && a.nonterminal == b.nonterminal && a.terminal == b.terminal &&
           a.rule == b.rule && a.state == b.state && a.dot == b.dot && a.start == b.start &&
           a.length == b.length;
}

static inline Subject nullable_subject(const Symbol *nonterminal) {
    return (Subject){.kind = SUBJECT_NULLABLE, .nonterminal = nonterminal};
}

static inline Subject rule_subject(const Production *rule) {
    return (Subject){.kind = SUBJECT_RULE, .nonterminal = rule->lhs, .rule = rule};
}
