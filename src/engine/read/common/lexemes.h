/* The shapes of words. Each function gives the length of its kind of word at the cursor, or 0. */
#pragma once

#include "engine/read/common/raw_grammar.h"

/* A place in the text, with all that the shape of the next word can depend on. */
typedef struct {
    const char *text;
    const char *at;
    const Word *first;    /* on this line, or NULL */
    const Word *previous; /* on this line, or NULL */
    size_t count;         /* of the words on this line */
    bool is_past_head;    /* this line has had an arrow, a bar or a directive */
    bool brackets_left_sides;
    bool pads_brackets; /* a left side was written < like this > */
    /* Searches that failed, so that none is made twice. */
    const char *unclosed_until[3]; /* by kind of quote */
    bool lacks_comment_end[2];     /* by kind of block comment */
} LexerCursor;

typedef size_t LexemeMatcher(LexerCursor *cursor);

LexemeMatcher match_name, match_bracketed, match_quoted, match_bar, match_sign;
LexemeMatcher match_action, match_directive, match_pattern;
LexemeMatcher match_line_comment, match_block_comment;

/* Some keyboards make a backquote the easier prime to type. */
static inline bool is_prime(char byte) {
    return byte == '\'' || byte == '`';
}

bool expects_pattern(const LexerCursor *cursor);
/* The match of the quote at the cursor, on its line, or NULL. */
const char *closing_quote(LexerCursor *cursor);
ArrowKind arrow_kind(const char *sign);
/* The text between the quotes, without the backslashes that escape a quote or a backslash. */
const char *unquoted(Arena *arena, const char *quoted, size_t length);
