/* Parse trees, whole or still growing. */
#pragma once

#include "engine/grammar/grammar.h"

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

typedef struct {
    bool is_infinite;
    uint64_t exact; /* UINT64_MAX if there are that many or more */
    double approximate;
} TreeCount;

/* A stack that is never changed, so that the steps of a parse or a derivation can share it. */
typedef struct StackNode StackNode;
struct StackNode {
    const Symbol *symbol;
    const StackNode *below; /* NULL at the bottom */
    uint32_t height;        /* 1 at the bottom */
    uint32_t depth;         /* in the parse tree */
};

const StackNode *stack_push(Arena *arena, const StackNode *below, const Symbol *symbol,
                            uint32_t depth);

/* One that has no token. */
TreeNode tree_node(const Symbol *symbol, const Production *rule, uint32_t depth);
/* The tree of a complete leftmost derivation. */
ParseTree tree_of_derivation(Arena *arena, ProductionList rules);
/* The first node, in preorder, that two trees expand by different rules; or NONE. */
size_t trees_part_at(ParseTree a, ParseTree b);
