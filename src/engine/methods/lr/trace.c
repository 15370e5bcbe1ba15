#include "engine/methods/lr/trace.h"

const LrStep *lr_step(const Parse *parse, size_t step) {
    const LrTrace *trace = parse->trace;
    return &trace->steps.items[step];
}

LrPlace lr_step_place(const Parse *parse, size_t step) {
    const LrStep *taken = lr_step(parse, step);
    return (LrPlace){taken->stack->state,
                     taken->looks_at_error ? parse->analysis->grammar->error_token
                                           : parse->input->tokens.items[taken->position].terminal};
}

StepFacts lr_step_facts(const Parse *parse, size_t step) {
    static const StepEffect EFFECTS[] = {
        [LR_STEP_ERROR] = EFFECT_FAILS,          [LR_STEP_ACCEPT] = EFFECT_ACCEPTS,
        [LR_STEP_FINISH] = EFFECT_ENDS_RECOVERY, [LR_STEP_CONFLICT] = EFFECT_NEEDS_CHOICE,
        [LR_STEP_LIMIT] = EFFECT_GIVES_UP,
    };
    const LrStep *taken = lr_step(parse, step);
    return (StepFacts){.effect = EFFECTS[taken->kind],
                       .basis = (Basis)taken->basis,
                       .rule = taken->rule,
                       .position = taken->position,
                       .nodes_done = NONE};
}

typedef struct {
    const LrStackNode *node;
    uint32_t depth;
} Visit;

typedef ARRAY(Visit) VisitList;

/* The top entry is the rightmost, so it is visited last. */
static void plan_visits(Arena *scratch, VisitList *pending, const LrStackNode *top, size_t count,
                        uint32_t depth) {
    for (; count > 0; count--, top = lr_below(top)) {
        ARRAY_PUSH(scratch, pending, (Visit){top, depth});
    }
}

ParseTree lr_forest(Arena *arena, const Parse *parse, size_t step) {
    const LrStackNode *top = lr_step(parse, step)->stack;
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
