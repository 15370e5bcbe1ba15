/* The rules that a handle can be reduced by, and the parse tree that the handles stand for. */
#pragma once

#include "engine/methods/bottom_up/stack.h"

/* A nonterminal on the stack. */
typedef struct {
    StackedTree subtree;
    /* For each nonterminal that really derives it, the rule to begin with. */
    ProductionList derivers;
} ReducedHandle;

typedef struct RuleShapes RuleShapes;

RuleShapes *index_rule_shapes(Arena *arena, const Grammar *grammar);
/* What takes the place of the top `length` entries; NULL if no rule has their shape. */
ReducedHandle *reduce_handle(Arena *arena, RuleShapes *shapes, const StackedTree *top,
                             size_t length, Budget *budget);
bool derives_subtree(const Symbol *nonterminal, const StackedTree *subtree);
/* The parse tree, unit rules included, of a subtree that the nonterminal derives. */
ParseTree complete_tree(Arena *arena, const Symbol *nonterminal, const StackedTree *root);
