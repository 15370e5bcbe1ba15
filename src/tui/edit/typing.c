#include "tui/edit/typing.h"

#include <string.h>

typedef size_t Motion(const Buffer *buffer, size_t offset);

static const struct {
    Action action;
    bool erases;
    Motion *motion;
} MOTIONS[] = {
    {ACTION_LEFT, false, character_before},
    {ACTION_RIGHT, false, character_after},
    {ACTION_WORD_LEFT, false, word_before},
    {ACTION_WORD_RIGHT, false, word_after},
    {ACTION_HOME, false, line_begin},
    {ACTION_END, false, line_end},
    {ACTION_ERASE_BEFORE, true, character_before},
    {ACTION_ERASE_AFTER, true, character_after},
    {ACTION_ERASE_WORD, true, word_before},
    {ACTION_ERASE_TO_BEGIN, true, line_begin},
    {ACTION_ERASE_TO_END, true, line_end},
};

bool typing_act(Buffer *buffer, Action action) {
    for (size_t i = 0; i < COUNT_OF(MOTIONS); i++) {
        if (MOTIONS[i].action != action) {
            continue;
        }
        const size_t place = MOTIONS[i].motion(buffer, buffer->caret);
        if (MOTIONS[i].erases) {
            buffer_replace(buffer, smaller(place, buffer->caret), larger(place, buffer->caret), "");
        } else {
            buffer->caret = place;
        }
        return true;
    }
    if (action == ACTION_UNDO) {
        buffer_undo(buffer);
    } else if (action == ACTION_REDO) {
        buffer_redo(buffer);
    } else {
        return false;
    }
    return true;
}

void insert_in_line(Buffer *buffer, const char *text) {
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == '\n') {
        length--;
    }
    char *line = string_copy_bytes(buffer->text.arena, text, length);
    for (char *end = strchr(line, '\n'); end != NULL; end = strchr(end, '\n')) {
        *end = ' ';
    }
    buffer_insert(buffer, line);
}

const char *typed_part(Arena *arena, const char *begin, const char *end, Spelling spelling) {
    StringBuilder part = {.arena = arena};
    while (begin < end) {
        const char *tab = memchr(begin, '\t', (size_t)(end - begin));
        string_append_bytes(&part, begin, (size_t)((tab == NULL ? end : tab) - begin));
        string_append(&part, tab == NULL ? "" : "    ");
        begin = tab == NULL ? end : tab + 1;
    }
    return displayable(arena, string_built(&part), spelling);
}

size_t column_of(const Buffer *buffer, size_t offset, Spelling spelling) {
    Arena *scratch = arena_create();
    const char *text = buffer_text(buffer);
    const size_t column = string_width(
        typed_part(scratch, text + line_begin(buffer, offset), text + offset, spelling));
    arena_destroy(scratch);
    return column;
}

/* The place at a column of the line that starts at `begin`. */
static size_t offset_at_column(const Buffer *buffer, size_t begin, size_t column,
                               Spelling spelling) {
    Arena *scratch = arena_create();
    const char *text = buffer_text(buffer);
    const size_t end = line_end(buffer, begin);
    size_t offset = begin;
    for (size_t reached = 0; offset < end;) {
        const size_t next = character_after(buffer, offset);
        reached += string_width(typed_part(scratch, text + offset, text + next, spelling));
        if (reached > column) {
            break;
        }
        offset = next;
    }
    arena_destroy(scratch);
    return offset;
}

void draw_field(Area area, const Buffer *buffer, ClickHandler *on_click) {
    const Surface *surface = area.surface;
    const char *text = buffer_text(buffer);
    const char *line = typed_part(surface->arena, text + line_begin(buffer, buffer->caret),
                                  text + line_end(buffer, buffer->caret), surface->spelling);
    const size_t column = column_of(buffer, buffer->caret, surface->spelling);
    const size_t skipped = minus(column + 1, area.width);
    draw_window(area, text_of(surface->arena, ROLE_CODE, line), skipped, LIGHT_NONE);
    for (size_t x = 0; x < area.width; x++) {
        add_target(area_part(area, x, 0, 1, 1), on_click, 0, skipped + x);
    }
    place_caret(area, column - skipped, 0);
}

enum { SIDE_MARGIN = 4 };

Area draw_line_margin(Area row, size_t line, size_t line_count, const Reading *reading) {
    Arena *arena = row.surface->arena;
    const int digits = (int)strlen(string_format(arena, "%zu", line_count));
    const Diagnostic *diagnostic = reading == NULL ? NULL : diagnostic_on_line(reading, line);
    const Area numbered = area_right_of(row, 1);
    if (line <= line_count) {
        draw_string(numbered, string_format(arena, "%*zu", digits, line), ROLE_FAINT);
    }
    if (diagnostic != NULL) {
        draw_text(area_right_of(numbered, (size_t)digits),
                  level_sign(arena, diagnostic_level(diagnostic)), LIGHT_NONE);
    }
    return area_right_of(numbered, (size_t)digits + 2);
}

static size_t scrolled_left(size_t left, size_t column, size_t width) {
    const size_t margin = smaller(SIDE_MARGIN, width / 4);
    if (column + 1 < width) {
        return 0;
    }
    return clamp(left, minus(column + 1, width), minus(column, margin));
}

Overflow draw_text_area(Area area, TextArea *state, const Buffer *buffer, SourceView view,
                        const Reading *reading, ClickHandler *on_click) {
    Arena *arena = area.surface->arena;
    const size_t count = view.source->line_starts.count;
    const size_t caret_line = source_line_at(view.source, buffer->caret) - 1;
    const size_t column = column_of(buffer, buffer->caret, view.spelling);
    const size_t width = draw_line_margin(area_row(area, 0), NONE, count, NULL).width;
    state->height = area.height;
    state->top = scroll_to_show(state->top, area.height, count, caret_line);
    state->left = scrolled_left(state->left, column, width);
    if (reading != NULL) {
        view.accents = diagnostic_accents(arena, reading, state->top + 1, state->top + area.height);
    }

    Overflow overflow = rows_overflow(state->top, area.height, count);
    for (size_t line = state->top; line < smaller(state->top + area.height, count); line++) {
        const Area row =
            draw_line_margin(area_row(area, line - state->top), line + 1, count, reading);
        const Text text = source_line_text(arena, &view, line + 1, state->left + width + 1);
        draw_scrolled_line(row, text, state->left, LIGHT_NONE, &overflow);
        for (size_t x = 0; x < row.width; x++) {
            add_target(area_part(row, x, 0, 1, 1), on_click, line, state->left + x);
        }
        if (line == caret_line) {
            place_caret(row, column - state->left, 0);
        }
    }
    return overflow;
}

/* The start of the line that is `count` lines away, or of the farthest that there is. */
static size_t line_away(const Buffer *buffer, size_t begin, size_t count, bool downward) {
    for (; count > 0; count--) {
        const size_t end = line_end(buffer, begin);
        if (downward ? end == buffer->text.length : begin == 0) {
            break;
        }
        begin = downward ? end + 1 : line_begin(buffer, begin - 1);
    }
    return begin;
}

bool text_area_act(TextArea *state, Buffer *buffer, Spelling spelling, Action action) {
    const bool pages = action == ACTION_PAGE_UP || action == ACTION_PAGE_DOWN;
    if (!pages && action != ACTION_UP && action != ACTION_DOWN) {
        state->goal_caret = NONE;
        return typing_act(buffer, action);
    }
    if (state->goal_caret != buffer->caret) {
        state->goal = column_of(buffer, buffer->caret, spelling);
    }
    const size_t begin =
        line_away(buffer, line_begin(buffer, buffer->caret), pages ? larger(state->height, 1) : 1,
                  action == ACTION_DOWN || action == ACTION_PAGE_DOWN);
    state->goal_caret = buffer->caret = offset_at_column(buffer, begin, state->goal, spelling);
    return true;
}

void text_area_click(Buffer *buffer, Spelling spelling, size_t line, size_t column) {
    buffer->caret = offset_at_column(buffer, line_away(buffer, 0, line, true), column, spelling);
}
