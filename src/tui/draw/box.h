/* Boxes whose lines join where they meet, and the marks on their edges. */
#pragma once

#include "tui/draw/surface.h"

typedef enum { SIDE_UP, SIDE_DOWN, SIDE_LEFT, SIDE_RIGHT, SIDE_COUNT } Side;

typedef enum { BEYOND_NOTHING, BEYOND_MORE, BEYOND_CONFLICT } Beyond;

/* What lies out of sight past each side. */
typedef struct {
    Beyond past[SIDE_COUNT];
} Overflow;

/* The outline runs along the area's outermost cells. */
void draw_box(Area box, Role role);
/* Along an area that is one row high, or else one column wide. */
void draw_line(Area line, Role role);
/* A box over whatever was there. Only lines that come from above still join it. */
void draw_panel(Area box);
/* The room inside a box, with a margin at the right. Its first column is the left margin, where
 * the current row is marked. */
Area box_interior(Area box);
/* Writes on the top edge from column `x`, and returns the column after it. */
size_t draw_box_label(Area box, size_t x, Text label, Light light);
void draw_overflow(Area box, Overflow overflow);

/* Draws displayable text from its column `left` on, and notes what that leaves out of sight. */
void draw_scrolled_line(Area row, Text text, size_t left, Light light, Overflow *overflow);
Overflow rows_overflow(size_t first, size_t shown_count, size_t count);
/* The first of `size` visible places, moved as little as it takes to show `place`. */
size_t scroll_to_show(size_t first, size_t size, size_t count, size_t place);
