/* A shared packed parse forest: all the trees of an input. A node stands for a nonterminal, or the
 * front of a right side, over some of the input. It has a packed node for each alternative way to
 * derive that, and if it lies on a cycle, the first that it is given must not lead back to it. */
#pragma once

#include "engine/base/budget.h"
#include "engine/parse/tree.h"

typedef uint32_t ForestNode;

/* What has just one derivation, with no rule in it: nothing, or only terminals. */
#define NO_FOREST_NODE UINT32_MAX

typedef struct {
    ForestNode left;
    ForestNode right; /* NO_FOREST_NODE exactly where a rule is applied */
    uint32_t older;
    uint32_t order; /* a rule's index; for a pair, lower the later it splits */
} PackedNode;

/* Start one as `ParseForest forest = {.arena = arena, .grammar = grammar}`. */
typedef struct {
    Arena *arena;
    const Grammar *grammar;
    ARRAY(uint32_t) newest; /* by node */
    ARRAY(PackedNode) alternatives;
    TreeCount *counts; /* by node, once counted */
} ParseForest;

ForestNode forest_add_node(ParseForest *forest);
/* A nonterminal's node derives its input by a rule, whose whole right side is `body`. */
void forest_add_rule(ParseForest *forest, ForestNode node, const Production *rule, ForestNode body);
/* The node of the front of a right side derives `front`, then from token `split` on `last`. */
void forest_add_pair(ParseForest *forest, ForestNode node, ForestNode front, ForestNode last,
                     size_t split);
/* Adds the children of all of the node's alternatives to the list. */
void forest_list_children(Arena *arena, const ParseForest *forest, ForestNode node,
                          IndexList *children);
/* The node of the front of a rule that `node` derives its input by, without the rule's last
 * `dropped` symbols, which must each have just one place to begin. NO_FOREST_NODE if there is none.
 */
ForestNode forest_front(const ParseForest *forest, ForestNode node, const Production *rule,
                        size_t dropped);

/* Counts the trees under a node of the finished forest. */
TreeCount forest_count(ParseForest *forest, ForestNode node);
/* Appends the rules of a leftmost derivation, or fails for lack of work. The node must have
 * been counted, and the index be below its count. Among finitely many trees, those with earlier
 * rules and longer fronts come first: the nearest `if`, and operators grouped to the left. */
bool forest_derive(Arena *arena, const ParseForest *forest, ForestNode node, uint64_t index,
                   ProductionList *rules, Budget *budget);
