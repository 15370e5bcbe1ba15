/* Fitting a table's columns to a page, for the formats whose pages have a width. */
#pragma once

#include "report/model/display.h"
#include "report/model/document.h"

enum { COLUMN_GAP = 2 };

typedef struct {
    size_t width; /* in characters */
    size_t narrowest;
    bool is_shrunk; /* some of its cells are wider, and should wrap */
    bool aligns_right;
} PlannedColumn;

typedef struct {
    ARRAY(PlannedColumn) columns;
    /* A table that cannot be made to fit continues in further bands. Each lists the indexes of its
     * columns, starting with those that name the rows. */
    ARRAY(IndexList) bands;
} ColumnPlan;

/* With a width of NONE nothing shrinks, but an enormous cell does not widen its column. */
ColumnPlan plan_columns(Arena *arena, const Table *table, size_t width, Spelling spelling);

/* After the first band, a row with nothing in a band is left out: it would only repeat its name. */
bool band_shows_row(const Table *table, IndexList band, size_t row);

/* Neighbouring columns of a band under one title, which is empty outside every group. */
typedef struct {
    const char *title;
    size_t count;
} GroupSpan;

typedef ARRAY(GroupSpan) GroupSpanList;

/* They cover the band, unless the table has no groups. */
GroupSpanList group_spans(Arena *arena, const Table *table, IndexList band);

size_t column_count(const Table *table);
/* An empty cell past the end of a short row. */
TableCell cell_at(const Table *table, size_t row, size_t column);
