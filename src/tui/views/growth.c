#include "tui/views/growth.h"

bool update_growth(Growth *growth, const App *app, size_t step) {
    const Trace *trace = app->run.trace;
    const size_t fullest = fullest_step(trace, step);
    const Step *state = &trace->steps.items[step];
    growth->done = state->kind == STEP_ACCEPT ? NONE : state->node;
    if (growth->arena != NULL && growth->fullest_step == fullest) {
        return false;
    }
    release_growth(growth);
    growth->arena = arena_create();
    growth->fullest_step = fullest;
    growth->tree = tree_at_step(growth->arena, trace, fullest);
    return true;
}

void release_growth(Growth *growth) {
    arena_destroy(growth->arena);
    growth->arena = NULL;
}

bool has_drawable_tree(const App *app) {
    return app->run.player.count <= MOST_STEPS_WITH_TREE;
}

bool refuse_large_tree(const App *app, Area area) {
    if (!has_drawable_tree(app)) {
        draw_wrapped(area_right_of(area, 1),
                     SAY(area.surface->arena, _("This view shows parses of up to {0} steps."),
                         (size_t)MOST_STEPS_WITH_TREE));
    }
    return !has_drawable_tree(app);
}
