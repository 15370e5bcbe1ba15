/* The rewriting steps, and what one reports. A step keeps the language (except where %nonassoc
 * narrows it), the start symbol, the token patterns and the precedence lines that still matter. A
 * nonterminal that it leaves unused is dropped. */
#pragma once

#include "engine/base/budget.h"
#include "engine/methods/ll1/table.h"

/* Each step, in the order in which they are offered: its kind, its name on the command line and in
 * JSON, and the function in steps/ that makes its change to a Draft. Those after "chomsky" are its
 * stages, and are not offered by themselves. */
#define REWRITE_STEPS(ROW)                                                                         \
    ROW(REWRITE_PRECEDENCE, "precedence", layer_by_declared_precedence)                            \
    ROW(REWRITE_USUAL_PRECEDENCE, "usual-precedence", layer_by_usual_precedence)                   \
    ROW(REWRITE_LEFT_RECURSION, "left-recursion", remove_left_recursion)                           \
    ROW(REWRITE_MUTUAL, "mutual", make_recursion_direct)                                           \
    ROW(REWRITE_FACTOR, "factor", factor_prefixes)                                                 \
    ROW(REWRITE_EXPOSE, "expose", expose_prefixes)                                                 \
    ROW(REWRITE_ABSORB, "absorb", absorb_followers)                                                \
    ROW(REWRITE_USELESS, "useless", drop_useless)                                                  \
    ROW(REWRITE_CORNERS, "corners", substitute_corners)                                            \
    ROW(REWRITE_EPSILON, "epsilon", remove_epsilon_rules)                                          \
    ROW(REWRITE_UNITS, "units", remove_unit_rules)                                                 \
    ROW(REWRITE_SINGLETONS, "singletons", inline_singletons)                                       \
    ROW(REWRITE_MERGE, "merge", merge_equivalent)                                                  \
    ROW(REWRITE_DECLARE_PRECEDENCE, "declare-precedence", declare_precedence)                      \
    ROW(REWRITE_MATCH_ELSE, "match-else", match_else)                                              \
    ROW(REWRITE_INLINE, "inline", inline_nonterminal)                                              \
    ROW(REWRITE_CHOMSKY, "chomsky", convert_to_chomsky_form)                                       \
    ROW(REWRITE_NEW_START, "new-start", add_new_start)                                             \
    ROW(REWRITE_LIFT, "lift", lift_terminals)                                                      \
    ROW(REWRITE_SPLIT, "split", split_long_rules)

#define REWRITE_KIND(kind, name, change) kind,
typedef enum { REWRITE_STEPS(REWRITE_KIND) REWRITE_KIND_COUNT } RewriteKind;

/* Such as "left-recursion". */
const char *rewrite_name(RewriteKind kind);
/* REWRITE_KIND_COUNT for an unknown name. */
RewriteKind rewrite_named(const char *name);

typedef struct {
    RewriteKind kind;
    /* The nonterminal to work on, or NULL for the whole grammar. */
    const Symbol *nonterminal;
    /* Usually NULL. For REWRITE_MERGE, one that the caller knows to have the same sentences. */
    const Symbol *equivalent;
} RewriteStep;

typedef ARRAY(RewriteStep) RewriteStepList;

typedef ARRAY(SymbolList) Alternatives;

/* One thing that a step did to a nonterminal A. `other` is B. The kinds belong to no one step,
 * since steps are built out of each other. */
typedef enum {
    MOVE_SUBSTITUTE,        /* in A, the nonterminals alphas[0] gave way to their rules */
    MOVE_INLINE,            /* A gave way everywhere to its only rule, alphas[0] */
    MOVE_DROP_UNPRODUCTIVE, /* A derives no sentence */
    MOVE_DROP_UNUSED,       /* the start symbol does not lead to A */
    MOVE_TURN_RECURSION,    /* A → A α | β became A → β B, B → α B | ε */
    MOVE_DROP_LOOP,         /* A → A was dropped */
    MOVE_FACTOR,            /* each A → α β became A → α B, B → β; α is alphas[0] */
    MOVE_DROP_REPEAT,       /* A had the rule alphas[0] twice */
    MOVE_REMOVE_EPSILON,    /* A no longer vanishes; its uses come with and without it */
    MOVE_KEEP_EPSILON,      /* the start symbol A keeps ε, and B has its other sentences */
    MOVE_REMOVE_UNIT,       /* A → B gave way to the rules of B, for each B in alphas[0] */
    MOVE_LEVEL_LEFT,        /* A holds the operators `alphas`, which associate to the left */
    MOVE_LEVEL_RIGHT,       /* the same, to the right */
    MOVE_LEVEL_NONASSOC,    /* the same, and they no longer chain: the language is narrower */
    MOVE_LEVEL_UNSET,       /* the same, to the right because %precedence gives no side */
    MOVE_LEVEL_SEQUENCE,    /* A → A A became a sequence of B */
    MOVE_LEVEL_UNARY,       /* A holds the prefix or postfix operators `alphas` */
    MOVE_LEVEL_AGAIN,       /* A has the operators of B, for operands in another place */
    MOVE_JOIN,              /* the new A stands for the symbols alphas[0] */
    MOVE_DROP_FOLLOWER,     /* A always ends in the repetition B, so A B became A */
    MOVE_MERGE,             /* B says the same as A, and gave way to it */
    MOVE_MERGE_AS_EARLIER,  /* the same, as B has the rules that A had some steps before */
    MOVE_NEW_START,         /* the start symbol A became A → B, and B took its rules and uses */
    MOVE_SPLIT_FIRST,       /* A → alphas[0] has too many nullable symbols, so is split first */
    MOVE_DECLARE_LEFT,      /* a %left line gives the operators `alphas` the next level */
    MOVE_DECLARE_RIGHT,     /* the same with %right */
    MOVE_MATCH,             /* A was split into the matched B and the unmatched alphas[0] */
    MOVE_KIND_COUNT,
} MoveKind;

/* Its symbols are for showing only: they need not belong to either grammar. */
typedef struct {
    MoveKind kind;
    const Symbol *nonterminal;
    const Symbol *other;
    Alternatives alphas;
    Alternatives betas;
} Move;

typedef enum {
    REFUSAL_NONE,
    REFUSAL_NOTHING_TO_DO,
    REFUSAL_NO_BASE_CASE,     /* every rule of `culprit` leads back to it */
    REFUSAL_EMPTY_LANGUAGE,   /* the step would drop the start symbol */
    REFUSAL_LEFT_RECURSIVE,   /* substituting `culprit` would never end */
    REFUSAL_NO_PRECEDENCE,    /* the operator of `rule` has no level */
    REFUSAL_TOO_MANY_CHOICES, /* `rule` has so many vanishing symbols that it passes `limit` */
    REFUSAL_TOO_LARGE,        /* the grammar would pass `limit` rules */
    REFUSAL_OUT_OF_WORK,      /* the budget, of `limit`, ran out or `was_stopped` */
} RefusalKind;

typedef struct {
    RefusalKind kind;
    const Symbol *culprit;
    const Production *rule;
    uint64_t limit;
    bool was_stopped;
} Refusal;

static inline Refusal refusal_by(const Budget *budget) {
    return (Refusal){REFUSAL_OUT_OF_WORK, .limit = budget->limit,
                     .was_stopped = budget_was_stopped(budget)};
}

typedef struct Rewrite Rewrite;

struct Rewrite {
    /* Its nonterminal belongs to the grammar before. */
    RewriteStep step;
    const Ll1Table *before;
    /* NULL if the step was refused. Its grammar borrows nothing from the one before. */
    const Ll1Table *after;
    Refusal refusal;
    ARRAY(Move) moves;
    /* Of a step that is made of others: those, each starting from the `after` of the one before. */
    ARRAY(const Rewrite *) stages;
};
