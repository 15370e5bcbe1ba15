/* The table of precedence relations between terminals. */
#pragma once

#include "engine/base/budget.h"
#include "engine/methods/operator/sets.h"

/* ⋖, ≐ and ⋗ */
typedef enum { RELATION_YIELDS, RELATION_EQUALS, RELATION_TAKES, RELATION_COUNT } Relation;
/* Has a bit for each. */
typedef unsigned RelationSet;

/* A cell: the topmost terminal of the stack, and the next token. */
typedef struct {
    const Symbol *left;
    const Symbol *right;
} TerminalPair;

typedef struct {
    const Grammar *grammar;
    /* The rules that keep it from being an operator grammar. If there are any, or if the budget ran
     * out, the table is not complete, and nothing below may be used. */
    ProductionList offending_rules;
    bool is_complete;
    OperatorSets sets[2]; /* by OperatorSetKind */
    /* By relation and left terminal: what the rules give, before precedence settles any cell. */
    const Bitset *rows[RELATION_COUNT];
    const size_t *levels;          /* of precedence, by terminal; or NONE */
    ARRAY(TerminalPair) conflicts; /* in reading order */
    size_t resolved_count;
} RelationTable;

const RelationTable *build_relation_table(Arena *arena, const Grammar *grammar, Budget *budget);
/* Where the first of two neighbouring nonterminals stands, or NONE. */
size_t adjacent_nonterminals(const Production *rule);

/* What the rules put in a cell; and what is left of that after precedence. */
RelationSet derived_relations(const RelationTable *table, TerminalPair pair);
RelationSet relations_between(const RelationTable *table, TerminalPair pair);
/* How many conflicts come before the cell. */
size_t relation_conflicts_before(const RelationTable *table, TerminalPair pair);

/* The neighbours in a rule that give a relation. */
typedef struct {
    const Production *rule; /* NULL for $ S $ */
    SymbolList symbols;     /* a B for ⋖; a b or a B b for ≐; A b for ⋗ */
} RelationSource;

typedef ARRAY(RelationSource) RelationSourceList;

/* In rule order, with $ S $ last. */
RelationSourceList relation_sources(Arena *arena, const RelationTable *table, TerminalPair pair,
                                    Relation relation);
bool rule_gives_relation(const RelationTable *table, const Production *rule, TerminalPair pair);

static inline bool is_operator_rule(const Production *rule) {
    return rule->rhs.count > 0 && adjacent_nonterminals(rule) == NONE;
}

static inline RelationSet only_relation(Relation relation) {
    return 1U << relation;
}

static inline bool has_relation(RelationSet set, Relation relation) {
    return (set & only_relation(relation)) != 0;
}

static inline bool has_several_relations(RelationSet set) {
    return (set & (set - 1)) != 0;
}

static inline bool operator_set_has(const RelationTable *table, OperatorSetKind kind,
                                    const Symbol *nonterminal, const Symbol *terminal) {
    return bitset_has(table->sets[kind].members[nonterminal->index], terminal->index);
}
