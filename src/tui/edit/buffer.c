#include "tui/edit/buffer.h"

#include <string.h>

#include "report/model/display.h"

Buffer buffer_create(Arena *arena, const char *text) {
    Buffer buffer = {.text = {.arena = arena}};
    string_append(&buffer.text, text);
    return buffer;
}

const char *buffer_text(const Buffer *buffer) {
    return string_built(&buffer->text);
}

static void splice(Buffer *buffer, size_t offset, const char *removed, const char *inserted) {
    StringBuilder *text = &buffer->text;
    const size_t removed_length = strlen(removed);
    const size_t inserted_length = strlen(inserted);
    const size_t tail_length = text->length - offset - removed_length;
    /* Appending makes the room; the bytes then move to where they belong. */
    string_append(text, inserted);
    char *place = text->bytes + offset;
    memmove(place + inserted_length, place + removed_length, tail_length);
    for (size_t i = 0; i < inserted_length; i++) {
        place[i] = inserted[i];
    }
    text->length -= removed_length;
    text->bytes[text->length] = '\0';
    buffer->caret = offset + inserted_length;
    buffer->revision++;
}

static bool is_space(char byte) {
    return byte == ' ' || byte == '\t' || byte == '\n';
}

static bool is_typed_letter(const Edit *edit) {
    size_t width = 0;
    return edit->removed[0] == '\0' && !is_space(edit->inserted[0]) &&
           edit->inserted[grapheme_length(edit->inserted, &width)] == '\0';
}

static bool continues_word(const Buffer *buffer, const Edit *edit) {
    if (buffer->applied == 0 || buffer->applied < buffer->history.count) {
        return false;
    }
    const Edit *last = &ARRAY_LAST(&buffer->history);
    return is_typed_letter(last) && is_typed_letter(edit) &&
           last->offset + strlen(last->inserted) == edit->offset;
}

void buffer_replace(Buffer *buffer, size_t begin, size_t end, const char *inserted) {
    if (begin == end && inserted[0] == '\0') {
        return;
    }
    Arena *arena = buffer->text.arena;
    Edit edit = {begin, string_copy_bytes(arena, buffer_text(buffer) + begin, end - begin),
                 string_copy(arena, inserted), false, buffer->revision + 1};
    edit.continues = continues_word(buffer, &edit);
    buffer->history.count = buffer->applied++;
    ARRAY_PUSH(arena, &buffer->history, edit);
    splice(buffer, begin, edit.removed, edit.inserted);
}

void buffer_insert(Buffer *buffer, const char *inserted) {
    buffer_replace(buffer, buffer->caret, buffer->caret, inserted);
}

void buffer_set(Buffer *buffer, const char *text) {
    if (string_equals(buffer_text(buffer), text)) {
        return;
    }
    size_t caret = smaller(buffer->caret, strlen(text));
    while (caret > 0 && continues_character(text[caret])) {
        caret--;
    }
    buffer_replace(buffer, 0, buffer->text.length, text);
    buffer->caret = caret;
}

bool buffer_undo(Buffer *buffer) {
    const bool can_undo = buffer->applied > 0;
    for (bool goes_on = can_undo; goes_on;) {
        const Edit *edit = &buffer->history.items[--buffer->applied];
        splice(buffer, edit->offset, edit->inserted, edit->removed);
        goes_on = edit->continues;
    }
    return can_undo;
}

bool buffer_redo(Buffer *buffer) {
    const bool can_redo = buffer->applied < buffer->history.count;
    for (bool goes_on = can_redo; goes_on;) {
        const Edit *edit = &buffer->history.items[buffer->applied++];
        splice(buffer, edit->offset, edit->removed, edit->inserted);
        goes_on = buffer->applied < buffer->history.count && edit[1].continues;
    }
    return can_redo;
}

size_t character_after(const Buffer *buffer, size_t offset) {
    const char *text = buffer_text(buffer);
    size_t width = 0;
    return offset + (text[offset] == '\n' ? 1 : grapheme_length(text + offset, &width));
}

size_t character_before(const Buffer *buffer, size_t offset) {
    const char *text = buffer_text(buffer);
    /* Accents belong to the character before them, so it is found from an ASCII one. */
    size_t place = offset == 0 ? 0 : offset - 1;
    while (place > 0 && (unsigned char)text[place] >= 0x80) {
        place--;
    }
    while (character_after(buffer, place) < offset) {
        place = character_after(buffer, place);
    }
    return place;
}

size_t word_before(const Buffer *buffer, size_t offset) {
    const char *text = buffer_text(buffer);
    while (offset > 0 && is_space(text[offset - 1])) {
        offset--;
    }
    while (offset > 0 && !is_space(text[offset - 1])) {
        offset--;
    }
    return offset;
}

size_t word_after(const Buffer *buffer, size_t offset) {
    const char *text = buffer_text(buffer);
    offset += strspn(text + offset, " \t\n");
    return offset + strcspn(text + offset, " \t\n");
}

size_t line_begin(const Buffer *buffer, size_t offset) {
    const char *text = buffer_text(buffer);
    while (offset > 0 && text[offset - 1] != '\n') {
        offset--;
    }
    return offset;
}

size_t line_end(const Buffer *buffer, size_t offset) {
    return offset + strcspn(buffer_text(buffer) + offset, "\n");
}
