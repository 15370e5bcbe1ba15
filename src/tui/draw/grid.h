/* A table that scrolls under its header row and its fixed columns. Only visible cells are asked
 * for. Like the other widgets, it keeps its area's first column for the ▸ of the current row. */
#pragma once

#include "tui/draw/box.h"

enum { GRID_GAP = 2 };

typedef struct {
    size_t row;
    size_t column;
} GridPlace;

typedef struct {
    Text text;
    Light light;
    bool aligns_right;
} GridCell;

typedef struct {
    size_t row_count;
    size_t column_count;
    size_t fixed_columns;
    const size_t *widths;
    /* The header's row is NONE. */
    GridCell (*cell)(const void *context, size_t row, size_t column);
    const void *context;
    /* Kept in view, unless NONE. */
    GridPlace cursor;
    ClickHandler *on_click;
    bool hides_row_mark;
} Grid;

/* The scrolling rows and columns that were drawn whole. */
typedef struct {
    GridPlace first;
    GridPlace end;
    Overflow overflow;
} GridWindow;

/* `scroll` is the first scrolling row and column in view, and is kept between frames. */
GridWindow draw_grid(Area area, const Grid *grid, GridPlace *scroll);
/* The first row that draw_grid will show, for callers that size columns by what is in view. */
size_t grid_first_row(Area area, size_t row_count, size_t cursor_row, size_t scrolled_row);
void draw_row_mark(Area row);
