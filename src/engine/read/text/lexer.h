/* Splits text into lines of tokens, leaving the comments out. */
#pragma once

#include "engine/read/sketch.h"

typedef enum {
    LEXER_TYPED, /* what people type */
    LEXER_EXACT, /* %notation exact */
    LEXER_GALS,  /* # never begins a comment */
} LexerMode;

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
LexedText split_into_lines(RawGrammar *raw, const char *begin, const char *end, LexerMode mode);
