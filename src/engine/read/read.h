/* From a file's bytes to a grammar: decode them, let the format's reader (text/ or import/) fill a
 * RawGrammar (common/), build it, and warn of likely mistakes. docs/notation.md has the rules. */
#pragma once

#include "engine/grammar/grammar.h"
#include "engine/read/file.h"
#include "engine/read/import/formats.h"

/* Each field may be NULL, and each overrides what the file says or suggests. */
typedef struct {
    const char *file_name; /* only its extension matters */
    const char *encoding;  /* --encoding */
    const char *start;     /* --start */
    const char *epsilon;   /* --epsilon: a symbol, or "none" */
    const char *notation;  /* --notation: the words of %notation, separated by commas */
} ReadOptions;

typedef struct {
    /* NULL exactly when there is an error among the diagnostics. */
    const Grammar *grammar;
    /* The user's own text, never NULL. Every range in the grammar and the diagnostics is in it. */
    const Source *source;
    /* In the order of their places. */
    DiagnosticList diagnostics;
    FileKind kind;
    Encoding encoding;
} Reading;

/* The result may borrow the bytes and the options' strings, so they must outlive it. */
const Reading *read_grammar(Arena *arena, Bytes bytes, ReadOptions options);
/* The path "-" stands for standard input. A file that cannot be read gives an empty source and an
 * error. The path is the default for `options.file_name`. */
const Reading *read_grammar_file(Arena *arena, const char *path, ReadOptions options);

/* Whether the file is another tool's, which plain notation must not be saved over. */
static inline bool reading_is_imported(const Reading *reading) {
    return reading->kind != FILE_TEXT;
}
