#include "tui/draw/grid.h"

void draw_row_mark(Area row) {
    draw_string(area_part(row, 0, 0, 1, 1), "▸", ROLE_STRONG);
}

size_t grid_first_row(Area area, size_t row_count, size_t cursor_row, size_t scrolled_row) {
    return scroll_to_show(scrolled_row, minus(area.height, 1), row_count,
                          cursor_row == NONE ? scrolled_row : cursor_row);
}

/* The first of as many columns before `end` as fit the room; always at least one. */
static size_t first_fitting(const Grid *grid, size_t end, size_t room) {
    size_t first = end - 1;
    size_t used = grid->widths[first];
    while (first > grid->fixed_columns && used + GRID_GAP + grid->widths[first - 1] <= room) {
        used += GRID_GAP + grid->widths[--first];
    }
    return first;
}

static size_t end_of_fitting(const Grid *grid, size_t first, size_t room) {
    size_t end = first + 1;
    size_t used = grid->widths[first];
    while (end < grid->column_count && used + GRID_GAP + grid->widths[end] <= room) {
        used += GRID_GAP + grid->widths[end++];
    }
    return end;
}

static size_t first_column(const Grid *grid, size_t scrolled, size_t room) {
    const size_t cursor = grid->cursor.column;
    if (cursor != NONE && cursor >= grid->fixed_columns) {
        scrolled = clamp(scrolled, first_fitting(grid, cursor + 1, room), cursor);
    }
    return clamp(scrolled, grid->fixed_columns, first_fitting(grid, grid->column_count, room));
}

static void draw_cell(Area area, GridCell cell) {
    if (cell.text.count == 0) {
        return;
    }
    if (cell.text.items[0].role == ROLE_CONFLICT) {
        fill_area(area, (Style){ROLE_CONFLICT, cell.light});
    }
    const size_t x = cell.aligns_right ? minus(area.width, shown_width(area, cell.text)) : 0;
    draw_text(area_right_of(area, x), cell.text, cell.light);
}

/* Returns the room that is left. */
static Area draw_column(Area area, const Grid *grid, const GridWindow *window, size_t column) {
    const Area strip = area_part(area, 0, 0, grid->widths[column], area.height);
    draw_cell(area_row(strip, 0), grid->cell(grid->context, NONE, column));
    for (size_t row = window->first.row; row < window->end.row; row++) {
        const size_t y = 1 + row - window->first.row;
        draw_cell(area_row(strip, y), grid->cell(grid->context, row, column));
        add_target(area_part(area, 0, y, strip.width + GRID_GAP, 1), grid->on_click, row, column);
    }
    return area_right_of(area, strip.width + GRID_GAP);
}

GridWindow draw_grid(Area area, const Grid *grid, GridPlace *scroll) {
    GridWindow window = {0};
    window.first.row = grid_first_row(area, grid->row_count, grid->cursor.row, scroll->row);
    window.end.row = smaller(window.first.row + minus(area.height, 1), grid->row_count);
    window.overflow = rows_overflow(window.first.row, minus(area.height, 1), grid->row_count);
    if (grid->cursor.row != NONE && !grid->hides_row_mark) {
        draw_row_mark(area_row(area, 1 + grid->cursor.row - window.first.row));
    }
    Area room = area_right_of(area, 1);
    for (size_t column = 0; column < grid->fixed_columns; column++) {
        room = draw_column(room, grid, &window, column);
    }
    window.first.column = window.end.column = grid->column_count;
    if (grid->fixed_columns < grid->column_count) {
        window.first.column = first_column(grid, scroll->column, room.width);
        window.end.column = end_of_fitting(grid, window.first.column, room.width);
    }
    for (size_t column = window.first.column; column < window.end.column; column++) {
        room = draw_column(room, grid, &window, column);
    }
    if (window.first.column > grid->fixed_columns) {
        window.overflow.past[SIDE_LEFT] = BEYOND_MORE;
    }
    if (window.end.column < grid->column_count) {
        window.overflow.past[SIDE_RIGHT] = BEYOND_MORE;
    }
    *scroll = window.first;
    return window;
}
