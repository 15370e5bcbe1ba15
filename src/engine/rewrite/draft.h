/* A grammar while one step changes it. Rules hold the old grammar's symbols and the draft's new
 * ones, whose indexes go on from the old. Once a step is refused, as when it passes a limit, the
 * draft is thrown away: from then on these functions are safe to call, and their results unused. */
#pragma once

#include "engine/base/budget.h"
#include "engine/rewrite/names.h"
#include "engine/rewrite/step.h"

typedef struct {
    const Symbol *symbol;
    /* A nonterminal with none is dropped. */
    Alternatives rules;
    bool is_nullable;
    /* Chooses what to substitute: see draft_substitute. NONE at first. */
    size_t group;
    /* The old nonterminal that a new one is written after. */
    size_t anchor;
} DraftEntry;

typedef struct {
    Arena *arena; /* the result's */
    Arena *scratch;
    const Analysis *analysis;
    const Grammar *grammar;
    Budget *budget;
    Rewrite *rewrite;
    /* The nonterminal that the step names, or all of them. */
    SymbolList targets;
    ARRAY(DraftEntry) entries;
    size_t rule_count;
    size_t rule_limit;
    Namer namer;
    /* Operators whose precedence the rules now express, by text. */
    Map settled_operators;
    /* The precedence lines; at first the grammar's. */
    ARRAY(PrecedenceLevel) precedence;
} Draft;

/* Moves and a refusal are recorded in `rewrite`. Destroy the draft's `scratch` when done. */
Draft *draft_create(Arena *arena, Rewrite *rewrite, Budget *budget);

/* Valid until the next new nonterminal. */
static inline DraftEntry *draft_entry(const Draft *draft, const Symbol *nonterminal) {
    return &draft->entries.items[nonterminal->index];
}

static inline Alternatives draft_rules(const Draft *draft, const Symbol *nonterminal) {
    return draft_entry(draft, nonterminal)->rules;
}

static inline bool draft_is_refused(const Draft *draft) {
    return draft->rewrite->refusal.kind != REFUSAL_NONE;
}

static inline bool draft_is_target(const Draft *draft, const Symbol *nonterminal) {
    const Symbol *named = draft->rewrite->step.nonterminal;
    return named == NULL || named == nonterminal;
}

/* Only the first refusal counts. */
void draft_refuse(Draft *draft, Refusal refusal);
/* Records work, and tells whether the step may go on. */
bool draft_spend(Draft *draft, size_t work);
/* Copies the move. */
void draft_note(Draft *draft, Move move);
/* The same, for a move whose `alphas` are one list. */
void draft_note_about(Draft *draft, MoveKind kind, const Symbol *nonterminal, SymbolList alpha);

/* A new nonterminal is written after its origin, and named after it; or else by the `namer`. */
const Symbol *draft_new_nonterminal(Draft *draft, const Symbol *origin, NameStyle style);
const Symbol *draft_named_nonterminal(Draft *draft, const Symbol *origin, const char *name);
SymbolList draft_single(Draft *draft, const Symbol *symbol);
SymbolList draft_join(Draft *draft, SymbolList front, SymbolList back);
void draft_push(Draft *draft, Alternatives *rules, SymbolList rhs);
/* Keeps the first of rules that are equal. */
Alternatives draft_distinct(Draft *draft, Alternatives rules);
/* Repeated rules are dropped. */
void draft_set_rules(Draft *draft, const Symbol *nonterminal, Alternatives rules);

/* Numbers lists from 0, in the order in which the map first sees them. */
size_t intern_symbols(Map *numbers, SymbolList symbols);

/* Where B must stand in a rule of A for there to be an edge A → B. */
typedef enum { POSITION_ANY, POSITION_FIRST, POSITION_LAST } RulePosition;

/* Symbols that can vanish let their neighbours come first or last. */
Graph draft_graph(Draft *draft, RulePosition position);
Components draft_components(Draft *draft, RulePosition position);
/* Marks every node that a marked one leads to. */
void mark_reachable(const Graph *graph, bool *marked);

/* Drops what the step left unused, and builds and analyses the rest in the draft's `arena`.
 * Returns NULL, and refuses the step, if the budget does not cover that. */
const Ll1Table *draft_finish(Draft *draft);

/* Each step is a change to a draft. One that finds nothing to do records no move. */
#define DECLARE_CHANGE(kind, name, change) void change(Draft *draft);
REWRITE_STEPS(DECLARE_CHANGE)
