#include "report/analysis/row_limit.h"

#include <string.h>

#include "report/model/say.h"

size_t text_bytes(Text text) {
    size_t bytes = larger(text.count, text.capacity) * sizeof(Span);
    for (size_t i = 0; i < text.count; i++) {
        bytes += strlen(text.items[i].string);
    }
    return bytes;
}

Text rows_left_out_text(Arena *arena, size_t count) {
    const Text text = SAY_COUNT(arena, "{0} row is left out.", "{0} rows are left out.", count);
    return text_with_role(arena, text, ROLE_NOTE);
}

bool row_fits(RowLimit *limit, size_t rows_left) {
    Table *table = limit->table;
    for (; limit->rows_counted < table->rows.count; limit->rows_counted++) {
        const TableRow row = table->rows.items[limit->rows_counted];
        for (size_t i = 0; i < row.count; i++) {
            limit->bytes += text_bytes(row.items[i].text);
        }
    }
    if (limit->bytes <= MAX_TABLE_BYTES) {
        return true;
    }
    table_row(table);
    table_cell(table, text_of(table->arena, ROLE_FAINT, "…"));
    table_cell(table, rows_left_out_text(table->arena, rows_left));
    return false;
}
