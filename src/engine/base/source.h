/* Decoded text, and places in it. */
#pragma once

#include "engine/base/array.h"

/* Bytes of a Source's text. */
typedef struct {
    uint32_t offset;
    uint32_t length;
} SourceRange;

/* Both count from 1; columns count characters. */
typedef struct {
    size_t line;
    size_t column;
} SourcePosition;

/* NUL-terminated UTF-8 whose lines end in LF. The text is borrowed. */
typedef struct {
    const char *text;
    size_t length;
    ARRAY(uint32_t) line_starts; /* never empty */
} Source;

const Source *source_create(Arena *arena, const char *text, size_t length);
/* The line, counted from 1, that holds an offset. */
size_t source_line_at(const Source *source, size_t offset);
SourcePosition source_position(const Source *source, size_t offset);
/* A line, counted from 1, without its end. */
SourceRange source_line(const Source *source, size_t line);
