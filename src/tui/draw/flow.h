/* Rows of items that wrap within their columns, so that a row is as tall as it needs to be. Only
 * the rows near the cursor are asked for. */
#pragma once

#include "tui/draw/grid.h"

enum { FLOW_MOST_COLUMNS = 3 };
/* In place of a column, for the items of a row that has the whole width to itself. */
enum { FLOW_WHOLE_ROW = FLOW_MOST_COLUMNS };

typedef struct {
    Text text;
    size_t column;
    Light light;
    /* What a click on it reports, beside the row; NONE if it cannot be chosen. */
    size_t choice;
    bool starts_line;
} FlowItem;

typedef ARRAY(FlowItem) FlowRow;

typedef struct {
    size_t row_count;
    size_t widths[FLOW_MOST_COLUMNS];
    size_t gaps[FLOW_MOST_COLUMNS]; /* after each column */
    FlowRow (*row)(Arena *arena, const void *context, size_t row);
    const void *context;
    /* A row, and the choice in it that is kept in view. */
    GridPlace cursor;
    bool marks_cursor;
    /* A line stands before the second column, in the rows that have something there. */
    bool has_divider;
    ClickHandler *on_click;
} Flow;

/* `scroll` is the first row in view, and is kept between frames. */
Overflow draw_flow(Area area, const Flow *flow, size_t *scroll);
/* The first row that draw_flow will show. */
size_t flow_first_row(Area area, const Flow *flow, size_t scrolled);
/* The lines that all rows take, counted no further than `most`. */
size_t flow_height(Area area, const Flow *flow, size_t most);
void flow_add(Arena *arena, FlowRow *row, size_t column, Text text);
