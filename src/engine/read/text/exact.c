#include "engine/read/text/stages.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

static const char *const SIGNS[] = {"->", "→", "::=", "ε"};

static size_t whole_word_length(const char *at, const char *word) {
    return string_starts_with(at, word) && is_space(at[strlen(word)]) ? strlen(word) : 0;
}

static bool is_escape(const char *at) {
    return at[0] == '\\' && !ends_line(at[1]);
}

static size_t match_exact_name(LexerCursor *cursor) {
    const char *at = cursor->at;
    while (!is_space(*at)) {
        at += is_escape(at) ? 2 : 1;
    }
    return (size_t)(at - cursor->at);
}

static size_t match_exact_quoted(LexerCursor *cursor) {
    const char *close = is_one_of(*cursor->at, "'\"") ? closing_quote(cursor) : NULL;
    return close == NULL ? 0 : (size_t)(close + 1 - cursor->at);
}

static size_t match_exact_bar(LexerCursor *cursor) {
    return whole_word_length(cursor->at, "|");
}

static size_t match_exact_sign(LexerCursor *cursor) {
    size_t length = 0;
    for (size_t i = 0; i < COUNT_OF(SIGNS) && length == 0; i++) {
        length = whole_word_length(cursor->at, SIGNS[i]);
    }
    return length;
}

/* It runs to the last slash of the line. */
static size_t match_exact_pattern(LexerCursor *cursor) {
    size_t length = expects_pattern(cursor) ? line_length(cursor->at) : 0;
    while (length > 0 && cursor->at[length - 1] != '/') {
        length--;
    }
    return length > 1 ? length : 0;
}

static size_t match_exact_comment(LexerCursor *cursor) {
    return *cursor->at == '#' ? line_length(cursor->at) : 0;
}

const char *escaped(Arena *arena, const char *name) {
    LexerCursor cursor = {.text = name, .at = name};
    const bool starts_badly =
        is_one_of(*name, "#%'\"") || match_exact_bar(&cursor) > 0 || match_exact_sign(&cursor) > 0;
    StringBuilder spelling = {.arena = arena};
    for (const char *at = name; *at != '\0'; at++) {
        if (is_blank(*at) || *at == '\\' || (at == name && starts_badly)) {
            string_append(&spelling, "\\");
        }
        string_append_bytes(&spelling, at, 1);
    }
    return string_built(&spelling);
}

static const char *unescaped(Arena *arena, const char *spelling) {
    char *name = string_copy(arena, spelling);
    char *end = name;
    for (const char *at = spelling; *at != '\0'; at++) {
        at += is_escape(at) ? 1 : 0;
        *end++ = *at;
    }
    *end = '\0';
    return name;
}

static const WordShape EXACT_SHAPES[] = {
    {match_exact_pattern, .kind = WORD_PATTERN}, {match_exact_comment, .is_comment = true},
    {match_exact_quoted, .kind = WORD_QUOTED},   {match_directive, .kind = WORD_DIRECTIVE},
    {match_exact_bar, .kind = WORD_BAR},         {match_exact_sign, .kind = WORD_SIGN},
    {match_exact_name, .kind = WORD_NAME},
};

const LexicalRules EXACT_LEXICAL_RULES = {EXACT_SHAPES, .unescape_name = unescaped};
