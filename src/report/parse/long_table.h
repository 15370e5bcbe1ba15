/* Tables with a numbered row for each step, of which there may be millions. A long one keeps its
 * first rows and its last. */
#pragma once

#include "report/model/document.h"

enum { MOST_SYMBOLS = 32 };

Table *add_headed_table(Document *document, const char *const *headers, size_t count);
void start_row(Table *table, Text number);
/* The row to show after this one. Where that passes over some, it adds an ellipsis for them. */
size_t next_row(Table *table, size_t row, size_t count);
/* To follow the table. */
void note_rows_left_out(Document *document, size_t count);
void add_note(Document *document, Text note);

/* An exercise is shown whole, and a program in part. */
size_t symbols_per_cell(size_t tokens, size_t rows);
