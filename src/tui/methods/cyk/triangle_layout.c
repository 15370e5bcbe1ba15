#include "tui/methods/cyk/triangle_layout.h"

#include "report/methods/cyk/triangle_report.h"
#include "tui/views/views.h"

enum { WIDEST_NAME = 24, WIDEST_COLUMN = 36, WIDEST_SCROLLING_COLUMN = 14, NARROWEST_COLUMN = 3 };

/* Of each entry's name, with the comma after it. */
static void measure_entries(TriangleLayout *layout, const CykTriangle *triangle) {
    const SymbolList names = triangle->grammar->nonterminals;
    size_t *widths = NEW_ARRAY(layout->arena, size_t, names.count);
    for (size_t i = 0; i < triangle->entries.count; i++) {
        const CykWay entry = triangle->entries.items[i];
        if (entry.rule == NULL) {
            layout->places[i].width = layout->spelling.ascii ? sizeof "{}" - 1 : 1;
            continue;
        }
        size_t *width = &widths[entry.rule->lhs->index];
        if (*width == 0) {
            *width =
                smaller(name_width(layout->arena, entry.rule->lhs, layout->spelling), WIDEST_NAME);
        }
        const bool is_last = i + 1 == triangle->first_entries[cell_index(triangle, entry.span) + 1];
        layout->places[i].width = *width + (is_last ? 0 : 1);
    }
}

/* Gives each column the least that it needs, and returns what each would like. */
static const size_t *measure_columns(TriangleLayout *layout, const Parse *parse) {
    const CykTriangle *triangle = cyk_trace(parse)->triangle;
    Arena *arena = layout->arena;
    size_t *wanted = NEW_ARRAY(arena, size_t, triangle->tokens.count);
    for (size_t i = 0; i < triangle->tokens.count; i++) {
        const char *token = text_string(arena, span_tokens(arena, parse, (InputSpan){i, 1}));
        layout->widths[i] = wanted[i] =
            clamp(string_width(displayable(arena, token, layout->spelling)), NARROWEST_COLUMN,
                  WIDEST_NAME);
    }
    for (size_t cell = 0; cell < cell_count(triangle); cell++) {
        const size_t column = span_of_cell(triangle, cell).start;
        size_t sum = 0;
        for (size_t i = triangle->first_entries[cell]; i < triangle->first_entries[cell + 1]; i++) {
            sum += layout->places[i].width;
            layout->widths[column] = larger(layout->widths[column], layout->places[i].width);
        }
        wanted[column] = larger(wanted[column], smaller(sum, WIDEST_COLUMN));
    }
    return wanted;
}

static size_t total_width(const size_t *widths, size_t count) {
    size_t total = TRIANGLE_GAP * (count - 1);
    for (size_t i = 0; i < count; i++) {
        total += widths[i];
    }
    return total;
}

/* A triangle that scrolls whatever is done has no room to share, and keeps its columns narrow. */
static void widen_columns(TriangleLayout *layout, const size_t *wanted, size_t count) {
    const size_t least = total_width(layout->widths, count);
    const size_t most = least > layout->room ? WIDEST_SCROLLING_COLUMN : NONE;
    size_t spare = least > layout->room ? NONE : layout->room - least;
    for (size_t before = 0; spare != before;) {
        before = spare;
        for (size_t i = 0; i < count && spare > 0; i++) {
            const size_t one = layout->widths[i] < smaller(wanted[i], most) ? 1 : 0;
            layout->widths[i] += one;
            spare -= one;
        }
    }
}

/* Returns the line after its last. */
static size_t place_cell(TriangleLayout *layout, const CykTriangle *triangle, InputSpan span) {
    const size_t cell = cell_index(triangle, span);
    size_t line = row_top(layout, span.length);
    size_t x = 0;
    for (size_t i = triangle->first_entries[cell]; i < triangle->first_entries[cell + 1]; i++) {
        EntryPlace *place = &layout->places[i];
        if (x + place->width > layout->widths[span.start]) {
            x = 0;
            line++;
        }
        *place = (EntryPlace){x, line, place->width};
        x += place->width;
    }
    return line + 1;
}

size_t row_top(const TriangleLayout *layout, size_t length) {
    return layout->row_ends[length + 1];
}

TriangleLayout lay_out_triangle(const Parse *parse, size_t room, Spelling spelling) {
    const CykTriangle *triangle = cyk_trace(parse)->triangle;
    const size_t count = triangle->tokens.count;
    Arena *arena = arena_create();
    TriangleLayout layout = {.arena = arena,
                             .room = room,
                             .spelling = spelling,
                             .widths = NEW_ARRAY(arena, size_t, count),
                             .row_ends = NEW_ARRAY(arena, size_t, count + 2),
                             .places = NEW_ARRAY(arena, EntryPlace, triangle->entries.count)};
    measure_entries(&layout, triangle);
    const size_t *wanted = measure_columns(&layout, parse);
    layout.wanted_width = total_width(wanted, count);
    widen_columns(&layout, wanted, count);
    for (size_t length = count; length > 0; length--) {
        for (InputSpan span = {0, length}; span.start + length <= count; span.start++) {
            layout.row_ends[length] =
                larger(layout.row_ends[length], place_cell(&layout, triangle, span));
        }
    }
    layout.line_count = layout.row_ends[1];
    return layout;
}
