#include "fuzz.h"

#include <stdio.h>
#include <stdlib.h>

#include "engine/base/characters.h"
#include "engine/base/memory_meter.h"
#include "engine/base/string_builder.h"

MemoryMeter *memory_meter(void) {
    static MemoryMeter meter;
    return &meter;
}

_Noreturn void out_of_memory(void) {
    abort();
}

void require(bool holds, const char *claim) {
    if (!holds) {
        fprintf(stderr, "not true: %s\n", claim);
        abort();
    }
}

static bool starts_character(const Source *source, size_t offset) {
    return offset <= source->length && !continues_character(source->text[offset]);
}

void require_range(const Source *source, SourceRange range) {
    require(starts_character(source, range.offset) &&
                starts_character(source, (size_t)range.offset + range.length),
            "a range holds whole characters of its source");
}

Bytes terminated_copy(Arena *arena, const uint8_t *data, size_t size) {
    return (Bytes){string_copy_bytes(arena, (const char *)data, size), size};
}
