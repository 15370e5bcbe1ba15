#include "report/analysis/room.h"

#include <string.h>

#include "report/model/say.h"

size_t text_weight(Text text) {
    size_t weight = larger(text.count, text.capacity) * sizeof(Span);
    for (size_t i = 0; i < text.count; i++) {
        weight += strlen(text.items[i].string);
    }
    return weight;
}

Text rows_left_out_text(Arena *arena, size_t count) {
    const Text text =
        SAY(arena, PLURAL("{0} row is left out.", "{0} rows are left out.", count), count);
    return text_with_role(arena, text, ROLE_NOTE);
}

bool room_for_row(Room *room, size_t rows_left) {
    Table *table = room->table;
    for (; room->rows_weighed < table->rows.count; room->rows_weighed++) {
        const TableRow row = table->rows.items[room->rows_weighed];
        for (size_t i = 0; i < row.count; i++) {
            room->weight += text_weight(row.items[i].text);
        }
    }
    if (room->weight <= TABLE_ROOM) {
        return true;
    }
    table_row(table);
    table_cell(table, text_of(table->arena, ROLE_FAINT, "…"));
    table_cell(table, rows_left_out_text(table->arena, rows_left));
    return false;
}
