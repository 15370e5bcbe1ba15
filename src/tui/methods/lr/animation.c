/* An LR parser's step in motion. A reduction ends by looking up the goto. */
#include "tui/methods/bottom_up/animation.h"

#include "engine/methods/lr/trace.h"
#include "tui/methods/lr/lr_screen.h"

enum { PHASE_GOTO = PHASE_AFTER_COLLAPSE };

static const LrStep *last_step(const App *app) {
    const size_t position = app->run.player.position;
    return position == 0 ? NULL : lr_step(app->run.parse, position - 1);
}

static size_t state_of(const StackNode *node) {
    return ((const StackedTree *)node)->state;
}

static size_t popped_count(const LrStep *step) {
    return step->kind == LR_STEP_REDUCE ? step->rule->rhs.count : step->kind == LR_STEP_POP ? 1 : 0;
}

static StackMove move_of_step(const Parse *parse, size_t index) {
    const LrStep *step = lr_step(parse, index);
    const bool shifts = step->kind == LR_STEP_SHIFT;
    const bool reduces = step->kind == LR_STEP_REDUCE;
    return (StackMove){
        .before = step->stack,
        .consulted_count = 1,
        .shifted = shifts ? automaton_of(parse->parser)->states.items[step->target].symbol : NULL,
        .reduces = reduces,
        .popped_count = popped_count(step),
        .pushes = shifts || reduces || step->kind == LR_STEP_ASSUME};
}

size_t lr_phase_count(const Parse *parse, size_t step) {
    return move_phase_count(move_of_step(parse, step));
}

StackPicture lr_stack_picture(const App *app) {
    StackPicture picture = moving_stack(app, move_of_step);
    picture.state_of = state_of;
    if (picture.pushed_count > 0 && animation_phase(app) != NONE) {
        picture.lacks_top_state = true;
        /* The goto is read from the state that the handle uncovered. */
        picture.lit_count = animation_phase(app) == PHASE_GOTO ? 2 : 1;
    }
    return picture;
}

Subject current_goto(const App *app) {
    const LrStep *step = last_step(app);
    if (step == NULL || step->kind != LR_STEP_REDUCE || animation_phase(app) < PHASE_GOTO) {
        return (Subject){0};
    }
    const StackedTree *uncovered = step->stack;
    for (size_t i = 0; i < step->rule->rhs.count; i++) {
        uncovered = subtree_below(uncovered);
    }
    return lr_cell_subject(uncovered->state, step->rule->lhs);
}
