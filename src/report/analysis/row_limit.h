/* A table of sets can hold rules times terminals names, which fits neither the memory nor a reader.
 * Its rows therefore stop once they reach a fixed size, and a last row says how many are missing.
 */
#pragma once

#include "report/model/document.h"

enum { MAX_TABLE_BYTES = 96 * 1024 * 1024 };

/* Start one as `RowLimit limit = {.table = table}`. */
typedef struct {
    Table *table;
    size_t rows_counted;
    size_t bytes;
} RowLimit;

/* About how many bytes it takes to hold a text and to write it. */
size_t text_bytes(Text text);
/* Whether one more row may be added. If not, it ends the table with a row that counts the
 * `rows_left`. */
bool row_fits(RowLimit *limit, size_t rows_left);

Text rows_left_out_text(Arena *arena, size_t count);
