/* Text being edited, with a caret and a history. It is UTF-8 whose lines end in LF. */
#pragma once

#include "engine/base/array.h"
#include "engine/base/string_builder.h"

typedef struct {
    size_t offset;
    const char *removed;
    const char *inserted;
    /* Undone together with the edit before it, as the letters of a word are. */
    bool continues;
    /* From 1, and never used again in this buffer. */
    size_t serial;
} Edit;

typedef struct {
    StringBuilder text;
    size_t caret;
    ARRAY(Edit) history;
    size_t applied; /* the edits after this many have been undone */
    /* Grows with every change, undo and redo. */
    size_t revision;
} Buffer;

/* The text is copied, and the history grows in the arena. */
Buffer buffer_create(Arena *arena, const char *text);
const char *buffer_text(const Buffer *buffer);

/* Replaces the bytes from `begin` up to `end`, and leaves the caret after what was put there. */
void buffer_replace(Buffer *buffer, size_t begin, size_t end, const char *inserted);
void buffer_insert(Buffer *buffer, const char *inserted);
/* Replaces everything, as one step of the history, and disturbs the caret as little as it can. */
void buffer_set(Buffer *buffer, const char *text);
/* These fail at the ends of the history. */
bool buffer_undo(Buffer *buffer);
bool buffer_redo(Buffer *buffer);

/* Places in the text, found from another. They stop at its ends. */
size_t character_before(const Buffer *buffer, size_t offset);
size_t character_after(const Buffer *buffer, size_t offset);
size_t word_before(const Buffer *buffer, size_t offset);
size_t word_after(const Buffer *buffer, size_t offset);
size_t line_begin(const Buffer *buffer, size_t offset);
size_t line_end(const Buffer *buffer, size_t offset);
