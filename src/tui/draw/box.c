#include "tui/draw/box.h"

#include <string.h>

#include "report/model/say.h"

enum { UP = 1, DOWN = 2, LEFT = 4, RIGHT = 8 };

static const char *const JOINTS[] = {" ", "│", "│", "│", "─", "┘", "┐", "┤",
                                     "─", "└", "┌", "├", "─", "┴", "┬", "┼"};

static void join(Area box, size_t x, size_t y, unsigned lines, Role role) {
    Glyph *glyph = area_glyph(box, x, y);
    lines |= glyph->lines;
    const char *joint = displayable(box.surface->arena, JOINTS[lines], box.surface->spelling);
    fill_area(area_part(box, x, y, 1, 1), (Style){role, LIGHT_NONE});
    *glyph = (Glyph){joint, (uint16_t)strlen(joint), (uint16_t)lines, {role, LIGHT_NONE}};
}

void draw_line(Area line, Role role) {
    const bool is_level = line.height == 1;
    const size_t length =
        smaller(line.width, line.height) == 0 ? 0 : larger(line.width, line.height);
    const unsigned back = is_level ? LEFT : UP;
    const unsigned forth = is_level ? RIGHT : DOWN;
    for (size_t i = 0; length > 1 && i < length; i++) {
        join(line, is_level ? i : 0, is_level ? 0 : i,
             (i > 0 ? back : 0U) | (i + 1 < length ? forth : 0U), role);
    }
}

void draw_box(Area box, Role role) {
    if (box.width < 2 || box.height < 2) {
        return;
    }
    draw_line(area_row(box, 0), role);
    draw_line(area_row(box, box.height - 1), role);
    draw_line(area_part(box, 0, 0, 1, box.height), role);
    draw_line(area_part(box, box.width - 1, 0, 1, box.height), role);
}

void draw_panel(Area box) {
    fill_area(area_below(box, 1), (Style){0});
    for (size_t x = 0; x < box.width && box.height > 0; x++) {
        Glyph *glyph = area_glyph(box, x, 0);
        /* Either end of such a line may be hidden by a title or a mark. */
        const bool comes_from_above =
            (glyph->lines & UP) != 0 ||
            (box.y > 0 && ((glyph - box.surface->width)->lines & DOWN) != 0);
        fill_area(area_part(box, x, 0, 1, 1), (Style){0});
        glyph->lines = comes_from_above ? UP : 0;
    }
    draw_box(box, ROLE_FAINT);
}

Area box_interior(Area box) {
    return area_part(box, 1, 1, minus(box.width, 3), minus(box.height, 2));
}

size_t draw_box_label(Area box, size_t x, Text label, Light light) {
    const Surface *surface = box.surface;
    const Area edge = area_part(box, x, 0, minus(box.width, x + 1), 1);
    if (label.count == 0 || edge.width < 4) {
        return x;
    }
    label = text_shortened(surface->arena, shown(box, label), edge.width - 2, surface->spelling);
    return x + draw_text(edge, SAY(surface->arena, " {0} ", label), light);
}

static void draw_edge_mark(Area box, size_t x, size_t y, const char *sign, Beyond beyond) {
    const Role role = beyond == BEYOND_CONFLICT ? ROLE_CONFLICT : ROLE_STRONG;
    if (beyond != BEYOND_NOTHING) {
        draw_string(area_part(box, x, y, 1, 1), sign, role);
    }
    if (beyond == BEYOND_CONFLICT) {
        draw_string(area_part(box, x == 0 ? 1 : x - 1, y, 1, 1), "!", role);
    }
}

void draw_overflow(Area box, Overflow overflow) {
    if (box.width < 2 || box.height < 3) {
        return;
    }
    draw_edge_mark(box, box.width - 1, 1, "▲", overflow.past[SIDE_UP]);
    draw_edge_mark(box, box.width - 1, box.height - 2, "▼", overflow.past[SIDE_DOWN]);
    draw_edge_mark(box, 0, box.height / 2, "◀", overflow.past[SIDE_LEFT]);
    draw_edge_mark(box, box.width - 1, box.height / 2, "▶", overflow.past[SIDE_RIGHT]);
}

void draw_scrolled_line(Area row, Text text, size_t left, Light light, Overflow *overflow) {
    draw_window(row, text, left, light);
    overflow->past[SIDE_LEFT] = left > 0 ? BEYOND_MORE : BEYOND_NOTHING;
    if (text_width(text) > left + row.width) {
        overflow->past[SIDE_RIGHT] = BEYOND_MORE;
    }
}

Overflow rows_overflow(size_t first, size_t shown_count, size_t count) {
    return (Overflow){{[SIDE_UP] = first > 0 ? BEYOND_MORE : BEYOND_NOTHING,
                       [SIDE_DOWN] = first + shown_count < count ? BEYOND_MORE : BEYOND_NOTHING}};
}

size_t scroll_to_show(size_t first, size_t size, size_t count, size_t place) {
    first = smaller(larger(first, minus(place + 1, size)), place);
    return smaller(first, minus(count, size));
}
