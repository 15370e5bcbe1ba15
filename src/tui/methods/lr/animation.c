/* A step in motion. Each begins with the top state, and then its cell. After that
 *
 *     a shift        carries the token down onto the stack
 *     a reduction    lights the handle, puts its left side in its place, and looks up the goto */
#include "engine/methods/lr/trace.h"
#include "tui/methods/lr/lr_screen.h"
#include "tui/state/run.h"

enum { CARRYING_PHASES = 3 };
/* The handle stays lit for two phases, since it is what a reduction is about. */
enum {
    PHASE_HANDLE = PHASE_POP,
    PHASE_COLLAPSE = PHASE_HANDLE + 2,
    PHASE_GOTO,
    PHASES_OF_REDUCTION
};

size_t lr_phase_count(const Parse *parse, size_t step) {
    switch (lr_step(parse, step)->kind) {
    case LR_STEP_SHIFT:
        return PHASE_POP + CARRYING_PHASES;
    case LR_STEP_REDUCE:
        return PHASES_OF_REDUCTION;
    default:
        return PHASE_CELL;
    }
}

/* NONE once the step is at rest. */
static size_t current_phase(const App *app) {
    return player_is_animating(&app->run.player) ? app->run.player.phase : NONE;
}

static const LrStep *last_step(const App *app) {
    const size_t position = app->run.player.position;
    return position == 0 ? NULL : lr_step(app->run.parse, position - 1);
}

static size_t state_of(const StackNode *node) {
    return ((const LrStackNode *)node)->state;
}

static size_t popped_count(const LrStep *step) {
    return step->kind == LR_STEP_REDUCE ? step->rule->rhs.count : step->kind == LR_STEP_POP ? 1 : 0;
}

static StackPicture during_step(const App *app, const LrStep *step, size_t phase) {
    StackPicture picture = {.top = &step->stack->entry, .lit_count = 1, .light = LIGHT_CURRENT};
    if (phase == NONE || phase < PHASE_POP) {
        return picture;
    }
    picture.lit_count = popped_count(step);
    if (step->kind == LR_STEP_SHIFT) {
        picture.arriving = automaton_of(app->run.parse->parser)->states.items[step->target].symbol;
        picture.arriving_lift = PHASE_POP + CARRYING_PHASES - 1 - phase;
    }
    return picture;
}

static StackPicture after_step(const App *app, const LrStep *step, size_t phase) {
    StackPicture picture = {.top = &lr_step(app->run.parse, resting_step(app))->stack->entry,
                            .light = phase == NONE ? LIGHT_LINKED : LIGHT_CURRENT};
    if (step == NULL) {
        return picture;
    }
    const bool pushes =
        step->kind == LR_STEP_SHIFT || step->kind == LR_STEP_REDUCE || step->kind == LR_STEP_ASSUME;
    picture.popped = &step->stack->entry;
    picture.popped_count = popped_count(step);
    picture.pushed_count = pushes ? 1 : 0;
    /* The goto is read from the state that the handle uncovered. */
    picture.lit_count = phase == PHASE_GOTO ? 2 : picture.pushed_count;
    picture.lacks_top_state = phase != NONE;
    return picture;
}

StackPicture lr_stack_picture(const App *app) {
    const LrStep *step = last_step(app);
    const size_t phase = current_phase(app);
    const bool is_last = app->run.player.position == app->run.player.count;
    const bool is_unchanged =
        step != NULL && (is_last || phase < (step->kind == LR_STEP_REDUCE ? PHASE_COLLAPSE : NONE));
    StackPicture picture = (is_unchanged ? during_step : after_step)(app, step, phase);
    picture.state_of = state_of;
    return picture;
}

Subject current_goto(const App *app) {
    const LrStep *step = last_step(app);
    if (step == NULL || step->kind != LR_STEP_REDUCE || current_phase(app) < PHASE_GOTO) {
        return (Subject){0};
    }
    const LrStackNode *uncovered = step->stack;
    for (size_t i = 0; i < step->rule->rhs.count; i++) {
        uncovered = lr_below(uncovered);
    }
    return lr_cell_subject(uncovered->state, step->rule->lhs);
}
