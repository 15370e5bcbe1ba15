#include "tui/methods/bottom_up/animation.h"

enum { CARRYING_PHASES = 3 };

size_t move_phase_count(StackMove move) {
    if (move.shifted != NULL) {
        return PHASE_POP + CARRYING_PHASES;
    }
    return move.reduces ? (size_t)PHASES_OF_REDUCTION : (size_t)PHASE_CELL;
}

size_t animation_phase(const App *app) {
    return player_is_animating(&app->run.player) ? app->run.player.phase : NONE;
}

static StackPicture during_move(StackMove move, size_t phase) {
    StackPicture picture = {
        .top = &move.before->entry, .lit_count = move.consulted_count, .light = LIGHT_CURRENT};
    if (phase == NONE || phase < PHASE_POP) {
        return picture;
    }
    picture.lit_count = move.popped_count;
    if (move.shifted != NULL) {
        picture.arriving = move.shifted;
        picture.arriving_lift = PHASE_POP + CARRYING_PHASES - 1 - phase;
    }
    return picture;
}

StackPicture moving_stack(const App *app, MoveReader *move_of) {
    const Run *run = &app->run;
    const size_t phase = animation_phase(app);
    StackPicture picture = {.top = &move_of(run->parse, resting_step(app)).before->entry,
                            .light = phase == NONE ? LIGHT_LINKED : LIGHT_CURRENT};
    if (run->player.position == 0) {
        return picture;
    }
    const StackMove move = move_of(run->parse, run->player.position - 1);
    if (run->player.position == run->player.count ||
        phase < (move.reduces ? PHASE_COLLAPSE : NONE)) {
        return during_move(move, phase);
    }
    picture.popped = &move.before->entry;
    picture.popped_count = move.popped_count;
    picture.pushed_count = picture.lit_count = move.pushes ? 1 : 0;
    return picture;
}
