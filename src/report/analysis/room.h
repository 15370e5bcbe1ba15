/* A table of sets can hold rules times terminals names, which fits neither the memory nor a reader.
 * Its rows therefore stop once they fill a fixed room, and a last row says how many are missing. */
#pragma once

#include "report/model/document.h"

enum { TABLE_ROOM = 96 * 1024 * 1024 };

/* Start one as `Room room = {.table = table}`. */
typedef struct {
    Table *table;
    size_t rows_weighed;
    size_t weight;
} Room;

/* About how many bytes it takes to hold a text and to write it. */
size_t text_weight(Text text);
/* Whether one more row may be added. If not, it ends the table with a row that counts the
 * `rows_left`. */
bool room_for_row(Room *room, size_t rows_left);

Text rows_left_out_text(Arena *arena, size_t count);
