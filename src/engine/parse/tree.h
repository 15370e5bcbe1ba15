/* Parse trees, whole or still growing. */
#pragma once

#include "engine/methods/top_down/trace.h"

typedef struct {
    const Symbol *symbol;   /* NULL for the leaf ε */
    const Production *rule; /* NULL for a leaf, and for a nonterminal not yet expanded */
    uint32_t depth;
    uint32_t token;  /* of a matched terminal, in the input's `tokens`; else NO_TOKEN */
    bool is_missing; /* recovery popped it */
} TreeNode;

#define NO_TOKEN UINT32_MAX

/* The nodes in preorder. */
typedef ARRAY(TreeNode) ParseTree;

/* The tree before a step's action, in time linear in its size. */
ParseTree tree_at_step(Arena *arena, const Trace *trace, size_t step);
/* The last step that the tree of `step` grows into without shrinking. Up to there, the tree of a
 * step is the children of the first `node` nodes of that later tree, and its root. */
size_t fullest_step(const Trace *trace, size_t step);
/* The tree of a complete leftmost derivation. */
ParseTree tree_of_derivation(Arena *arena, ProductionList rules);
/* The first node, in preorder, that two trees expand by different rules; or NONE. */
size_t trees_part_at(ParseTree a, ParseTree b);
