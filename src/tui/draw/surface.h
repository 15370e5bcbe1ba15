/* The picture of one frame. Everything draws here, and only terminal/screen.c shows it. */
#pragma once

#include "report/model/display.h"
#include "tui/draw/style.h"

typedef struct {
    /* Not NUL-terminated. NULL is a blank; a length of 0 is the right half of a wide character. */
    const char *bytes;
    uint16_t length;
    /* The box lines that meet here; see box.h. */
    uint16_t lines;
    Style style;
} Glyph;

typedef struct Surface Surface;

/* A rectangle of a surface. Drawing is relative to its corner and is clipped to it. */
typedef struct {
    Surface *surface;
    size_t x;
    size_t y;
    size_t width;
    size_t height;
} Area;

typedef struct App App;
typedef void ClickHandler(App *app, size_t row, size_t column);

/* What a click in an area means. Later targets lie over earlier ones. */
typedef struct {
    Area area;
    ClickHandler *handler;
    size_t row;
    size_t column;
} ClickTarget;

struct Surface {
    /* Lives as long as the frame: the place for whatever drawing allocates. */
    Arena *arena;
    Spelling spelling;
    size_t width;
    size_t height;
    Glyph *glyphs;
    bool shows_caret;
    size_t caret_x;
    size_t caret_y;
    ARRAY(ClickTarget) targets;
};

/* a - b, or 0: sizes shrink to nothing on a tiny terminal, and never wrap around. */
static inline size_t minus(size_t a, size_t b) {
    return a > b ? a - b : 0;
}

static inline size_t clamp(size_t value, size_t least, size_t most) {
    return smaller(larger(value, least), most);
}

/* A new blank surface, whole. */
Area surface_create(Arena *arena, size_t width, size_t height, Spelling spelling);

Area area_part(Area area, size_t x, size_t y, size_t width, size_t height);
Area area_row(Area area, size_t y);
Area area_below(Area area, size_t y);
Area area_right_of(Area area, size_t x);
Area area_inset(Area area, size_t columns, size_t rows);
bool area_contains(Area area, size_t x, size_t y);
/* NULL outside the area. */
Glyph *area_glyph(Area area, size_t x, size_t y);

/* Makes raw text displayable in the surface's spelling. */
Text shown(Area area, Text text);
size_t shown_width(Area area, Text text);

/* These draw raw text at the left of the area's first row, and return the columns used. Text that
 * does not fit ends in an ellipsis. A span's mark gives way to a light. */
size_t draw_text(Area area, Text text, Light light);
size_t draw_string(Area area, const char *string, Role role);
/* Draws displayable text from its column `skipped` on, cut at the edge with no ellipsis. */
void draw_window(Area area, Text text, size_t skipped, Light light);
/* Wraps raw text over the area's rows, and returns how many it used. */
size_t draw_wrapped(Area area, Text text);

void fill_area(Area area, Style style);
/* Fades what is already drawn, to show that it is out of date. */
void fade_area(Area area);
void place_caret(Area area, size_t x, size_t y);
void add_target(Area area, ClickHandler *handler, size_t row, size_t column);
