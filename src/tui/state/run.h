/* The parse on screen, and the user's choices at its conflicts. */
#pragma once

#include "tui/state/app.h"

/* The first phases of a step's animation. A prediction then has one for each push. */
enum { PHASE_TOP, PHASE_CELL, PHASE_POP };

/* Sets the input, or with NULL a sample sentence, and goes to the start of its parse. */
void set_input(App *app, const char *text);
/* Parses again with no choices made, and stays at the same step if there still is one. */
void parse_afresh(App *app);
/* Makes it the usual method, and goes to the start of its parse of the same input. */
void switch_method(App *app, const MethodScreen *method);
/* Goes to the start of the general parser's parse if that finds several trees, and otherwise
 * changes nothing. Either way it returns that parse, which lasts to the end of the event. */
const Parse *parse_for_several_trees(App *app, const MethodScreen *general);
/* Goes to the start of the parse by the table that is shown, without recovery, as lessons need. */
void rewind_table_parser(App *app);
/* To be called after the run's player has moved. Stepping back takes back the later choices. */
void run_moved(App *app, PlayerMove move);

/* Whether the current step is a conflict that the user has to settle. */
bool run_awaits_choice(const App *app);
void choose_rule(App *app, const Production *rule);
/* Parses the text by the table, asking at every conflict, and stops at the first after `choices`.
 */
void play_to_conflict(App *app, const char *text, ProductionList choices);

/* The last step taken, and the cell that it looked at. Both are zeroed before the first step. */
StepFacts current_step(const App *app);
Subject current_cell(const App *app);
/* The step whose state is on screen when nothing moves: the one after the current step. */
size_t resting_step(const App *app);
StackSide stack_side(const App *app);
