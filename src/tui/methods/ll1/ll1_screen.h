/* The LL(1) method's row, and its parts. */
#pragma once

#include "engine/methods/ll1/table.h"
#include "tui/state/view.h"

extern const MethodScreen LL1_SCREEN;
extern const TableScreen LL1_TABLE_SCREEN;

extern const View LL1_TABLE_VIEW;
extern const View LL1_FILLING_VIEW;
extern const View CODE_VIEW;
extern const LessonStage *const LL1_LESSON[];

size_t ll1_table_width(App *app);
size_t ll1_table_height(const App *app);
bool ll1_table_shows_numbers(App *app);
Text ll1_hidden_cell_name(Arena *arena, const App *app, Subject subject);
/* Asks which rule to take at the conflict where the parse stands. */
void ask_for_rule(App *app);
/* Loads a sentence that leads to the conflict; if that one is loaded, its twin. */
void watch_ll1_conflict(App *app, Subject conflict);
