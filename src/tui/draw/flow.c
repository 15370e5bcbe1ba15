#include "tui/draw/flow.h"

typedef struct {
    FlowItem item;
    size_t x;
    size_t y;
} Piece;

typedef struct {
    ARRAY(Piece) pieces;
    size_t height;
    size_t cursor_y;
} LaidRow;

typedef struct {
    size_t left;
    size_t width;
    size_t x;
    size_t y;
} Pen;

void flow_add(Arena *arena, FlowRow *row, size_t column, Text text) {
    ARRAY_PUSH(arena, row, (FlowItem){text, column, LIGHT_NONE, NONE, false});
}

/* Returns the line on which the item begins. */
static size_t lay_item(Area area, LaidRow *laid, Pen *pen, FlowItem item) {
    Arena *arena = area.surface->arena;
    const Text text = text_shortened(arena, shown(area, item.text),
                                     pen->width * area.surface->height, area.surface->spelling);
    const TextList lines = text_wrapped(arena, text, pen->width);

    for (size_t i = 0; i < lines.count; i++) {
        const size_t width = text_width(lines.items[i]);
        if (pen->x > 0 && (i > 0 || item.starts_line || pen->x + width > pen->width)) {
            pen->x = 0;
            pen->y++;
        }
        item.text = lines.items[i];
        ARRAY_PUSH(arena, &laid->pieces, (Piece){item, pen->left + pen->x, pen->y});
        pen->x += width + 1;
    }
    laid->height = larger(laid->height, pen->y + 1);
    return pen->y + 1 - lines.count;
}

static LaidRow lay_row(Area area, const Flow *flow, size_t row) {
    Pen pens[] = {[FLOW_WHOLE_ROW] = {1, larger(minus(area.width, 1), 1), 0, 0}};
    for (size_t column = 0, left = 1; column < FLOW_MOST_COLUMNS; column++) {
        pens[column] = (Pen){left, larger(flow->widths[column], 1), 0, 0};
        left += flow->widths[column] + flow->gaps[column];
    }
    const FlowRow items = flow->row(area.surface->arena, flow->context, row);
    LaidRow laid = {.height = 1};
    for (size_t i = 0; i < items.count; i++) {
        const FlowItem item = items.items[i];
        const size_t y = lay_item(area, &laid, &pens[item.column], item);
        if (item.choice != NONE && item.choice == flow->cursor.column) {
            laid.cursor_y = y;
        }
    }
    return laid;
}

size_t flow_height(Area area, const Flow *flow, size_t most) {
    size_t height = 0;
    for (size_t row = 0; row < flow->row_count && height < most; row++) {
        height += lay_row(area, flow, row).height;
    }
    return smaller(height, most);
}

/* The first of as many rows up to `last` as fit; always at least that one. */
static size_t first_fitting(Area area, const Flow *flow, size_t last) {
    size_t first = last;
    size_t used = lay_row(area, flow, last).height;
    while (first > 0 && used < area.height) {
        used += lay_row(area, flow, first - 1).height;
        first -= used <= area.height ? 1 : 0;
    }
    return first;
}

size_t flow_first_row(Area area, const Flow *flow, size_t scrolled) {
    const size_t cursor = smaller(flow->cursor.row, flow->row_count - 1);
    scrolled = clamp(scrolled, first_fitting(area, flow, cursor), cursor);
    if (scrolled + area.height < flow->row_count) {
        return scrolled;
    }
    return smaller(scrolled, first_fitting(area, flow, flow->row_count - 1));
}

static void draw_row(Area area, const Flow *flow, size_t row, const LaidRow *laid, size_t skipped) {
    add_target(area_part(area, 0, 0, area.width, laid->height), flow->on_click, row, NONE);
    for (size_t i = 0; i < laid->pieces.count; i++) {
        const Piece *piece = &laid->pieces.items[i];
        if (piece->y >= skipped && piece->y - skipped < area.height) {
            Area place = area_part(area, piece->x, piece->y - skipped, area.width, 1);
            place.width = draw_text(place, piece->item.text, piece->item.light);
            add_target(place, flow->on_click, row, piece->item.choice);
            if (flow->has_divider && piece->item.column == 1) {
                const size_t x = 1 + flow->widths[0] + flow->gaps[0] / 2;
                draw_string(area_part(area, x, piece->y - skipped, 1, 1), "│", ROLE_FAINT);
            }
        }
    }
    if (flow->marks_cursor && row == flow->cursor.row) {
        draw_row_mark(area);
    }
}

Overflow draw_flow(Area area, const Flow *flow, size_t *scroll) {
    Overflow overflow = {0};
    if (flow->row_count == 0 || area.height == 0) {
        return overflow;
    }
    *scroll = flow_first_row(area, flow, *scroll);
    size_t y = 0;
    size_t row = *scroll;
    for (; row < flow->row_count && y < area.height; row++) {
        const LaidRow laid = lay_row(area, flow, row);
        /* A row taller than the area scrolls within itself. */
        const size_t skipped = row == flow->cursor.row ? minus(laid.cursor_y + 1, area.height) : 0;
        draw_row(area_below(area, y), flow, row, &laid, skipped);
        y += laid.height - skipped;
        if (*scroll > 0 || skipped > 0) {
            overflow.past[SIDE_UP] = BEYOND_MORE;
        }
    }
    if (row < flow->row_count || y > area.height) {
        overflow.past[SIDE_DOWN] = BEYOND_MORE;
    }
    return overflow;
}
