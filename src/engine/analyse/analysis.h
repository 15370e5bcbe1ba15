/* What is known about a grammar up front: its sets and its faults. Every method starts from this.
 * The sets are those of the usual algorithm over all rules as written, useless ones too. */
#pragma once

#include "engine/base/graph.h"
#include "engine/grammar/grammar.h"

/* Every array is indexed by nonterminal, and every Bitset holds indexes of terminals. */
typedef struct {
    const Grammar *grammar;
    const bool *nullable;
    const bool *productive;
    const bool *reachable;
    /* Without ε: `nullable` tells that. */
    const Bitset *first;
    const Bitset *follow;
    /* Of the graph with A → B wherever B can begin a rule of A. A nonterminal on a cycle here is
     * left-recursive, together with the rest of its component. */
    Components left_corners;
    /* A ⇒+ A */
    const bool *cyclic;
    size_t left_recursive_count;
    /* By rule: those that were left out. NULL except in the result of useful_part. */
    const bool *ignored;
} Analysis;

/* The grammar must outlive the analysis. */
const Analysis *analyse(Arena *arena, const Grammar *grammar);

/* The same grammar's analysis as it would be without the rules that no sentence uses. If there are
 * none it is the analysis itself, which must outlive the result in any case. */
const Analysis *useful_part(Arena *arena, const Analysis *analysis);

static inline bool is_nullable(const Analysis *analysis, const Symbol *symbol) {
    return !symbol->is_terminal && analysis->nullable[symbol->index];
}

static inline bool is_ignored(const Analysis *analysis, const Production *rule) {
    return analysis->ignored != NULL && analysis->ignored[rule->index];
}

bool is_left_recursive(const Analysis *analysis, const Symbol *symbol);
/* How many symbols at the front of the list can all vanish. */
size_t nullable_prefix(const Analysis *analysis, SymbolList symbols);
bool all_nullable(const Analysis *analysis, SymbolList symbols);
/* How many symbols at the front of the list can come first in what it derives. */
size_t left_corner_count(const Analysis *analysis, SymbolList symbols);
/* The same for a right side; 0 if the rule is ignored. */
size_t rule_corner_count(const Analysis *analysis, const Production *rule);

/* Those whose entry in an array such as `nullable` has this value, in grammar order. */
SymbolList nonterminals_where(Arena *arena, const Grammar *grammar, const bool *flags, bool value);
