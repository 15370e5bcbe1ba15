#include "tui/draw/surface.h"

Area surface_create(Arena *arena, size_t width, size_t height, Spelling spelling) {
    Surface *surface = NEW(arena, Surface);
    *surface = (Surface){.arena = arena, .spelling = spelling, .width = width, .height = height};
    surface->glyphs = NEW_ARRAY(arena, Glyph, width * height);
    return (Area){surface, 0, 0, width, height};
}

Area area_part(Area area, size_t x, size_t y, size_t width, size_t height) {
    x = smaller(x, area.width);
    y = smaller(y, area.height);
    return (Area){area.surface, area.x + x, area.y + y, smaller(width, area.width - x),
                  smaller(height, area.height - y)};
}

Area area_row(Area area, size_t y) {
    return area_part(area, 0, y, area.width, 1);
}

Area area_below(Area area, size_t y) {
    return area_part(area, 0, y, area.width, area.height);
}

Area area_right_of(Area area, size_t x) {
    return area_part(area, x, 0, area.width, area.height);
}

Area area_inset(Area area, size_t columns, size_t rows) {
    return area_part(area, columns, rows, minus(area.width, 2 * columns),
                     minus(area.height, 2 * rows));
}

bool area_contains(Area area, size_t x, size_t y) {
    return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

Glyph *area_glyph(Area area, size_t x, size_t y) {
    if (x >= area.width || y >= area.height) {
        return NULL;
    }
    return &area.surface->glyphs[(area.y + y) * area.surface->width + area.x + x];
}

Text shown(Area area, Text text) {
    return displayable_text(area.surface->arena, text, area.surface->spelling);
}

size_t shown_width(Area area, Text text) {
    return text_width(shown(area, text));
}

static bool is_right_half(const Glyph *glyph) {
    return glyph->bytes != NULL && glyph->length == 0;
}

/* Covering either half of a wide character blanks the other. */
static void put_glyph(Area area, size_t x, size_t y, Glyph glyph) {
    Glyph *place = area_glyph(area, x, y);
    if (place == NULL) {
        return;
    }
    if (is_right_half(place)) {
        place[-1].bytes = NULL;
    }
    if (area.x + x + 1 < area.surface->width && is_right_half(place + 1)) {
        place[1].bytes = NULL;
    }
    *place = glyph;
}

static Light light_of(Span span, Light light) {
    static const Light OF_MARK[] = {[MARK_NONE] = LIGHT_NONE,
                                    [MARK_CURRENT] = LIGHT_CURRENT,
                                    [MARK_LINKED] = LIGHT_LINKED,
                                    [MARK_ADDED] = LIGHT_ADDED,
                                    [MARK_REMOVED] = LIGHT_REMOVED};
    return light != LIGHT_NONE ? light : OF_MARK[span.mark];
}

void draw_window(Area area, Text text, size_t skipped, Light light) {
    const size_t end = skipped + area.width;
    size_t column = 0;
    for (size_t i = 0; i < text.count; i++) {
        const Style style = {text.items[i].role, light_of(text.items[i], light)};
        for (const char *rest = text.items[i].string; *rest != '\0' && column < end;) {
            size_t width = 0;
            const size_t length = grapheme_length(rest, &width);
            for (size_t half = 0; column >= skipped && column + width <= end && half < width;
                 half++) {
                const uint16_t kept = half > 0 ? 0 : (uint16_t)smaller(length, UINT16_MAX);
                put_glyph(area, column - skipped + half, 0, (Glyph){rest, kept, 0, style});
            }
            rest += length;
            column += width;
        }
    }
}

size_t draw_text(Area area, Text text, Light light) {
    const Surface *surface = area.surface;
    text = text_shortened(surface->arena, shown(area, text), area.width, surface->spelling);
    draw_window(area, text, 0, light);
    return text_width(text);
}

size_t draw_string(Area area, const char *string, Role role) {
    return draw_text(area, text_of(area.surface->arena, role, string), LIGHT_NONE);
}

size_t draw_wrapped(Area area, Text text) {
    Arena *arena = area.surface->arena;
    /* No more than this can fit, and users' text can be enormous. */
    text = text_columns(arena, shown(area, text), 0, area.width * (area.height + 1) + 1);
    TextList lines = text_wrapped(arena, text, area.width);
    const size_t count = smaller(lines.count, area.height);
    for (size_t y = 0; y < count; y++) {
        if (y + 1 == count && count < lines.count) {
            const TextList rest = {lines.items + y, lines.count - y, 0};
            lines.items[y] = text_join(arena, rest, " ");
        }
        draw_text(area_row(area, y), lines.items[y], LIGHT_NONE);
    }
    return count;
}

void fill_area(Area area, Style style) {
    for (size_t y = 0; y < area.height; y++) {
        for (size_t x = 0; x < area.width; x++) {
            put_glyph(area, x, y, (Glyph){.style = style});
        }
    }
}

void fade_area(Area area) {
    for (size_t y = 0; y < area.height; y++) {
        for (size_t x = 0; x < area.width; x++) {
            area_glyph(area, x, y)->style = (Style){ROLE_FAINT, LIGHT_NONE};
        }
    }
}

void place_caret(Area area, size_t x, size_t y) {
    area.surface->shows_caret = x < area.width && y < area.height;
    area.surface->caret_x = area.x + x;
    area.surface->caret_y = area.y + y;
}

void add_target(Area area, ClickHandler *handler, size_t row, size_t column) {
    if (handler != NULL) {
        ARRAY_PUSH(area.surface->arena, &area.surface->targets,
                   (ClickTarget){area, handler, row, column});
    }
}
