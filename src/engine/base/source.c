#include "engine/base/source.h"

#include <string.h>

#include "engine/base/string_builder.h"

const Source *source_create(Arena *arena, const char *text, size_t length) {
    Source *source = NEW(arena, Source);
    source->text = text;
    source->length = length;
    for (const char *line = text; line != NULL;) {
        const size_t offset = (size_t)(line - text);
        ARRAY_PUSH(arena, &source->line_starts, (uint32_t)offset);
        const char *end = memchr(line, '\n', length - offset);
        line = end == NULL ? NULL : end + 1;
    }
    return source;
}

size_t source_line_at(const Source *source, size_t offset) {
    size_t low = 0;
    size_t high = source->line_starts.count;
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        if (source->line_starts.items[middle] <= offset) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return low + 1;
}

SourcePosition source_position(const Source *source, size_t offset) {
    SourcePosition position = {source_line_at(source, offset), 1};
    const size_t end = smaller(offset, source->length);
    for (size_t i = source->line_starts.items[position.line - 1]; i < end; i++) {
        position.column += continues_character(source->text[i]) ? 0 : 1;
    }
    return position;
}

SourceRange source_line(const Source *source, size_t line) {
    const uint32_t start = source->line_starts.items[line - 1];
    const bool is_last = line == source->line_starts.count;
    const uint32_t end = is_last ? (uint32_t)source->length : source->line_starts.items[line] - 1;
    return (SourceRange){start, end - start};
}
