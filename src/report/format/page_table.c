#include "report/format/columns.h"
#include "report/format/page.h"
#include "report/model/wrap.h"

typedef struct {
    const Page *page;
    const Table *table;
    const Column *columns;
    IndexList shown;
} Band;

static Text styled_cell(Arena *arena, const Band *band, TableCell cell, bool is_header) {
    const Text text = displayable_text(arena, cell.text, band->page->spelling);
    for (size_t i = 0; i < text.count; i++) {
        Span *span = &text.items[i];
        if (cell.tint != ROLE_PLAIN) {
            span->role = cell.tint;
        } else if (is_header && span->role == ROLE_PLAIN) {
            span->role = ROLE_STRONG;
        }
    }
    return text;
}

static TextList cell_lines(Arena *arena, const Band *band, size_t row, size_t column) {
    const Text text = styled_cell(arena, band, cell_at(band->table, row, column), row == 0);
    if (band->columns[column].is_shrunk) {
        return text_wrapped(arena, text, band->columns[column].width);
    }
    Text *only = NEW(arena, Text);
    *only = text;
    return (TextList){only, 1, 0};
}

/* Spaces are owed until something follows them, so that no line ends in any. */
static Text row_line(Arena *arena, const Band *band, size_t row, const TextList *cells,
                     size_t index) {
    Text line = {0};
    size_t owed = 0;
    for (size_t i = 0; i < band->shown.count; i++) {
        const size_t column = band->shown.items[i];
        const Text part = index < cells[i].count ? cells[i].items[index] : (Text){0};
        const size_t width = text_width(part);
        const size_t padding = larger(band->columns[column].width, width) - width;
        const size_t before = cell_at(band->table, row, column).aligns_right ? padding : 0;
        if (width > 0) {
            add_spaces(arena, &line, owed + before);
            text_append(arena, &line, part);
        }
        owed = (width > 0 ? padding - before : owed + padding) + COLUMN_GAP;
    }
    return line;
}

static void lay_out_row(const Band *band, size_t row) {
    Arena *scratch = arena_create();
    TextList *cells = NEW_ARRAY(scratch, TextList, band->shown.count);
    size_t height = 0;
    for (size_t i = 0; i < band->shown.count; i++) {
        cells[i] = cell_lines(scratch, band, row, band->shown.items[i]);
        height = larger(height, cells[i].count);
    }
    for (size_t index = 0; index < height; index++) {
        put_line(band->page, row_line(scratch, band, row, cells, index));
    }
    arena_destroy(scratch);
}

static void underline_header(Arena *arena, const Band *band) {
    Text line = {0};
    for (size_t i = 0; i < band->shown.count; i++) {
        add_spaces(arena, &line, i > 0 ? COLUMN_GAP : 0);
        text_append(arena, &line,
                    ruler(arena, band->page, "─", band->columns[band->shown.items[i]].width));
    }
    put_line(band->page, line);
}

void lay_out_table(const Page *page, const Table *table) {
    Arena *scratch = arena_create();
    const ColumnPlan plan = plan_columns(scratch, table, page->width, page->spelling);
    for (size_t i = 0; i < plan.bands.count; i++) {
        const Band band = {page, table, plan.columns.items, plan.bands.items[i]};
        if (i > 0) {
            put_line(page, (Text){0});
        }
        lay_out_row(&band, 0);
        underline_header(scratch, &band);
        for (size_t row = 1; row < table->rows.count; row++) {
            if (band_shows_row(table, band.shown, row)) {
                lay_out_row(&band, row);
            }
        }
    }
    arena_destroy(scratch);
}
