#include "engine/parse/tree.h"

const StackNode *stack_push(Arena *arena, const StackNode *below, const Symbol *symbol,
                            uint32_t depth) {
    StackNode *node = NEW(arena, StackNode);
    *node = (StackNode){symbol, below, below == NULL ? 1 : below->height + 1, depth};
    return node;
}

TreeNode tree_node(const Symbol *symbol, const Production *rule, uint32_t depth) {
    return (TreeNode){.symbol = symbol, .rule = rule, .depth = depth, .token = NO_TOKEN};
}

ParseTree tree_of_derivation(Arena *arena, ProductionList rules) {
    Arena *scratch = arena_create();
    ParseTree tree = {0};
    const StackNode *stack =
        rules.count == 0 ? NULL : stack_push(scratch, NULL, rules.items[0]->lhs, 0);
    uint32_t tokens = 0;
    for (size_t used = 0; stack != NULL;) {
        TreeNode node = tree_node(stack->symbol, NULL, stack->depth);
        stack = stack->below;
        if (node.symbol != NULL && node.symbol->is_terminal) {
            node.token = tokens++;
        } else if (node.symbol != NULL) {
            node.rule = rules.items[used++];
            const SymbolList rhs = node.rule->rhs;
            for (size_t i = larger(rhs.count, 1); i-- > 0;) {
                stack =
                    stack_push(scratch, stack, i < rhs.count ? rhs.items[i] : NULL, node.depth + 1);
            }
        }
        ARRAY_PUSH(arena, &tree, node);
    }
    arena_destroy(scratch);
    return tree;
}

size_t trees_part_at(ParseTree a, ParseTree b) {
    for (size_t i = 0; i < smaller(a.count, b.count); i++) {
        if (a.items[i].rule != b.items[i].rule) {
            return i;
        }
    }
    return NONE;
}
