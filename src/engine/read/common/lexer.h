/* Splits text into lines of tokens, leaving the comments out. */
#pragma once

#include "engine/read/common/lexemes.h"

typedef struct {
    LexemeMatcher *length;
    WordKind kind;
    bool is_comment;
} WordShape;

/* A notation's words. The first shape that matches counts, and the last must match anything. */
typedef struct {
    const WordShape *shapes;
    const char *(*unescape_name)(Arena *arena, const char *spelling); /* may be NULL */
    bool finds_close_comments;
} LexicalRules;

typedef enum {
    LINE_CONSUMED,  /* nothing in it is left to read */
    LINE_RULE,      /* a left side, an arrow and the rest */
    LINE_CONTINUED, /* more of the rule above */
    LINE_WRAPPED,   /* the same, by a guess */
} LineRole;

typedef struct {
    TokenSpan tokens; /* never empty as it comes from the lexer */
    LineRole role;    /* for later stages to set */
    bool follows_gap;
} TokenLine;

typedef struct {
    /* The lines share one array, in which a token of no meaning follows the last. */
    ARRAY(TokenLine) lines;
    /* Comments that stand where one more symbol could. */
    ARRAY(SourceRange) close_comments;
} LexedText;

/* The text runs from the start of a line to the end of one. */
LexedText split_into_lines(RawGrammar *raw, const char *begin, const char *end, LexicalRules rules);
