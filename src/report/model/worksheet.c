#include "report/model/worksheet.h"

#include "report/model/say.h"

enum {
    QUESTION_LEVEL = 2,
    MOST_FORM_ROWS = 200,
    MOST_FORM_COLUMNS = 60,
    /* In characters: what a line leaves beside the names of the rows. */
    FORM_WIDTH = 70,
    BLANK_GAP = 2,
    NARROWEST_BLANK = 3,
    WIDEST_BLANK = 14,
    ROUND_ROWS = 20,
};

void pose(Worksheet *sheet, const char *title, Text task) {
    sheet->question_count++;
    SAY_HEADING(sheet->document, QUESTION_LEVEL, "{0}. {1}", sheet->question_count, title);
    add_paragraph(sheet->document, task);
}

bool can_print_form(Worksheet *sheet, size_t rows, size_t columns) {
    const bool fits = rows <= MOST_FORM_ROWS && columns <= MOST_FORM_COLUMNS;
    if (!fits) {
        add_plain_paragraph(sheet->document,
                            _("The answer is too large for this sheet: use separate paper."));
    }
    return fits;
}

void add_blanks(Table *table, size_t count, size_t width) {
    table->is_form = true;
    for (size_t i = 0; i < count; i++) {
        table_cell(table, (Text){0})->blank_width = width;
    }
}

size_t blank_width(size_t count) {
    const size_t share = FORM_WIDTH / larger(count, 1);
    return smaller(larger(share, NARROWEST_BLANK + BLANK_GAP) - BLANK_GAP, WIDEST_BLANK);
}

size_t rows_to_offer(size_t needed) {
    return (needed / ROUND_ROWS + 1) * ROUND_ROWS;
}

void add_blank_grid(Worksheet *sheet, SymbolList rows, SymbolList columns) {
    if (!can_print_form(sheet, rows.count, columns.count)) {
        return;
    }
    Table *table = ADD_TITLED_TABLE(sheet->document, "");
    for (size_t i = 0; i < columns.count; i++) {
        table_cell(table, symbol_text(table->arena, columns.items[i]));
    }
    for (size_t i = 0; i < rows.count; i++) {
        table_row(table);
        table_cell(table, symbol_text(table->arena, rows.items[i]));
        add_blanks(table, columns.count, blank_width(columns.count));
    }
}

void add_blank_sets(Worksheet *sheet, SymbolList rows, const char *const *titles) {
    if (!can_print_form(sheet, rows.count, 1)) {
        return;
    }
    Table *table = add_titled_table(sheet->document, titles);
    for (size_t i = 0; i < rows.count; i++) {
        table_row(table);
        table_cell(table, symbol_text(table->arena, rows.items[i]));
        add_blanks(table, table->rows.items[0].count - 3, ROOM_FOR_YES);
        add_blanks(table, 2, ROOM_FOR_SET);
    }
}

void add_blank_rows(Worksheet *sheet, const char *const *titles, const size_t *widths,
                    size_t needed) {
    const size_t rows = rows_to_offer(needed);
    if (!can_print_form(sheet, rows, 1)) {
        return;
    }
    Table *table = add_titled_table(sheet->document, titles);
    for (size_t row = 0; row < rows; row++) {
        table_row(table);
        for (size_t column = 0; titles[column] != NULL; column++) {
            add_blanks(table, 1, widths[column]);
        }
    }
}
