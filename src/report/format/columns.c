#include "report/format/columns.h"

enum { NARROWEST = 18, WIDEST_ALIGNED = 400 };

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

/* Wrapping a cell more tightly reads worse than continuing the table below. A short one may take
 * about two lines, if that breaks none of its symbols. */
static size_t narrowest_for(Text text, size_t width) {
    size_t narrowest = width / 2 + 1;
    for (size_t i = 0; i < text.count; i++) {
        narrowest = larger(narrowest, string_width(text.items[i].string));
    }
    return smaller(narrowest, NARROWEST);
}

static void measure_row(ColumnPlan *plan, TableRow row, size_t page_width, Spelling spelling) {
    Arena *scratch = arena_create();
    for (size_t i = 0; i < row.count; i++) {
        const Text text = displayable_text(scratch, row.items[i].text, spelling);
        const size_t blank = row.items[i].blank_width;
        const size_t width = larger(text_width(text), blank);
        PlannedColumn *column = &plan->columns.items[i];
        if (width <= WIDEST_ALIGNED || page_width != NONE) {
            column->width = larger(column->width, width);
        }
        column->narrowest =
            larger(column->narrowest, blank > 0 ? blank : narrowest_for(text, width));
        column->aligns_right = column->aligns_right || row.items[i].aligns_right;
    }
    arena_destroy(scratch);
}

static size_t capped_width(PlannedColumn column, size_t cap) {
    return smaller(column.width, larger(cap, column.narrowest));
}

static size_t width_when_capped(const ColumnPlan *plan, size_t count, size_t cap) {
    size_t total = 0;
    for (size_t i = 0; i < count; i++) {
        total += capped_width(plan->columns.items[i], cap) + (i > 0 ? COLUMN_GAP : 0);
    }
    return total;
}

static void shrink(ColumnPlan *plan, size_t begin, size_t end, size_t cap) {
    for (PlannedColumn *column = plan->columns.items + begin; column < plan->columns.items + end;
         column++) {
        const size_t width = capped_width(*column, cap);
        column->is_shrunk = width < column->width;
        column->width = width;
    }
}

/* The widest columns give way until all fit side by side, or else until each fits a band. */
static void shrink_to_fit(ColumnPlan *plan, size_t names, size_t width) {
    const size_t count = plan->columns.count;
    if (width_when_capped(plan, count, 0) <= width) {
        size_t cap = width;
        while (width_when_capped(plan, count, cap) > width) {
            cap--;
        }
        shrink(plan, 0, count, cap);
        return;
    }
    shrink(plan, 0, names, width / 3);
    const size_t taken = width_when_capped(plan, names, NONE) + COLUMN_GAP;
    shrink(plan, names, count, larger(width, taken) - taken);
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
    ColumnPlan plan = {.columns = {NEW_ARRAY(arena, PlannedColumn, count), count, 0}};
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
    bool shows = row == 0 || table->is_form || band.count <= names || band.items[names] == names;
    for (size_t i = names; i < band.count && !shows; i++) {
        shows = cell_at(table, row, band.items[i]).text.count > 0;
    }
    return shows;
}

static const char *group_title(const Table *table, size_t column) {
    const char *title = "";
    for (size_t i = 0; i < table->groups.count && table->groups.items[i].first <= column; i++) {
        title = table->groups.items[i].title;
    }
    return title;
}

GroupSpanList group_spans(Arena *arena, const Table *table, IndexList band) {
    GroupSpanList spans = {0};
    for (size_t i = 0; table->groups.count > 0 && i < band.count; i++) {
        const char *title = group_title(table, band.items[i]);
        if (i == 0 || !string_equals(ARRAY_LAST(&spans).title, title)) {
            ARRAY_PUSH(arena, &spans, (GroupSpan){title, 0});
        }
        ARRAY_LAST(&spans).count++;
    }
    return spans;
}
