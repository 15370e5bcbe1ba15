/* JavaCC's and JJTree's files. Java is scanned with the rest, and passed over by its brackets. */
#include "engine/read/import/importers.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/read/import/finishing.h"
#include "engine/read/import/start.h"

bool looks_like_javacc(const Source *source) {
    const char *rest = after_line_opener(source->text, "PARSER_BEGIN");
    return rest != NULL && *skip_blanks(rest) == '(';
}

static const ToolShape SHAPES[] = {
    {"/*", "*/", .is_dropped = true},
    {"//", .after = after_line, .is_dropped = true},
    {"\"", "\"", after_literal, .kind = WORD_QUOTED},
    {"'", "'", after_literal, .kind = WORD_ACTION},
    {0},
};

static const ToolSyntax JAVACC = {
    SHAPES, "$", "()[]*+?", "void List() : {} { Item() ( \",\" Item() )* }", .has_bare_code = true};

static void note_lookahead(const ToolReader *reader, SourceRange range) {
    report_once(reader->raw, NOTE_RESOLVER, range);
}

static void read_options(ToolReader *reader) {
    const GrammarToken *token = reader->next;
    for (skip_brackets(reader); token != reader->next; token++) {
        if (is_word(token, "IGNORE_CASE ignore_case")) {
            reader->ignores_case = is_word(token + 2, "true");
        } else if (is_word(token, "LOOKAHEAD lookahead") && !is_word(token + 2, "1")) {
            note_lookahead(reader, token->range);
        }
    }
}

/* 0 if the next token is not one character. */
static int32_t read_character(ToolReader *reader) {
    const Word *word = reader->next->word;
    if (word->kind != WORD_QUOTED || only_character(word->text) == 0) {
        refuse_next(reader);
        return 0;
    }
    return only_character(take_next(reader).word->text);
}

/* ["a"-"z", "_"], perhaps after a ~. */
static void read_character_list(ToolReader *reader) {
    Arena *arena = reader->raw->arena;
    const bool is_negated = skip_word(reader, "~");
    CharacterSet set = {0};
    require_word(reader, "[");
    while (is_before(reader, "] >")) {
        const int32_t first = read_character(reader);
        add_characters(arena, &set, first, skip_word(reader, "-") ? read_character(reader) : first);
        skip_word(reader, ",");
    }
    require_word(reader, "]");
    add_pattern(reader, pattern_of_set(arena, is_negated ? other_characters(arena, set) : set));
}

/* {2}, {2,} or {2,4} */
static void read_bounds(ToolReader *reader) {
    const GrammarToken *token = reader->next;
    StringBuilder bounds = {.arena = reader->raw->arena};
    for (skip_brackets(reader); token != reader->next; token++) {
        string_append(&bounds, token->word->kind != WORD_QUOTED ? token->word->text : "");
    }
    if (bounds.length > 2) {
        add_sign(reader, string_built(&bounds), token->range);
    }
}

static void read_expression(ToolReader *reader) {
    while (is_before(reader, ">")) {
        if (skip_word(reader, "<")) {
            const GrammarToken name = require_name(reader);
            add_symbol(reader, name.word, name.range);
            require_word(reader, ">");
        } else if (is_next(reader, "~ [")) {
            read_character_list(reader);
        } else if (is_next(reader, "{")) {
            read_bounds(reader);
        } else {
            read_item(reader);
        }
    }
    require_word(reader, ">");
}

/* Tokens and productions may share a name, so a token's word is spelt with its brackets. */
static Word *token_called(RawGrammar *raw, const char *name) {
    Word *word = terminal_word(raw, string_format(raw->arena, "<%s>", name));
    word->text = name;
    return word;
}

/* "text", <NAME: ...>, <#NAME: ...> or <...>, into the body. One that has no name and is not just
 * a string is known by how it is written. */
static TokenDefinition read_definition(ToolReader *reader) {
    RawGrammar *raw = reader->raw;
    TokenDefinition token = {.range = reader->next->range, .ignores_case = reader->ignores_case};
    if (reader->next->word->kind == WORD_QUOTED) {
        token.terminal = reader->next->word;
        read_item(reader);
        return token;
    }
    require_word(reader, "<");
    const bool is_private = skip_word(reader, "#");
    if (is_word(reader->next + 1, ":") || is_next(reader, "EOF")) {
        token.range = reader->next->range;
        token.name = require_name(reader).word;
        skip_word(reader, ":");
    }
    read_expression(reader);
    if (token.name != NULL) {
        token.terminal = is_private ? NULL : token_called(raw, token.name->text);
    } else if (reader->body.count == 1 && reader->body.items[0].word->kind == WORD_QUOTED) {
        token.terminal = reader->body.items[0].word;
    } else {
        token.range = range_between(token.range, reader->next[-1].range);
        token.terminal = terminal_word(raw, range_text(raw, token.range));
    }
    return token;
}

/* Whether the states listed before a block of tokens include the one that scanning starts in. */
static bool read_states(ToolReader *reader) {
    if (!skip_word(reader, "<")) {
        return true;
    }
    bool has_default = false;
    while (is_before(reader, ">")) {
        has_default |= is_next(reader, "DEFAULT *");
        reader->next++;
    }
    require_word(reader, ">");
    return has_default;
}

/* A scanner with one state can follow neither MORE nor skipped text that leads to another. */
static void read_token_block(ToolReader *reader) {
    const bool is_default = read_states(reader);
    const GrammarToken kind = *reader->next;
    require_word(reader, "TOKEN SKIP SPECIAL_TOKEN MORE");
    const bool ignores_case = is_next(reader, "[");
    skip_brackets(reader);
    require_word(reader, ":");
    require_word(reader, "{");
    do {
        TokenDefinition token = read_definition(reader);
        skip_brackets(reader);
        const bool leaves =
            skip_word(reader, ":") && !string_equals(require_name(reader).word->text, "DEFAULT");
        const bool is_token = is_word(&kind, "TOKEN");
        token.is_skipped = !is_token && is_default && token.terminal != NULL;
        token.is_untranslatable = token.terminal != NULL &&
                                  (!is_default || is_word(&kind, "MORE") || (leaves && !is_token));
        token.terminal = is_token && token.terminal != reader->end_marker ? token.terminal : NULL;
        token.ignores_case |= ignores_case;
        token.is_apart = !is_default;
        add_definition(reader, token);
    } while (skip_word(reader, "|"));
    require_word(reader, "}");
}

/* <ID>, or a definition in the middle of a production. */
static void read_token_use(ToolReader *reader) {
    const GrammarToken *first = reader->next;
    Word *terminal = NULL;
    if (is_name(first[1].word) && is_word(first + 2, ">")) {
        terminal = token_called(reader->raw, first[1].word->text);
        reader->next += 3;
    } else {
        const GrammarTokenList body = reader->body;
        reader->body = (GrammarTokenList){0};
        const TokenDefinition token = read_definition(reader);
        add_definition(reader, token);
        reader->body = body;
        terminal = token.terminal;
    }
    if (terminal != NULL) {
        add_symbol(reader, terminal, range_between(first->range, reader->next[-1].range));
    }
}

/* A call, or else what a result is assigned to, as in: tokens[i].image = */
static void read_name(ToolReader *reader) {
    const GrammarToken name = take_next(reader);
    if (is_next(reader, "(")) {
        skip_brackets(reader);
        name.word->declaration = DECLARED_NONTERMINAL;
        add_symbol(reader, name.word, name.range);
        return;
    }
    while (is_next(reader, "[ .")) {
        if (skip_word(reader, ".")) {
            require_name(reader);
        }
        skip_brackets(reader);
    }
    require_word(reader, "=");
}

/* The braces of a try only group, and those of its handlers are code. */
static void read_expansion(ToolReader *reader) {
    for (size_t open_tries = 0; !is_at_end(reader) && (open_tries > 0 || !is_next(reader, "}"));) {
        const SourceRange range = reader->next->range;
        if (skip_word(reader, "try")) {
            require_word(reader, "{");
            add_sign(reader, "(", range);
            open_tries++;
        } else if (skip_word(reader, "}")) {
            add_sign(reader, ")", range);
            open_tries--;
        } else if (skip_word(reader, "LOOKAHEAD")) {
            note_lookahead(reader, range);
            skip_brackets(reader);
        } else if (skip_word(reader, "catch finally") || is_next(reader, "{")) {
            skip_brackets(reader);
        } else if (skip_word(reader, "#")) {
            require_name(reader);
            if (is_next(reader, "(")) {
                skip_brackets(reader);
            }
        } else if (skip_word(reader, ".")) {
            require_name(reader);
        } else if (is_next(reader, "<")) {
            read_token_use(reader);
        } else if (is_name(reader->next->word)) {
            read_name(reader);
        } else {
            read_item(reader);
        }
    }
}

/* Its name is the one before the parameters. JAVACODE has code where the expansion would be. */
static void read_production(ToolReader *reader) {
    const bool is_code = skip_word(reader, "JAVACODE CPPCODE");
    while (is_before(reader, "{ } ;") && !is_word(reader->next + 1, "(")) {
        reader->next++;
    }
    const GrammarToken left = require_name(reader);
    skip_brackets(reader);
    while (is_before(reader, is_code ? "{" : ": {")) {
        reader->next++;
    }
    if (is_code) {
        skip_brackets(reader);
        return;
    }
    require_word(reader, ":");
    skip_brackets(reader);
    const SourceRange sign = reader->next->range;
    require_word(reader, "{");
    read_expansion(reader);
    require_word(reader, "}");
    add_rule(reader, left, sign);
}

void read_javacc(RawGrammar *raw) {
    ToolReader reader = open_tool_reader(raw, &JAVACC);
    reader.end_marker = token_called(raw, "EOF");
    while (!is_at_end(&reader)) {
        if (skip_word(&reader, "options")) {
            read_options(&reader);
        } else if (skip_word(&reader, "PARSER_BEGIN")) {
            skip_past(&reader, "PARSER_END");
            skip_brackets(&reader);
        } else if (skip_word(&reader, "TOKEN_MGR_DECLS")) {
            require_word(&reader, ":");
            skip_brackets(&reader);
        } else if (is_next(&reader, "< TOKEN SKIP SPECIAL_TOKEN MORE")) {
            read_token_block(&reader);
        } else {
            read_production(&reader);
        }
    }
    choose_start(&reader);
    finish_import(&reader, "JavaCC");
}
