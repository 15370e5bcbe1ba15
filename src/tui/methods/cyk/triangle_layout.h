/* Where the triangle's entries stand. Columns are as wide as their cells. Where that is too wide
 * for the pane but narrower ones would fit, a cell's entries go on over more lines. */
#pragma once

#include "engine/methods/cyk/cyk_method.h"
#include "tui/draw/surface.h"

enum { TRIANGLE_GAP = 2 };

typedef struct {
    size_t x;    /* within its column */
    size_t line; /* from the top of the triangle */
    size_t width;
} EntryPlace;

typedef struct {
    Arena *arena;
    /* What it was made for. */
    size_t room;
    Spelling spelling;

    size_t *widths; /* by the first token */
    /* By length, the line after the row; the longest span's row is the first. */
    size_t *row_ends;
    size_t line_count;
    size_t wanted_width;
    EntryPlace *places; /* by entry */
} TriangleLayout;

/* The layout's arena is the caller's to destroy. The input must have tokens. */
TriangleLayout lay_out_triangle(const Parse *parse, size_t room, Spelling spelling);
/* The first line of the cells of this length. */
size_t row_top(const TriangleLayout *layout, size_t length);
