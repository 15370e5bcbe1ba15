#include "engine/read/import/antlr_lexer_rules.h"

#include <string.h>

#include "engine/base/characters.h"

typedef struct {
    CharacterSet characters;
    StringBuilder properties; /* such as \p{L}, which PCRE2 writes alike */
} AntlrSet;

static void add_bracketed(AntlrSet *set, const char *text) {
    const char *end = text + strlen(text) - 1;
    for (const char *at = text + 1; at < end;) {
        if (at[0] == '\\' && is_one_of(at[1], "pP")) {
            const size_t length = strcspn(at, "}]") + 1;
            string_append_bytes(&set->properties, at, length);
            at += length;
            continue;
        }
        const int32_t first = read_c_character(&at);
        const bool is_range = at + 1 < end && *at == '-';
        at += is_range ? 1 : 0;
        add_characters(set->properties.arena, &set->characters, first,
                       is_range ? read_c_character(&at) : first);
    }
}

/* [a-z], 'a' or 'a'..'z'. False for anything else. */
static bool read_set_element(ToolReader *reader, AntlrSet *set) {
    const Word *word = take_next(reader).word;
    if (word->kind == WORD_PATTERN) {
        add_bracketed(set, word->text);
        return true;
    }
    const Word *last = skip_word(reader, "..") ? take_next(reader).word : word;
    add_characters(set->properties.arena, &set->characters, only_character(word->text),
                   only_character(last->text));
    return word->kind == WORD_QUOTED && last->kind == WORD_QUOTED &&
           only_character(word->text) != 0 && only_character(last->text) != 0;
}

static bool read_set(ToolReader *reader) {
    Arena *arena = reader->raw->arena;
    AntlrSet set = {.properties = {.arena = arena}};
    const bool is_negated = skip_word(reader, "~");
    const bool is_grouped = skip_word(reader, "(");
    bool is_understood = read_set_element(reader, &set);
    while (is_grouped && is_before(reader, ") ;")) {
        is_understood &= skip_word(reader, "|") && read_set_element(reader, &set);
        reader->next += is_before(reader, ") ; |") ? 1 : 0;
    }
    if (is_grouped) {
        require_word(reader, ")");
    }
    const char *pattern = pattern_of_set(arena, is_negated ? other_characters(arena, set.characters)
                                                           : set.characters);
    if (set.properties.length > 0) {
        pattern = string_format(arena, is_negated ? "(?:(?![%s])%s)" : "(?:[%s]|%s)",
                                string_built(&set.properties), pattern);
    }
    add_pattern(reader, pattern);
    return is_understood;
}

static void skip_token(TokenDefinition *token) {
    token->is_skipped = token->is_skipped || token->terminal != NULL;
    token->terminal = NULL;
}

/* What follows the arrow. The parser sees no token of another channel. */
static void read_commands(ToolReader *reader, TokenDefinition *token) {
    do {
        const GrammarToken command = require_name(reader);
        const GrammarToken *argument = reader->next + 1;
        if (is_word(&command, "skip") ||
            (is_word(&command, "channel") && !is_word(argument, "0 DEFAULT_TOKEN_CHANNEL"))) {
            skip_token(token);
        } else if (is_word(&command, "type") && is_name(argument->word)) {
            token->terminal = argument->word;
            token->is_apart = true;
        }
        token->is_untranslatable |= is_word(&command, "more");
        skip_brackets(reader);
    } while (skip_word(reader, ","));
}

static void read_code(ToolReader *reader, TokenDefinition *token) {
    const Word *code = take_next(reader).word;
    token->is_untranslatable |= skip_word(reader, "?");
    if (strstr(code->text, "skip()") != NULL) {
        skip_token(token);
    }
}

void read_antlr_lexer_rule(ToolReader *reader, TokenDefinition token) {
    while (is_before(reader, ";")) {
        const GrammarToken *next = reader->next;
        if (skip_word(reader, "->")) {
            read_commands(reader, &token);
        } else if (next->word->kind == WORD_ACTION) {
            read_code(reader, &token);
        } else if (is_word(next + 1, "= +=")) {
            reader->next += 2;
        } else if (next->word->kind == WORD_PATTERN || is_word(next, "~") ||
                   is_word(next + 1, "..")) {
            token.is_untranslatable |= !read_set(reader);
        } else if (skip_word(reader, ". EOF")) {
            add_pattern(reader, is_word(next, ".") ? "[\\s\\S]" : "(?:\\z)");
        } else if (skip_word(reader, "*? +? ??")) {
            add_sign(reader, next->word->text, next->range);
            token.takes_first_match = true;
        } else {
            read_item(reader);
        }
    }
    add_definition(reader, token);
}
