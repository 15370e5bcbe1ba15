#include "report/format/latex_table.h"

#include "report/format/columns.h"
#include "report/format/latex_text.h"
#include "report/format/palette.h"

/* In characters and lines. A short table may be wider than the page, since it can be scaled. */
enum { SHORT_TABLE_WIDTH = 120, SHORT_TABLE_HEIGHT = 45, LONG_TABLE_WIDTH = 92 };
/* In points. */
enum { LINE_WIDTH = 483, CHARACTER_WIDTH = 5, COLUMN_SLACK = 6, COLUMN_MARGINS = 9 };

typedef struct {
    Markup markup;
    const Table *table;
    const Column *columns;
    IndexList shown;
} Band;

static void write_row(const Band *band, size_t row) {
    StringBuilder *out = band->markup.out;
    string_append(out, row == 0 ? "\\rowcolor{black!7}" : "");
    for (size_t i = 0; i < band->shown.count; i++) {
        const TableCell cell = cell_at(band->table, row, band->shown.items[i]);
        string_append(out, i > 0 ? " & " : "");
        if (LOOKS[cell.tint].light != NULL) {
            string_append_format(out, "\\cellcolor{%s!%d}", LOOKS[cell.tint].name,
                                 cell.tint == ROLE_CONFLICT ? 25 : 12);
        }
        string_append(out, cell.aligns_right ? "\\hfill " : "");
        write_latex_text(band->markup, cell.text);
    }
    string_append(out, " \\\\ \\hline\n");
}

static void write_rows(const Band *band, const char *after_header) {
    string_append(band->markup.out, "}\n\\hline\n");
    write_row(band, 0);
    string_append(band->markup.out, after_header);
    for (size_t row = 1; row < band->table->rows.count; row++) {
        if (band_shows_row(band->table, band->shown, row)) {
            write_row(band, row);
        }
    }
}

static void write_short_band(const Band *band) {
    StringBuilder *out = band->markup.out;
    string_append(out, "\\begin{llfit}\\small\\begin{tabular}{|");
    for (size_t i = 0; i < band->shown.count; i++) {
        const Column column = band->columns[band->shown.items[i]];
        if (column.is_shrunk) {
            string_append_format(out, "P{%zupt}|", column.width * CHARACTER_WIDTH);
        } else {
            string_append(out, column.aligns_right ? "r|" : "l|");
        }
    }
    write_rows(band, "");
    string_append(out, "\\end{tabular}\\end{llfit}\n\n");
}

static size_t wanted_points(const Band *band, size_t index) {
    return band->columns[band->shown.items[index]].width * CHARACTER_WIDTH + COLUMN_SLACK;
}

/* With natural widths, longtable would line its header up only in a second run. */
static void write_long_band(const Band *band) {
    StringBuilder *out = band->markup.out;
    const size_t room = LINE_WIDTH - band->shown.count * COLUMN_MARGINS;
    size_t wanted = 0;
    for (size_t i = 0; i < band->shown.count; i++) {
        wanted += wanted_points(band, i);
    }
    string_append(out, "{\\small\\begin{longtable}{|");
    for (size_t i = 0; i < band->shown.count; i++) {
        string_append_format(out, "P{%zupt}|",
                             wanted_points(band, i) * room / larger(wanted, room));
    }
    write_rows(band, "\\endhead\n");
    string_append(out, "\\end{longtable}}\n\n");
}

static bool is_short(const Table *table, ColumnPlan plan) {
    size_t lines = 0;
    for (size_t row = 0; row < table->rows.count && lines <= SHORT_TABLE_HEIGHT; row++) {
        size_t height = 1;
        for (size_t i = 0; i < table->rows.items[row].count; i++) {
            const size_t width = text_width(cell_at(table, row, i).text);
            height = larger(height, width / (plan.columns.items[i].width + 1) + 1);
        }
        lines += height;
    }
    return lines <= SHORT_TABLE_HEIGHT;
}

void write_latex_table(Markup markup, const Table *table) {
    Arena *scratch = arena_create();
    ColumnPlan plan = plan_columns(scratch, table, SHORT_TABLE_WIDTH, markup.spelling);
    const bool fits_a_page = is_short(table, plan);
    if (!fits_a_page) {
        plan = plan_columns(scratch, table, LONG_TABLE_WIDTH, markup.spelling);
    }
    for (size_t i = 0; i < plan.bands.count; i++) {
        const Band band = {markup, table, plan.columns.items, plan.bands.items[i]};
        (fits_a_page ? write_short_band : write_long_band)(&band);
    }
    arena_destroy(scratch);
}
