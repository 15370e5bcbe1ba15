#include "engine/base/string_builder.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

#include "engine/base/array.h"

/* Lengthens the string, and returns where the new bytes go. */
static char *extend(StringBuilder *builder, size_t length) {
    const size_t wanted = builder->length + length + 1;
    if (wanted > builder->capacity) {
        builder->bytes = array_grow(builder->arena, builder->bytes, builder->length,
                                    &builder->capacity, wanted, 1);
    }
    char *place = builder->bytes + builder->length;
    builder->length += length;
    place[length] = '\0';
    return place;
}

void string_append_bytes(StringBuilder *builder, const char *bytes, size_t length) {
    if (length > 0) {
        memcpy(extend(builder, length), bytes, length);
    }
}

void string_append(StringBuilder *builder, const char *string) {
    string_append_bytes(builder, string, strlen(string));
}

void string_append_repeated(StringBuilder *builder, const char *string, size_t times) {
    for (size_t i = 0; i < times; i++) {
        string_append(builder, string);
    }
}

void string_append_codepoint(StringBuilder *builder, int32_t codepoint) {
    utf8proc_uint8_t bytes[4];
    const utf8proc_ssize_t length = utf8proc_encode_char(codepoint, bytes);
    string_append_bytes(builder, (const char *)bytes, (size_t)length);
}

__attribute__((format(printf, 2, 0))) static void
append_formatted(StringBuilder *builder, const char *format, va_list arguments) {
    va_list measured;
    va_copy(measured, arguments);
    const int length = vsnprintf(NULL, 0, format, measured);
    va_end(measured);
    if (length > 0) {
        (void)vsnprintf(extend(builder, (size_t)length), (size_t)length + 1, format, arguments);
    }
}

void string_append_format(StringBuilder *builder, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    append_formatted(builder, format, arguments);
    va_end(arguments);
}

const char *string_built(const StringBuilder *builder) {
    return builder->length > 0 ? builder->bytes : "";
}

char *string_copy_bytes(Arena *arena, const char *bytes, size_t length) {
    char *copy = NEW_ARRAY(arena, char, length + 1);
    return length > 0 ? memcpy(copy, bytes, length) : copy;
}

char *string_copy(Arena *arena, const char *string) {
    return string_copy_bytes(arena, string, strlen(string));
}

const char *string_format(Arena *arena, const char *format, ...) {
    StringBuilder builder = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    append_formatted(&builder, format, arguments);
    va_end(arguments);
    return string_built(&builder);
}

bool string_equals(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

bool string_starts_with(const char *string, const char *prefix) {
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool string_ends_with(const char *string, const char *suffix) {
    const size_t length = strlen(string);
    const size_t suffix_length = strlen(suffix);
    return length >= suffix_length && string_equals(string + length - suffix_length, suffix);
}
