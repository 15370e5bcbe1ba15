/* The rows of the four LR methods, and their parts. */
#pragma once

#include "report/methods/lr/notation.h"
#include "tui/state/view.h"

extern const MethodScreen LR_SCREENS[LR_KIND_COUNT];

/* table.c */
extern const View LR_TABLE_VIEW;
size_t lr_table_width(App *app);
size_t lr_table_height(const App *app);
Text lr_hidden_cell_name(Arena *arena, const App *app, Subject cell);
/* If the automaton is not complete, says so in the area and returns true. */
bool refuse_unfinished(const App *app, Area area);

/* state.c */
extern const View LR_STATE_VIEW;

/* links.c */
/* NULL for a complete item. */
const Symbol *symbol_after_dot(const Production *rule, size_t dot);
/* ACTION[state, symbol] or GOTO[state, symbol] */
Subject lr_cell_subject(size_t state, const Symbol *symbol);
/* The terminals on which the state reduces by the rule, or accepts; zeroed if there are none. */
Bitset reducing_terminals(Arena *arena, const LrAutomaton *automaton, size_t state,
                          const Production *rule);
bool is_lr_linked(const Parser *parser, Subject subject, Subject item);
/* The state to show for a subject: `current`, unless another suits it better. */
size_t state_for_subject(const LrAutomaton *automaton, Subject subject, size_t current);

/* animation.c */
size_t lr_phase_count(const Parse *parse, size_t step);
StackPicture lr_stack_picture(const App *app);
/* The GOTO cell of the reduction on screen, once its turn has come; or else SUBJECT_NONE. */
Subject current_goto(const App *app);

/* choosing.c */
void ask_for_lr_action(App *app);
void watch_lr_conflict(App *app, Subject conflict);
