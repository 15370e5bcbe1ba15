/* LEADING and TRAILING of an operator grammar. */
#pragma once

#include "engine/grammar/grammar.h"

typedef enum { LEADING, TRAILING } OperatorSetKind;

typedef struct {
    const Bitset *members; /* by nonterminal */
    /* The nonterminals, each after those whose set flows into its own, as far as cycles allow. */
    SymbolList order;
} OperatorSets;

/* What a rule gives to the set of its left side. Either may be NULL. */
typedef struct {
    const Symbol *terminal;
    const Symbol *nonterminal; /* all of whose set it gives */
} RuleEnd;

OperatorSets compute_operator_sets(Arena *arena, const Grammar *grammar, OperatorSetKind kind);
RuleEnd rule_end(const Production *rule, OperatorSetKind kind);
/* Why a terminal is in a set: the fewest rules that lead from the nonterminal to one that gives the
 * terminal itself. Empty if it is no member. */
ProductionList member_chain(Arena *arena, OperatorSetKind kind, const Symbol *nonterminal,
                            const Symbol *terminal);
