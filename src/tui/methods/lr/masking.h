/* What the App's mask leaves to be seen of an automaton and its table. */
#pragma once

#include "tui/methods/lr/lr_screen.h"

static inline const LrAutomaton *shown_automaton(const App *app) {
    return automaton_of(shown_table(app));
}

LrProgress finished_progress(const LrAutomaton *automaton);
/* How many states have been found. */
size_t visible_states(const App *app);
/* How much there is of one state. A count may be NONE, for all. */
LrProgress visible_part(const App *app, size_t state);
/* Whether it has all its items, lookaheads and transitions. */
bool is_state_visible(const App *app, size_t state);
bool is_row_visible(const App *app, size_t state);
bool is_cell_visible(const App *app, Subject cell);
