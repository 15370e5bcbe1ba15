/* One rewriting step. It keeps the language (except where %nonassoc narrows it), the start symbol,
 * the token patterns and the precedence lines that still matter. A nonterminal that the step
 * leaves unused is dropped. */
#pragma once

#include "engine/analyse/analysis.h"
#include "engine/base/budget.h"
#include "engine/methods/ll1/table.h"
#include "engine/rewrite/step.h"

typedef ARRAY(SymbolList) Alternatives;

/* One thing that a step did to a nonterminal A. `other` is B. */
typedef enum {
    MOVE_SUBSTITUTE,       /* in A, the nonterminals alphas[0] gave way to their rules */
    MOVE_INLINE,           /* A gave way everywhere to its only rule, alphas[0] */
    MOVE_DROP_BARREN,      /* A derives no sentence */
    MOVE_DROP_UNUSED,      /* the start symbol does not lead to A */
    MOVE_TURN_RECURSION,   /* A → A α | β became A → β B, B → α B | ε */
    MOVE_DROP_LOOP,        /* A → A was dropped */
    MOVE_FACTOR,           /* A → α β, for alphas[0] and each β, became A → α B, B → β */
    MOVE_DROP_REPEAT,      /* A had the rule alphas[0] twice */
    MOVE_REMOVE_EPSILON,   /* A no longer vanishes; its uses come with and without it */
    MOVE_KEEP_EPSILON,     /* the start symbol A keeps ε, and B has its other sentences */
    MOVE_REMOVE_UNIT,      /* A → B gave way to the rules of B, for each B in alphas[0] */
    MOVE_LEVEL_LEFT,       /* A holds the operators alphas[0], which associate to the left */
    MOVE_LEVEL_RIGHT,      /* the same, to the right */
    MOVE_LEVEL_NONASSOC,   /* the same, and they no longer chain: the language is narrower */
    MOVE_LEVEL_SEQUENCE,   /* A → A A became a sequence of B */
    MOVE_LEVEL_UNARY,      /* A holds the prefix or postfix operators alphas[0] */
    MOVE_TIGHTEN,          /* the unary rule A → alphas[0] binds tighter than declared */
    MOVE_JOIN,             /* the new A stands for the two symbols alphas[0] */
    MOVE_DROP_ECHO,        /* A always ends in the repetition B, so A B became A */
    MOVE_MERGE,            /* B says the same as A, and gave way to it */
    MOVE_MERGE_AS_EARLIER, /* the same, as B has the rules that A had some steps before */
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
    REFUSAL_OUT_OF_WORK,      /* the budget, of `limit`, ran out or was cancelled */
} RefusalKind;

typedef struct {
    RefusalKind kind;
    const Symbol *culprit;
    const Production *rule;
    uint64_t limit;
} Refusal;

typedef struct {
    /* Its nonterminal belongs to the grammar before. */
    RewriteStep step;
    const Ll1Table *before;
    /* NULL if the step was refused. Its grammar borrows nothing from the one before. */
    const Ll1Table *after;
    Refusal refusal;
    ARRAY(Move) moves;
} Rewrite;

/* The table must outlive the result. */
const Rewrite *apply_rewrite(Arena *arena, const Ll1Table *table, RewriteStep step, Budget *budget);

/* The steps that have something to do on a nonterminal, or on the whole grammar if it is NULL,
 * most useful first. It takes time about linear in the grammar. One may still be refused. */
RewriteStepList applicable_rewrites(Arena *arena, const Ll1Table *table, const Symbol *nonterminal);
/* The step that addresses a conflict cell. It need not remove the conflict. */
RewriteStep rewrite_for_conflict(const Ll1Table *table, Cell cell);
