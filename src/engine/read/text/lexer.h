/* Splits text into lines of tokens, leaving the comments out. */
#pragma once

#include "engine/read/sketch.h"

typedef enum {
    LEXICON_TYPED, /* what people type */
    LEXICON_EXACT, /* %notation exact */
    LEXICON_GALS,  /* # never begins a comment */
} Lexicon;

typedef enum {
    LINE_SPENT,     /* nothing in it is left to read */
    LINE_RULE,      /* a left side, an arrow and the rest */
    LINE_CONTINUED, /* more of the rule above */
    LINE_WRAPPED,   /* the same, by a guess */
} LineRole;

typedef struct {
    Phrase tokens; /* never empty as it comes from the lexer */
    LineRole role; /* for later stages to set */
    bool follows_gap;
} Line;

typedef struct {
    /* The lines share one array, in which a token of no meaning follows the last. */
    ARRAY(Line) lines;
    /* Comments that stand where one more symbol could. */
    ARRAY(SourceRange) close_comments;
} Page;

/* The text runs from the start of a line to the end of one. */
Page split_into_lines(Sketch *sketch, const char *begin, const char *end, Lexicon lexicon);
