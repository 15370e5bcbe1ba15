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
    if (action == ACTION_TYPE_EPSILON) {
        buffer_insert(buffer, "ε");
    } else if (action == ACTION_UNDO) {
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

size_t offset_at_column(const Buffer *buffer, size_t begin, size_t column, Spelling spelling) {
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
