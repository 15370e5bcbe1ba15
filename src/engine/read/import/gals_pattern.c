/* To GALS, quotes only take the meaning from the signs between them. They make no group, so "ab"+
 * repeats the b alone, and they work inside a class too. */
#include "engine/read/import/gals_pattern.h"

#include <string.h>

#include "engine/base/characters.h"

enum { MOST_CODE_DIGITS = 3, DECIMAL = 10 };

typedef struct {
    const char *at;
    bool is_quoted;
    /* What was read last: a sign, or else a character. Both are 0 at the end. */
    char sign;
    int32_t character;
} GalsCursor;

static int32_t read_escape(GalsCursor *cursor) {
    static const char LETTERS[] = "befnrst";
    static const char MEANINGS[] = "\b\x1B\f\n\r \t";
    const char *at = cursor->at;
    int32_t code = 0;
    for (; is_digit(*cursor->at) && cursor->at - at < MOST_CODE_DIGITS; cursor->at++) {
        code = code * DECIMAL + (*cursor->at - '0');
    }
    if (cursor->at > at) {
        return code > 0 ? code : 1;
    }
    cursor->at += codepoint_length(at);
    return is_one_of(*at, LETTERS) ? MEANINGS[strchr(LETTERS, *at) - LETTERS] : codepoint_at(at);
}

/* Inside quotes, two quotes stand for one. */
static void pass_quotes_and_blanks(GalsCursor *cursor) {
    for (;; cursor->at++) {
        if (cursor->at[0] == '"' && !(cursor->is_quoted && cursor->at[1] == '"')) {
            cursor->is_quoted = !cursor->is_quoted;
        } else if (cursor->is_quoted || !is_blank(*cursor->at)) {
            return;
        }
    }
}

static void advance(GalsCursor *cursor) {
    const bool has_begun = cursor->sign != '\0' || cursor->character != 0;
    pass_quotes_and_blanks(cursor);
    const char *at = cursor->at;
    cursor->sign = '\0';
    cursor->character = 0;
    if (ends_line(*at) || (has_begun && !cursor->is_quoted && string_starts_with(at, "//"))) {
        return;
    }
    cursor->at += *at == '"' ? 2 : codepoint_length(at);
    if (!cursor->is_quoted && *at == '\\' && !ends_line(at[1])) {
        cursor->character = read_escape(cursor);
    } else {
        cursor->sign = (char)(!cursor->is_quoted && is_one_of(*at, "()[]{|*+?.^-\\") ? *at : '\0');
        cursor->character = codepoint_at(at);
    }
}

/* NULL if it is not closed. */
static const char *read_class(Arena *arena, GalsCursor *cursor) {
    CharacterSet set = {0};
    advance(cursor);
    const bool is_negated = cursor->sign == '^';
    if (is_negated) {
        advance(cursor);
    }
    while (cursor->sign != ']' && cursor->character != 0) {
        const int32_t first = cursor->character;
        add_characters(arena, &set, first, first);
        advance(cursor);
        if (cursor->sign == '-') {
            advance(cursor);
            const bool is_range = cursor->sign != ']';
            add_characters(arena, &set, is_range ? first : '-', is_range ? cursor->character : '-');
        }
    }
    return cursor->sign != ']'
               ? NULL
               : pattern_of_set(arena, is_negated ? other_characters(arena, set) : set);
}

static bool read_operand(ToolReader *reader, GalsCursor *cursor) {
    RawGrammar *raw = reader->raw;
    if (cursor->sign == '{') {
        const size_t length = strcspn(cursor->at, "}\n");
        const bool is_closed = cursor->at[length] == '}';
        if (is_closed) {
            add_symbol(reader, intern_word(raw, WORD_NAME, cursor->at - 1, length + 2),
                       (SourceRange){0});
            cursor->at += length + 1;
        }
        return is_closed;
    }
    StringBuilder character = {.arena = raw->arena};
    string_append_codepoint(&character, cursor->character);
    const char *pattern = pattern_of_text(raw->arena, string_built(&character));
    if (cursor->sign == '[' || cursor->sign == '.') {
        pattern = cursor->sign == '.' ? "." : read_class(raw->arena, cursor);
    }
    add_pattern(reader, pattern != NULL ? pattern : "");
    return pattern != NULL && cursor->sign != '\\';
}

void define_gals_expression(ToolReader *reader, TokenDefinition definition,
                            const char *expression) {
    GalsCursor cursor = {.at = expression};
    GrammarTokenList *body = &reader->body;
    add_sign(reader, "(", definition.range);
    bool has_context = false;
    for (advance(&cursor); cursor.character != 0 && !definition.is_untranslatable;
         advance(&cursor)) {
        if (cursor.sign == '^') {
            add_sign(reader, ")", definition.range);
            add_sign(reader, "(?=", definition.range);
            has_context = true;
        } else if (is_one_of(cursor.sign, "()|*+?")) {
            add_sign(reader, (const char[]){cursor.sign, '\0'}, definition.range);
        } else {
            definition.is_untranslatable = !read_operand(reader, &cursor);
        }
    }
    if (has_context) {
        add_sign(reader, ")", definition.range);
    } else {
        *body = (GrammarTokenList){body->items + 1, body->count - 1, 0};
    }
    /* GALS counts the context in the length of a match. */
    definition.wins_ties |= has_context;
    definition.is_untranslatable |= cursor.is_quoted;
    add_definition(reader, definition);
}
