/* Where the rules and the comments of a grammar stand in its text, and how it spells things. */
#pragma once

#include "engine/read/read.h"

/* Neighbouring rules of one nonterminal. The offsets are the source's, in ascending order. */
typedef struct {
    const Symbol *nonterminal;
    size_t line_begin;
    size_t name;
    size_t arrow;
    size_t arrow_end;
    size_t body;
    size_t body_end;
    /* Past the terminator, if there is one. */
    size_t end;
    /* Past the line break, if there is one, of its last line. */
    size_t line_end;
    /* The ; or . that ends it, with a space before if it has one; or empty. */
    const char *terminator;
    /* Its productions, by index. */
    size_t first_rule;
    size_t last_rule;
} RuleStatement;

typedef struct {
    SourceRange range;
    /* Whether it begins on the line of the token before it. */
    bool follows_token;
    /* False for an #action too, which cannot end a line as a comment does. */
    bool is_one_line;
} SourceComment;

typedef ARRAY(SourceRange) SourceRangeList;

typedef struct {
    const Source *source;
    /* In text order, without EBNF helpers. Empty if they could not be told apart. */
    ARRAY(RuleStatement) statements;
    /* With the #actions, which are no part of the grammar either. */
    ARRAY(SourceComment) comments;
    SourceRangeList precedence_lines;
    /* Where the text first has each quoted word, by what is between the quotes. */
    Map quoted;
    SourceRangeList quoted_ranges;
    const char *epsilon;
    /* Between two symbols: a space, or the comma of ISO EBNF. */
    const char *separator;
} SourceLayout;

/* `epsilon` is the spelling for a text that has none. */
SourceLayout find_source_layout(Arena *arena, const Reading *reading, ReadOptions options,
                                const char *epsilon);
/* Whether a line ends between the offsets; false if they are not in order. */
bool spans_lines(const SourceLayout *layout, size_t begin, size_t end);
const char *source_layout_text(Arena *arena, const SourceLayout *layout, SourceRange range);
