/* The rewriting steps, and their names on the command line and in JSON. */
#pragma once

#include "engine/grammar/grammar.h"

typedef enum {
    REWRITE_SINGLETONS,
    REWRITE_USELESS,
    REWRITE_MUTUAL,
    REWRITE_CORNERS,
    REWRITE_LEFT_RECURSION,
    REWRITE_FACTOR,
    REWRITE_EPSILON,
    REWRITE_UNITS,
    REWRITE_PRECEDENCE,
    /* Like REWRITE_PRECEDENCE, with the customary levels where the grammar declares none. */
    REWRITE_USUAL_PRECEDENCE,
    /* Like REWRITE_CORNERS, but only in rules that clash, and only until they begin alike. */
    REWRITE_EXPOSE,
    /* Joins a nonterminal whose vanishing rule clashes with what follows it to that follower. */
    REWRITE_ABSORB,
    /* Keeps one of two nonterminals that say the same. */
    REWRITE_MERGE,
    REWRITE_KIND_COUNT,
} RewriteKind;

typedef struct {
    RewriteKind kind;
    /* The nonterminal to work on, or NULL for the whole grammar. */
    const Symbol *nonterminal;
    /* Usually NULL. For REWRITE_MERGE, a nonterminal that the caller knows to say the same. */
    const Symbol *twin;
} RewriteStep;

typedef ARRAY(RewriteStep) RewriteStepList;

/* Such as "left-recursion". */
const char *rewrite_name(RewriteKind kind);
/* REWRITE_KIND_COUNT for an unknown name. */
RewriteKind rewrite_named(const char *name);
