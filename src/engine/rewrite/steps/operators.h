/* The rules of an expression nonterminal E, told apart by where E stands, with their levels. */
#pragma once

#include "engine/rewrite/draft.h"

typedef enum {
    SHAPE_OPERAND, /* E at neither end */
    SHAPE_PREFIX,  /* ... E */
    SHAPE_POSTFIX, /* E ... */
    SHAPE_BINARY,  /* E ... E */
} Shape;

typedef struct {
    const Production *origin;
    SymbolList rhs;
    Shape shape;
    /* From 0, the loosest; NONE if it has no level. */
    size_t level;
    Associativity associativity;
    /* The operator that gave the level. */
    const char *name;
} OperatorRule;

typedef ARRAY(OperatorRule) OperatorRules;

/* Where levels come from: the grammar's precedence lines, or custom. */
typedef struct {
    bool is_usual;
    Map level_by_text;
    ARRAY(Associativity) associativities;
} Ranking;

Ranking declared_ranking(const Draft *draft);
Ranking usual_ranking(const Draft *draft);

/* E Op E counts as a rule for each operator of Op. Empty unless some rule is binary. */
OperatorRules find_operator_rules(Draft *draft, const Ranking *ranking, const Symbol *nonterminal);
