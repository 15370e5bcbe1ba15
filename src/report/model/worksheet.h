/* A sheet of numbered questions. Each is written by one function, which adds either room for the
 * answer or the answer itself, so that a sheet and its key cannot drift apart. */
#pragma once

#include "report/model/document.h"

typedef struct {
    Document *document;
    bool is_key;
    size_t question_count;
} Worksheet;

/* In lines of handwriting. */
enum { ROOM_FOR_SENTENCES = 3, ROOM_FOR_GRAMMAR = 8, ROOM_FOR_TREE = 9 };
/* In characters. */
enum { ROOM_FOR_YES = 8, ROOM_FOR_SET = 26 };

/* Starts the next question. */
void pose(Worksheet *sheet, const char *title, Text task);

/* Whether a table of this many cells is worth printing empty. If not, the sheet says so. */
bool can_print_form(Worksheet *sheet, size_t rows, size_t columns);
/* Adds cells to fill in to the last row, each this many characters wide. */
void add_blanks(Table *table, size_t count, size_t width);
/* The width at which this many blanks share a line. */
size_t blank_width(size_t count);
/* How many rows to print where this many are needed: a round number that does not tell. */
size_t rows_to_offer(size_t needed);
/* A table with a row and a column for each of these symbols, and nothing in it. */
void add_blank_grid(Worksheet *sheet, SymbolList rows, SymbolList columns);
/* A row for each symbol, and two blank sets beside it. The titles end in NULL; any between the
 * first and the last two are for a yes or a no. */
void add_blank_sets(Worksheet *sheet, SymbolList rows, const char *const *titles);
/* A table with these titles, which end in NULL, and nothing but blanks of these widths. */
void add_blank_rows(Worksheet *sheet, const char *const *titles, const size_t *widths,
                    size_t needed);
