/* Strings are NUL-terminated UTF-8. This is the project's string builder, and a few helpers. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "engine/base/arena.h"

/* Start one as `StringBuilder builder = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    char *bytes;
    size_t length;
    size_t capacity;
} StringBuilder;

void string_append(StringBuilder *builder, const char *string);
void string_append_bytes(StringBuilder *builder, const char *bytes, size_t length);
void string_append_repeated(StringBuilder *builder, const char *string, size_t times);
void string_append_codepoint(StringBuilder *builder, int32_t codepoint);
void string_append_format(StringBuilder *builder, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
/* What was built so far; valid until the next append. Never NULL. */
const char *string_built(const StringBuilder *builder);

char *string_copy(Arena *arena, const char *string);
char *string_copy_bytes(Arena *arena, const char *bytes, size_t length);
const char *string_format(Arena *arena, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

bool string_equals(const char *a, const char *b);
bool string_starts_with(const char *string, const char *prefix);
bool string_ends_with(const char *string, const char *suffix);

/* Whether a byte of UTF-8 is not the first of its character. */
static inline bool continues_character(char byte) {
    return ((unsigned char)byte & 0xC0U) == 0x80U;
}
