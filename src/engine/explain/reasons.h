/* Chains of reasons. Each takes about linear time, and is empty for what is not a member. */
#pragma once

#include "engine/explain/passes.h"

/* The textbook's clauses. All are about the one terminal that was asked for. */
typedef enum {
    /* It is in FIRST(A), as A → α X β, α can vanish, and X is it or has it in FIRST. */
    REASON_BEGINS,
    /* It is in FOLLOW(B), as A → α B β X γ, β can vanish, and X is it or has it in FIRST. */
    REASON_FOLLOWED,
    /* It is in FOLLOW(B), as A → α B β, β can vanish, and it is in FOLLOW(A). */
    REASON_ENDS,
    /* It is $, which is in FOLLOW of the start symbol. */
    REASON_START,
} ReasonKind;

typedef struct {
    ReasonKind kind;
    /* Whose set this explains. */
    const Symbol *nonterminal;
    /* NULL for REASON_START. */
    const Production *rule;
    /* The part of the rule that has to vanish. */
    SymbolList vanishing;
    /* Where the terminal comes from: X, or A for REASON_ENDS. The next reason is about this, unless
     * it is the terminal itself. */
    const Symbol *source;
} Reason;

typedef ARRAY(Reason) ReasonList;

ReasonList why_in_set(Arena *arena, const Analysis *analysis, SetKind set,
                      const Symbol *nonterminal, const Symbol *terminal);
/* For a rule that can begin with the terminal, a chain for FIRST that starts with that rule; for
 * one that can only vanish, the chain for FOLLOW of its left side. */
ReasonList why_in_lookahead(Arena *arena, const Analysis *analysis, const Production *rule,
                            const Symbol *terminal);

/* A rule for each nonterminal that has to vanish for these symbols to, each once, from the top
 * down. The rules make a derivation of least height. All the symbols must be nullable. */
ProductionList why_nullable(Arena *arena, const Analysis *analysis, SymbolList symbols);
