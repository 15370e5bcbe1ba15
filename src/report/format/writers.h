/* The writer of each format, for format.c, and what the writers share. */
#pragma once

#include "engine/base/string_builder.h"
#include "report/format/format.h"

/* Appends the whole document. */
typedef void Writer(StringBuilder *out, const Document *document, Appearance appearance);

Writer write_csv;
Writer write_dot;
Writer write_html;
Writer write_latex;
Writer write_markdown;
Writer write_text;

typedef struct {
    StringBuilder *out;
    Spelling spelling;
} Markup;

/* For each ASCII character, what stands for it in some format; NULL if it stands for itself. */
typedef const char *const Escapes[128];

/* NULL also for a byte outside ASCII. */
const char *escape_of(Escapes escapes, char byte);
void append_escaped(StringBuilder *out, const char *string, Escapes escapes);
/* Displayable, and without its styles. */
const char *bare_string(Arena *arena, Text text, Spelling spelling);
/* The index of each node's parent; NONE for a root. */
const size_t *tree_parents(Arena *arena, LabelledTree tree);
