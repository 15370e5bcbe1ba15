#include "report/parse/long_table.h"

#include "report/analysis/row_limit.h"
#include "report/model/say.h"

enum {
    MOST_ROWS = 10000,
    LAST_ROWS = 100,
    EXERCISE_TOKENS = 24,
    EXERCISE_ROWS = 1000,
    FEW_SYMBOLS = 8
};

Table *add_headed_table(Document *document, const char *const *headers, size_t count) {
    Table *table = add_titled_table(document, headers, count);
    table->rows.items[0].items[0].aligns_right = true;
    return table;
}

void start_row(Table *table, Text number) {
    table_row(table);
    table_cell(table, number)->aligns_right = true;
}

size_t next_row(Table *table, size_t row, size_t count) {
    if (count <= MOST_ROWS || row + 1 != MOST_ROWS - LAST_ROWS) {
        return row + 1;
    }
    start_row(table, text_of(table->arena, ROLE_FAINT, "…"));
    return count - LAST_ROWS;
}

void add_note(Document *document, Text note) {
    add_paragraph(document, text_with_role(document->arena, note, ROLE_NOTE));
}

void note_rows_left_out(Document *document, size_t count) {
    if (count > MOST_ROWS) {
        add_paragraph(document, rows_left_out_text(document->arena, count - MOST_ROWS));
    }
}

size_t symbols_per_cell(size_t tokens, size_t rows) {
    return tokens <= EXERCISE_TOKENS && rows <= EXERCISE_ROWS ? MOST_SYMBOLS : FEW_SYMBOLS;
}
