#include "tui/methods/top_down/animation.h"

#include "engine/methods/top_down/trace.h"
#include "tui/state/run.h"

enum { MOST_ANIMATED_PUSHES = 8 };

size_t top_down_phase_count(const Parse *parse, size_t step_index) {
    const Step *step = top_down_step(parse, step_index);
    if (step->kind == STEP_PREDICT) {
        return PHASE_POP + smaller(step->rule->rhs.count, MOST_ANIMATED_PUSHES);
    }
    return PHASE_CELL;
}

StackPicture top_down_stack_picture(const App *app) {
    const Player *player = &app->run.player;
    const Step *step =
        player->position == 0 ? NULL : top_down_step(app->run.parse, player->position - 1);
    const bool is_animating = player_is_animating(player);
    if (step != NULL &&
        ((is_animating && player->phase < PHASE_POP) || player->position == player->count)) {
        return (StackPicture){.top = step->stack, .lit_count = 1, .light = LIGHT_CURRENT};
    }
    StackPicture picture = {.top = top_down_step(app->run.parse, resting_step(app))->stack,
                            .light = LIGHT_LINKED};
    if (step != NULL &&
        (step->kind == STEP_PREDICT || step->kind == STEP_MATCH || step->kind == STEP_POP)) {
        picture.popped = step->stack;
        picture.popped_count = 1;
    }
    if (step == NULL || step->kind != STEP_PREDICT) {
        return picture;
    }
    picture.lit_count = step->rule->rhs.count;
    while (is_animating && picture.lit_count > player->phase - PHASE_POP) {
        picture.top = picture.top->below;
        picture.lit_count--;
    }
    picture.pushed_count = picture.lit_count;
    return picture;
}
