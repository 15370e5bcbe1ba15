/* Writing a nonterminal's operators as a nonterminal for each level. precedence.c ranks them. */
#pragma once

#include "engine/rewrite/draft.h"

/* In the order in which the rules of one level are written. */
typedef enum {
    SHAPE_BINARY,  /* E ... E */
    SHAPE_PREFIX,  /* ... E */
    SHAPE_POSTFIX, /* E ... */
    SHAPE_OPERAND, /* E at neither end */
} OperatorShape;

OperatorShape shape_of(const Symbol *nonterminal, SymbolList rhs);

/* Where custom puts an operator. A greater rank binds more tightly. */
typedef struct {
    size_t rank;
    Associativity associativity;
} UsualLevel;

/* Of a binary operator that custom knows, from 1; or NONE. */
size_t known_rank(const char *text);
/* Of any operator, in a rule of this shape. */
UsualLevel usual_level(const char *text, SymbolList rhs, OperatorShape shape);

typedef struct {
    const Production *origin;
    SymbolList rhs;
    OperatorShape shape;
    /* From 0, the loosest; NONE if it has no level. */
    size_t level;
    Associativity associativity;
    /* The operator that gave the level. */
    const char *name;
} OperatorRule;

typedef ARRAY(OperatorRule) OperatorRules;

/* The rules are all those of the nonterminal, and every binary one has a level. A prefix rule with
 * none binds more tightly than the binary ones, and a postfix rule with none most tightly of all.
 */
void write_operator_levels(Draft *draft, const Symbol *nonterminal, OperatorRules rules);
