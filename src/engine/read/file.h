/* The bytes of a file. */
#pragma once

#include "engine/read/diagnostic.h"

enum { MAX_GRAMMAR_MEBIBYTES = 16, MAX_INPUT_MEBIBYTES = 64 };

/* Borrowed, and followed by a NUL that `length` does not count. */
typedef struct {
    const char *data;
    size_t length;
} Bytes;

typedef struct {
    Bytes bytes;
    /* NULL, or why there are no bytes: the file is unreadable or over the limit. */
    const Diagnostic *failure;
} FileContents;

Bytes bytes_of(const char *string);
/* The path "-" stands for standard input. */
FileContents read_file(Arena *arena, const char *path, size_t most_mebibytes);
