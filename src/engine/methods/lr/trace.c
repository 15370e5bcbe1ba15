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

ParseTree lr_forest(Arena *arena, const Parse *parse, size_t step) {
    return trees_of_stack(arena, lr_step(parse, step)->stack);
}
