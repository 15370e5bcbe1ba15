#include "report/format/columns.h"

/* Wrapping cells to less than NARROWEST reads worse than continuing the table below. */
enum { NARROWEST = 16, WIDEST_ALIGNED = 400 };

size_t column_count(const Table *table) {
    size_t count = 0;
    for (size_t row = 0; row < table->rows.count; row++) {
        count = larger(count, table->rows.items[row].count);
    }
    return count;
}

TableCell cell_at(const Table *table, size_t row, size_t column) {
    const TableRow cells = table->rows.items[row];
    return column < cells.count ? cells.items[column] : (TableCell){0};
}

static void measure_row(ColumnPlan *plan, TableRow row, size_t page_width, Spelling spelling) {
    Arena *scratch = arena_create();
    for (size_t i = 0; i < row.count; i++) {
        const size_t width = text_width(displayable_text(scratch, row.items[i].text, spelling));
        Column *column = &plan->columns.items[i];
        if (width <= WIDEST_ALIGNED || page_width != NONE) {
            column->width = larger(column->width, width);
        }
        column->aligns_right = column->aligns_right || row.items[i].aligns_right;
    }
    arena_destroy(scratch);
}

static size_t width_when_capped(const ColumnPlan *plan, size_t count, size_t cap) {
    size_t total = 0;
    for (size_t i = 0; i < count; i++) {
        total += smaller(plan->columns.items[i].width, cap) + (i > 0 ? COLUMN_GAP : 0);
    }
    return total;
}

/* The widest that a column may be for all to fit side by side, or NONE if there is no such cap. */
static size_t fitting_cap(const ColumnPlan *plan, size_t width) {
    const size_t count = plan->columns.count;
    if (width_when_capped(plan, count, NARROWEST) > width) {
        return NONE;
    }
    size_t cap = width;
    while (width_when_capped(plan, count, cap) > width) {
        cap--;
    }
    return cap;
}

static void shrink(ColumnPlan *plan, size_t begin, size_t end, size_t cap) {
    for (size_t i = begin; i < end; i++) {
        if (plan->columns.items[i].width > cap) {
            plan->columns.items[i] = (Column){.width = cap, .is_shrunk = true};
        }
    }
}

static void shrink_to_fit(ColumnPlan *plan, size_t names, size_t width) {
    const size_t cap = fitting_cap(plan, width);
    if (cap != NONE) {
        shrink(plan, 0, plan->columns.count, cap);
        return;
    }
    shrink(plan, 0, names, larger(width / 3, NARROWEST));
    const size_t taken = width_when_capped(plan, names, NONE) + COLUMN_GAP;
    shrink(plan, names, plan->columns.count, larger(width, taken + NARROWEST) - taken);
}

static void split_into_bands(Arena *arena, ColumnPlan *plan, size_t names, size_t width) {
    size_t next = names;
    do {
        IndexList band = {0};
        for (size_t i = 0; i < names; i++) {
            ARRAY_PUSH(arena, &band, i);
        }
        size_t used = width_when_capped(plan, names, NONE);
        for (; next < plan->columns.count; next++) {
            used += plan->columns.items[next].width + (band.count > 0 ? COLUMN_GAP : 0);
            if (used > width && band.count > names) {
                break;
            }
            ARRAY_PUSH(arena, &band, next);
        }
        ARRAY_PUSH(arena, &plan->bands, band);
    } while (next < plan->columns.count);
}

ColumnPlan plan_columns(Arena *arena, const Table *table, size_t width, Spelling spelling) {
    const size_t count = column_count(table);
    const size_t names = smaller(table->header_columns, count);
    ColumnPlan plan = {.columns = {NEW_ARRAY(arena, Column, count), count, 0}};
    for (size_t row = 0; row < table->rows.count; row++) {
        measure_row(&plan, table->rows.items[row], width, spelling);
    }
    if (width_when_capped(&plan, count, NONE) > width) {
        shrink_to_fit(&plan, names, width);
    }
    if (count > 0) {
        split_into_bands(arena, &plan, names, width);
    }
    return plan;
}

bool band_shows_row(const Table *table, IndexList band, size_t row) {
    const size_t names = table->header_columns;
    bool shows = row == 0 || band.count <= names || band.items[names] == names;
    for (size_t i = names; i < band.count && !shows; i++) {
        shows = cell_at(table, row, band.items[i]).text.count > 0;
    }
    return shows;
}
