/* One lexer for the files of all the tools. A tool's syntax is a table of the shapes of its words;
 * names, the bar and signs of one character need no row. */
#pragma once

#include "engine/read/common/raw_grammar.h"

/* Gives the end of the word that begins here; NULL if it is never closed, and its beginning if it
 * proves not to have the shape. */
typedef const char *ShapeEnd(const char *at);

/* With no `after`, a word runs to its closer; with no closer either, it is just the opener. */
typedef struct {
    const char *opener;
    const char *closer;
    ShapeEnd *after;
    WordKind kind;
    bool is_dropped;
} ToolShape;

typedef struct {
    const ToolShape *shapes; /* the first match counts; a zeroed row ends them */
    const char *name_signs;  /* what a name may hold besides letters, digits and _ */
    const char *operators;   /* the signs of EBNF that its rules may have */
    const char *sample;      /* a rule as it should be written */
    const char *separator;   /* the second of these ends the grammar; may be NULL */
    /* A literal's text, given what is between its quotes. NULL for the escapes of C. */
    const char *(*unescape)(Arena *arena, const char *begin, const char *end);
    bool quotes_differ; /* '+' and "+" are two tokens */
    bool has_bare_code; /* so a quote may stay open */
} ToolSyntax;

ShapeEnd after_line, after_literal, after_code, after_tag, after_digits;
/* After the closer, which does not count inside the literals and comments of code. */
const char *after_code_until(const char *at, const char *closer);
const char *after_name(const char *at, const char *signs);

/* With small letters for ASCII's capitals. */
const char *in_small_letters(Arena *arena, const char *text);
/* In any script. */
bool begins_with_capital(const char *text);

/* Reads a character that may be escaped as in C or Java, and moves past it. */
int32_t read_c_character(const char **at);
const char *unescape_c(Arena *arena, const char *begin, const char *end);

Word *literal_word(RawGrammar *raw, const char *text);

/* For maps whose keys are words. */
static inline size_t *word_slot(Map *map, const Word *word) {
    return map_slot(map, (const void *)&word, sizeof(const Word *));
}

static inline size_t word_place(const Map *map, const Word *word) {
    return map_get(map, (const void *)&word, sizeof(const Word *));
}

/* A few tokens with no text follow the span, so that looking ahead is always safe. */
TokenSpan scan_tool_text(RawGrammar *raw, const ToolSyntax *syntax, const char *begin,
                         const char *end);
