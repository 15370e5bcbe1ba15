#include "engine/methods/bottom_up/stack.h"

typedef struct {
    const StackedTree *node;
    uint32_t depth;
} Visit;

typedef ARRAY(Visit) VisitList;

/* The top entry is the rightmost, so it is visited last. */
static void plan_visits(Arena *scratch, VisitList *pending, const StackedTree *top, size_t count,
                        uint32_t depth) {
    for (; count > 0; count--, top = subtree_below(top)) {
        ARRAY_PUSH(scratch, pending, (Visit){top, depth});
    }
}

ParseTree trees_of_stack(Arena *arena, const StackedTree *top) {
    Arena *scratch = arena_create();
    ParseTree forest = {0};
    VisitList pending = {0};
    plan_visits(scratch, &pending, top, top->entry.height - 1, 0);
    while (pending.count > 0) {
        const Visit visit = ARRAY_POP(&pending);
        const Production *rule = visit.node->rule;
        TreeNode node = tree_node(visit.node->entry.symbol, rule, visit.depth);
        node.token = visit.node->token;
        node.is_missing = rule == NULL && node.token == NO_TOKEN;
        ARRAY_PUSH(arena, &forest, node);
        if (rule != NULL && rule->rhs.count == 0) {
            ARRAY_PUSH(arena, &forest, tree_node(NULL, NULL, visit.depth + 1));
        } else if (rule != NULL) {
            plan_visits(scratch, &pending, visit.node->handle, rule->rhs.count, visit.depth + 1);
        }
    }
    arena_destroy(scratch);
    return forest;
}

size_t same_step(const Parse *parse, size_t step) {
    (void)parse;
    return step;
}
