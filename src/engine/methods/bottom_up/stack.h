/* The stack of a parser that shifts and reduces. It is never changed, so steps can share it. */
#pragma once

#include "engine/parse/method.h"

/* An entry of the stack, which is also the root of its subtree. The bottom one is $. */
typedef struct StackedTree StackedTree;
struct StackedTree {
    StackNode entry; /* its `depth` is not used */
    /* An LR parser's state; or the Relation on which a terminal was shifted. */
    uint32_t state;
    /* Of a shifted terminal; NO_TOKEN for a nonterminal, or what recovery made up. */
    uint32_t token;
    /* Of a reduced nonterminal: the rule, and the stack whose top entries are its children. */
    const Production *rule;
    const StackedTree *handle;
};

static inline const StackedTree *subtree_below(const StackedTree *node) {
    return (const StackedTree *)node->entry.below;
}

/* A tree for each entry of the stack, from the bottom up; none at first. */
ParseTree trees_of_stack(Arena *arena, const StackedTree *top);
/* For a method's `fullest_step`. These trees change with every step, so none is a part of a later
 * one. */
size_t same_step(const Parse *parse, size_t step);
