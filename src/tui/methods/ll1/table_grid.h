/* Draws the LL(1) table, for the views that show it. */
#pragma once

#include "tui/draw/grid.h"
#include "tui/state/scene.h"

typedef struct {
    /* Rows are nonterminals and columns are terminals, both from 0. */
    GridPlace cursor;
    GridPlace scroll;
    size_t page;
    bool shows_numbers;
    size_t name_width;
    /* By terminal. With right sides; NULL in a table too large to measure. */
    size_t *rule_widths;
    size_t *number_widths;
} TableGrid;

void measure_table(const App *app, TableGrid *table, Arena *arena);
/* With right sides in its cells; for a table too large to measure, more than any screen has. */
size_t natural_width(const App *app, const TableGrid *table);
/* A click reports the column of the grid, which is one more than the terminal's. */
Overflow draw_table(const Scene *scene, TableGrid *table, const RevealMask *mask, Area area,
                    ClickHandler *on_click);
/* The first column that a rule enters, or `otherwise`. */
size_t first_column_of(const App *app, const Production *rule, size_t otherwise);

/* Whether the cell may hold more than is shown. */
bool mask_hides_cell(const RevealMask *mask, const Grammar *grammar, Cell cell);
