#include "tui/methods/lr/masking.h"

LrProgress finished_progress(const LrAutomaton *automaton) {
    return (LrProgress){.state = automaton->states.count, .found = automaton->states.count};
}

size_t visible_states(const App *app) {
    return app->mask == NULL ? shown_automaton(app)->states.count : app->mask->built.found;
}

LrProgress visible_part(const App *app, size_t state) {
    const RevealMask *mask = app->mask;
    const LrAutomaton *automaton = shown_automaton(app);
    LrProgress part = {state, NONE, NONE, NONE, visible_states(app)};
    if (mask != NULL && state == mask->built.state) {
        part = mask->built;
    } else if (mask != NULL && state > mask->built.state) {
        const size_t kernel = state < part.found ? automaton->states.items[state].kernel.count : 0;
        part = (LrProgress){state, kernel, kernel, 0, part.found};
    }
    /* LALR(1) builds the LR(0) states, and gets their lookaheads afterwards. */
    if (mask != NULL && automaton->kind == LR_LALR && state >= mask->merged_states) {
        part.lookaheads = 0;
    }
    return part;
}

bool is_state_visible(const App *app, size_t state) {
    const LrProgress part = visible_part(app, state);
    return part.gotos == NONE && part.lookaheads == NONE;
}

bool is_row_visible(const App *app, size_t state) {
    return app->mask == NULL || state < app->mask->filling_steps;
}

bool is_cell_visible(const App *app, Subject cell) {
    return is_row_visible(app, cell.state) || was_pointed_at(app->mask, cell);
}
