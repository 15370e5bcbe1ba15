#include "engine/parse/tree.h"

#include "engine/methods/top_down/recorder.h"

static TreeNode node_of(const Symbol *symbol, const Production *rule, uint32_t depth) {
    return (TreeNode){.symbol = symbol, .rule = rule, .depth = depth, .token = NO_TOKEN};
}

static void place_node(TreeNode *nodes, const Step *step) {
    if (step->kind != STEP_PREDICT && step->kind != STEP_MATCH && step->kind != STEP_POP) {
        return;
    }
    TreeNode *node = &nodes[step->node];
    *node = node_of(step->stack->symbol, step->rule, step->stack->depth);
    node->token = step->kind == STEP_MATCH ? step->position : NO_TOKEN;
    node->is_missing = step->kind == STEP_POP;
    if (step->kind == STEP_PREDICT && step->rule->rhs.count == 0) {
        node[1] = node_of(NULL, NULL, node->depth + 1);
    }
}

ParseTree tree_at_step(Arena *arena, const Trace *trace, size_t step) {
    const Step *steps = trace->steps.items;
    const size_t count = (size_t)steps[step].node + steps[step].stack->height - 1;
    TreeNode *nodes = NEW_ARRAY(arena, TreeNode, count);
    for (uint32_t i = steps[step].previous; i != NO_STEP; i = steps[i].previous) {
        place_node(nodes, &steps[i]);
    }
    TreeNode *pending = nodes + steps[step].node;
    for (const StackNode *entry = steps[step].stack; entry->below != NULL; entry = entry->below) {
        *pending++ = node_of(entry->symbol, NULL, entry->depth);
    }
    return (ParseTree){nodes, count, 0};
}

size_t fullest_step(const Trace *trace, size_t step) {
    if (trace->parser != PARSER_BACKTRACK) {
        return trace->steps.count - 1;
    }
    while (step + 1 < trace->steps.count && trace->steps.items[step].kind != STEP_UNDO) {
        step++;
    }
    return step;
}

ParseTree tree_of_derivation(Arena *arena, ProductionList rules) {
    Arena *scratch = arena_create();
    ParseTree tree = {0};
    const StackNode *stack =
        rules.count == 0 ? NULL : stack_push(scratch, NULL, rules.items[0]->lhs, 0);
    uint32_t tokens = 0;
    for (size_t used = 0; stack != NULL;) {
        TreeNode node = node_of(stack->symbol, NULL, stack->depth);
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
