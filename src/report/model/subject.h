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
} SubjectKind;

/* `nonterminal` is always set; for a rule it is the left side. A set with a NULL terminal stands
 * for that set when it is empty. */
typedef struct {
    SubjectKind kind;
    const Symbol *nonterminal;
    const Symbol *terminal;
    const Production *rule;
} Subject;

static inline Subject nullable_subject(const Symbol *nonterminal) {
    return (Subject){SUBJECT_NULLABLE, nonterminal, NULL, NULL};
}

static inline Subject rule_subject(const Production *rule) {
    return (Subject){SUBJECT_RULE, rule->lhs, NULL, rule};
}
