/* Coco/R's attributed grammars. */
#include "engine/read/import/importers.h"

#include <stdlib.h>
#include <string.h>

#include "engine/base/characters.h"
#include "engine/read/import/finishing.h"

enum { DECIMAL = 10 };

bool looks_like_coco(const Source *source) {
    const char *rest = after_line_opener(source->text, "COMPILER");
    return rest != NULL && is_space(*rest) &&
           name_character_length(rest + strspn(rest, " \t\n")) > 0 &&
           strstr(rest, "PRODUCTIONS") != NULL;
}

static const char *after_nested_comment(const char *at) {
    for (size_t depth = 0; *at != '\0';) {
        const bool opens = string_starts_with(at, "/*");
        const bool closes = string_starts_with(at, "*/");
        at += opens || closes ? 2 : 1;
        depth += opens ? 1 : 0;
        if (closes && --depth == 0) {
            return at;
        }
    }
    return NULL;
}

static const char *after_action(const char *at) {
    return after_code_until(at + strlen("(."), ".)");
}

static const ToolShape SHAPES[] = {
    {"/*", "*/", after_nested_comment, .is_dropped = true},
    {"//", .after = after_line, .is_dropped = true},
    {"(* ", "*)", .is_dropped = true},
    {"(.", ".)", after_action, .is_dropped = true},
    {"<.", ".>", .is_dropped = true},
    {"\"", "\"", after_literal, .kind = WORD_QUOTED},
    {"'", "'", after_literal, .kind = WORD_QUOTED},
    {"..", .kind = WORD_SIGN},
    {0},
};

static const ToolSyntax COCO = {SHAPES, "", "()[]{}", "List = Item { \",\" Item } .",
                                .has_bare_code = true};

static const char SECTIONS[] =
    "IGNORECASE CHARACTERS TOKENS NAMES PRAGMAS COMMENTS IGNORE PRODUCTIONS";

typedef struct {
    ToolReader tool;
    Map place_by_name; /* in `sets` */
    ARRAY(CharacterSet) sets;
} CocoReader;

/* A literal, or the CHR(9) of older versions. */
static const char *read_characters(ToolReader *reader) {
    if (skip_word(reader, "CHR")) {
        const unsigned long code = strtoul(reader->next[1].word->text, NULL, DECIMAL);
        const char *escape = string_format(reader->raw->arena, "\\x%lX", code);
        skip_brackets(reader);
        return unescape_c(reader->raw->arena, escape, escape + strlen(escape));
    }
    if (reader->next->word->kind != WORD_QUOTED) {
        refuse_next(reader);
        return "";
    }
    return take_next(reader).word->text;
}

static CharacterSet read_simple_set(CocoReader *coco) {
    ToolReader *reader = &coco->tool;
    Arena *arena = reader->raw->arena;
    const size_t place = word_place(&coco->place_by_name, reader->next->word);
    CharacterSet set = {0};
    if (place != NONE) {
        reader->next++;
        return coco->sets.items[place];
    }
    if (skip_word(reader, "ANY")) {
        return other_characters(arena, set);
    }
    const char *text = read_characters(reader);
    if (skip_word(reader, "..")) {
        add_characters(arena, &set, only_character(text), only_character(read_characters(reader)));
    }
    for (; *text != '\0'; text += codepoint_length(text)) {
        add_characters(arena, &set, codepoint_at(text), codepoint_at(text));
    }
    return set;
}

/* Sets joined by + and -. To take away is to add to the complement. */
static CharacterSet read_set(CocoReader *coco) {
    Arena *arena = coco->tool.raw->arena;
    CharacterSet set = {0};
    bool takes_away = false;
    do {
        const CharacterSet part = read_simple_set(coco);
        set = takes_away ? other_characters(arena, set) : set;
        for (size_t i = 0; i < part.count; i++) {
            add_characters(arena, &set, part.items[i].first, part.items[i].last);
        }
        set = takes_away ? other_characters(arena, set) : set;
        takes_away = is_next(&coco->tool, "-");
    } while (skip_word(&coco->tool, "+ -"));
    return set;
}

static void declare_set(CocoReader *coco) {
    const Word *name = require_name(&coco->tool).word;
    require_word(&coco->tool, "=");
    const CharacterSet set = read_set(coco);
    require_word(&coco->tool, ".");
    *word_slot(&coco->place_by_name, name) = coco->sets.count;
    ARRAY_PUSH(coco->tool.raw->arena, &coco->sets, set);
}

static void read_token_expression(CocoReader *coco, const char *closers) {
    ToolReader *reader = &coco->tool;
    while (is_before(reader, closers) && !is_next(reader, SECTIONS)) {
        const size_t place = word_place(&coco->place_by_name, reader->next->word);
        if (place != NONE) {
            add_pattern(reader, pattern_of_set(reader->raw->arena, read_simple_set(coco)));
        } else if (skip_word(reader, "CONTEXT")) {
            add_sign(reader, "(?=", reader->next->range);
            require_word(reader, "(");
        } else {
            read_item(reader);
        }
    }
}

/* One with no expression is left to a scanner that is written by hand. */
static void declare_token(CocoReader *coco, bool is_pragma) {
    ToolReader *reader = &coco->tool;
    const GrammarToken name =
        reader->next->word->kind == WORD_QUOTED ? take_next(reader) : require_name(reader);
    name.word->declaration = DECLARED_TERMINAL;
    if (skip_word(reader, "=")) {
        read_token_expression(coco, ".");
        require_word(reader, ".");
        /* Coco/R looks literals up after it has matched a class of tokens. */
        const bool is_literal =
            reader->body.count == 1 && reader->body.items[0].word->kind == WORD_QUOTED;
        add_definition(reader, (TokenDefinition){.terminal = is_pragma ? NULL : name.word,
                                                 .range = name.range,
                                                 .is_skipped = is_pragma,
                                                 .ignores_case = reader->ignores_case,
                                                 .wins_ties = is_literal});
    }
}

static void declare_comment(CocoReader *coco) {
    ToolReader *reader = &coco->tool;
    const SourceRange range = reader->next[-1].range;
    require_word(reader, "FROM");
    read_token_expression(coco, "TO");
    require_word(reader, "TO");
    const size_t inside = reader->body.count;
    add_pattern(reader, "[\\s\\S]*?");
    read_token_expression(coco, "NESTED");
    if (skip_word(reader, "NESTED")) {
        reader->body.items[inside].word->text = "(?:(?R)|[\\s\\S])*?";
    }
    add_definition(
        reader, (TokenDefinition){.range = range, .is_skipped = true, .takes_first_match = true});
}

static void ignore_set(ToolReader *reader, CharacterSet set, SourceRange range) {
    add_pattern(reader, pattern_of_set(reader->raw->arena, set));
    add_sign(reader, "+", range);
    add_definition(reader, (TokenDefinition){.range = range, .is_skipped = true});
}

static void read_scanner_section(CocoReader *coco) {
    ToolReader *reader = &coco->tool;
    const GrammarToken section = *reader->next;
    require_word(reader, SECTIONS);
    if (is_word(&section, "IGNORECASE") ||
        (is_word(&section, "IGNORE") && skip_word(reader, "CASE"))) {
        reader->ignores_case = true;
    } else if (is_word(&section, "IGNORE")) {
        CharacterSet set = read_set(coco);
        add_characters(reader->raw->arena, &set, ' ', ' ');
        ignore_set(reader, set, section.range);
    } else if (is_word(&section, "COMMENTS")) {
        declare_comment(coco);
    }
    while (is_word(&section, "CHARACTERS TOKENS PRAGMAS NAMES") && is_before(reader, SECTIONS)) {
        if (is_word(&section, "CHARACTERS")) {
            declare_set(coco);
        } else if (is_word(&section, "NAMES")) {
            reader->next++;
        } else {
            declare_token(coco, is_word(&section, "PRAGMAS"));
        }
    }
}

static void skip_attributes(ToolReader *reader) {
    if (skip_word(reader, "<")) {
        skip_past(reader, ">");
    }
}

static void read_production(ToolReader *reader) {
    RawGrammar *raw = reader->raw;
    const GrammarToken left = require_name(reader);
    skip_attributes(reader);
    const SourceRange sign = reader->next->range;
    require_word(reader, "=");
    while (is_before(reader, ".")) {
        const GrammarToken token = *reader->next;
        if (skip_word(reader, "IF")) {
            report_once(raw, NOTE_RESOLVER, token.range);
            skip_brackets(reader);
        } else if (!skip_word(reader, "WEAK SYNC")) {
            if (is_next(reader, "ANY")) {
                report_once(raw, DOUBT_ANY_TOKEN, token.range);
            } else if (is_name(token.word) && token.word->declaration == UNDECLARED) {
                token.word->declaration = DECLARED_NONTERMINAL;
            }
            read_item(reader);
            skip_attributes(reader);
        }
    }
    require_word(reader, ".");
    add_rule(reader, left, sign);
}

void read_coco(RawGrammar *raw) {
    CocoReader coco = {open_tool_reader(raw, &COCO), .place_by_name = {.arena = raw->arena}};
    ToolReader *reader = &coco.tool;
    reader->end_marker = terminal_word(raw, "EOF");
    terminal_word(raw, "ANY");
    skip_past(reader, "COMPILER");
    raw->start = require_name(reader);
    while (is_before(reader, SECTIONS)) {
        reader->next++;
    }
    while (is_before(reader, "PRODUCTIONS")) {
        read_scanner_section(&coco);
    }
    require_word(reader, "PRODUCTIONS");
    while (is_before(reader, "END")) {
        read_production(reader);
    }
    finish_import(reader, "Coco/R");
}
