/* The causes of an LR table's conflicts, and the conflicts grouped by them. */
#pragma once

#include "engine/methods/lr/conflicts/witness.h"

typedef enum {
    /* A stronger method removes these: see lr_method_removing. */
    LR_CAUSE_NO_LOOKAHEAD,
    LR_CAUSE_COARSE_FOLLOW,
    LR_CAUSE_MERGING,
    /* These are in the grammar. */
    LR_CAUSE_OPERATORS,
    LR_CAUSE_DANGLING_ELSE,
    LR_CAUSE_MID_RULE_ACTION,
    LR_CAUSE_USELESS_RULE,
    /* Only a search tells the last from this one: see LrFindings. */
    LR_CAUSE_MORE_LOOKAHEAD,
    LR_CAUSE_AMBIGUITY,
} LrCause;

/* The weakest method whose table lacks such a conflict, or LR_KIND_COUNT if all have it. */
LrKind lr_method_removing(LrCause cause);

typedef struct {
    /* The two actions that show the cause best. */
    LrChoice choice;
    LrCause cause;
    /* With operators, E → E • + E; with a dangling else, the item whose rule takes the else. */
    LrItem rival;
    /* Neither action is ever right; or it is between two operators, where one would do. */
    bool is_poor_example;
} LrConflict;

/* For LR_CAUSE_OPERATORS: the nonterminal that the operators compete for. */
static inline const Symbol *lr_operand(const LrConflict *conflict) {
    return conflict->rival.rule->rhs.items[0];
}

/* Conflicts with one cause: those of one nonterminal's operators, or else of the same rules. The
 * first is the one to show. */
typedef ARRAY(LrConflict) LrProblem;

typedef struct {
    const LrTable *table;
    /* In the order of their first cells. */
    ARRAY(LrProblem) problems;
    /* By conflict of the table: its diagnosis, and its problem. */
    const LrConflict *conflicts;
    const size_t *problem_of;
} LrDiagnosis;

/* It takes about as long as building LALR(1), and searches for no sentence. */
const LrDiagnosis *diagnose_lr_table(Arena *arena, const LrTable *table);
