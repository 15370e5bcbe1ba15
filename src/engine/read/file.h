/* A file's bytes and its text, for grammars and input alike. Decoding changes only the encoding,
 * the byte order mark and the line ends: the text is otherwise the user's own. */
#pragma once

#include "engine/read/common/diagnostic.h"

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

typedef enum { LINE_ENDS_LF, LINE_ENDS_CRLF, LINE_ENDS_CR } LineEnds;

/* How a file was saved. A zeroed one is UTF-8 with LF and no mark. */
typedef struct {
    const char *name; /* as iconv knows it; NULL for UTF-8 */
    bool has_mark;
    LineEnds line_ends; /* those of the first line */
} Encoding;

typedef struct {
    /* Never NULL. After a failure it holds the text before the fault. */
    const Source *source;
    Encoding encoding;
    /* NULL, a note that the encoding was guessed, or the error. */
    const Diagnostic *diagnostic;
    bool failed;
} Decoded;

/* Detects the encoding if `encoding_name` is NULL. The result may borrow the bytes. */
Decoded decode(Arena *arena, Bytes bytes, const char *encoding_name);

typedef struct {
    Bytes bytes;
    /* NONE, or the offset in the text of the first character that the encoding cannot hold; there
     * are no bytes then. */
    size_t unencodable;
} Encoded;

/* The inverse of decode, for UTF-8 text whose lines end in LF. */
Encoded encode(Arena *arena, const char *text, Encoding encoding);
