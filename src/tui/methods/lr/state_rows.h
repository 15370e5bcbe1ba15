/* One state of an LR automaton as rows: the states that lead to it, its kernel, and its closure. */
#pragma once

#include "tui/draw/flow.h"
#include "tui/methods/lr/lr_screen.h"

typedef struct {
    const LrTable *table;
    size_t number;
    IndexList sources;
    LrItemList items;
    size_t kernel_count;
    /* What the items, their lookaheads and their actions would like to have. */
    size_t widths[FLOW_MOST_COLUMNS];
    size_t tight_action_width;
} StateRows;

/* Something in a row that can be selected. In an item's row they are the item, each lookahead, and
 * last its action. */
typedef struct {
    Subject subject;
    size_t leads_to; /* a state, or NONE */
} StateChoice;

typedef ARRAY(StateChoice) StateChoiceList;

StateRows state_rows(Arena *arena, const App *app, size_t number, IndexList sources);
size_t state_row_count(const StateRows *rows);
size_t row_of_item(const StateRows *rows, size_t item);
/* NONE for the row of the sources, and for the heading of the closure. */
size_t item_in_row(const StateRows *rows, size_t row);
/* The heading has none. */
StateChoiceList state_choices(Arena *arena, const StateRows *rows, size_t row);
size_t state_rows_width(const StateRows *rows);
/* It lasts as long as the scene. The cursor's column is a choice. */
Flow state_flow(const Scene *scene, const StateRows *rows, GridPlace cursor, Area area);
