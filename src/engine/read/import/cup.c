/* CUP's files: the rules, the start symbol and the precedence, without the code and the labels. */
#include "engine/read/import/importers.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/read/import/finishing.h"

static bool has_declaration(const char *text, const char *keyword) {
    const char *rest = after_line_opener(text, keyword);
    return rest != NULL && is_space(*rest) && rest[strcspn(rest, ";:=|")] == ';' &&
           name_character_length(rest + strspn(rest, " \t\n")) > 0;
}

bool looks_like_cup(const Source *source) {
    const char *text = source->text;
    return (has_declaration(text, "non terminal") || has_declaration(text, "nonterminal")) &&
           strstr(text, "::=") != NULL;
}

static const ToolShape SHAPES[] = {
    {"/*", "*/", .is_dropped = true},  {"//", .after = after_line, .is_dropped = true},
    {"{:", ":}", .kind = WORD_ACTION}, {"::=", .kind = WORD_SIGN},
    {"%prec", .kind = WORD_DIRECTIVE}, {0},
};

static const ToolSyntax CUP = {SHAPES, "$", "", .sample = "list ::= list COMMA item | item ;"};

/* A type, which may have commas between its < and >, and then the names. */
static void declare_symbols(ToolReader *reader, Declaration declaration) {
    for (size_t depth = 0; is_before(reader, "; ::=");) {
        const GrammarToken token = take_next(reader);
        depth += is_word(&token, "<") ? 1 : 0;
        depth -= is_word(&token, ">") && depth > 0 ? 1 : 0;
        if (depth == 0 && is_name(token.word) && is_next(reader, ", ;")) {
            token.word->declaration = declaration;
        }
    }
    require_word(reader, ";");
}

static void declare_level(ToolReader *reader) {
    const char *side = reader->next->word->text;
    require_word(reader, "left right nonassoc");
    add_level(reader, associativity_of(string_format(reader->raw->arena, "%%%s", side)));
    do {
        add_operator(reader, require_name(reader).word);
    } while (skip_word(reader, ","));
    require_word(reader, ";");
}

/* CUP joins neighbouring actions into one. */
static void read_action(ToolReader *reader) {
    const GrammarToken action = take_next(reader);
    report_once(reader->raw, NOTE_CODE_DROPPED, action.range);
    if (reader->body.count == 0 || ARRAY_LAST(&reader->body).word->kind != WORD_ACTION) {
        add_symbol(reader, action.word, action.range);
    }
}

static void read_rule(ToolReader *reader) {
    const GrammarToken left = require_name(reader);
    for (const char *signs = "::="; !is_at_end(reader) && !is_next(reader, ";"); signs = "|") {
        const SourceRange sign = reader->next->range;
        require_word(reader, signs);
        while (is_before(reader, "| ;")) {
            if (reader->next->word->kind == WORD_ACTION) {
                read_action(reader);
            } else if (skip_word(reader, ":")) {
                require_name(reader);
            } else if (!read_prec(reader)) {
                read_item(reader);
            }
        }
        add_rule(reader, left, sign);
    }
    require_word(reader, ";");
}

static void read_statement(ToolReader *reader) {
    if (is_word(reader->next + 1, "::=")) {
        read_rule(reader);
    } else if (skip_word(reader, "package import class")) {
        skip_past(reader, ";");
    } else if (skip_word(reader, "action parser init scan after")) {
        require_word(reader, "code with reduce");
        take_next(reader);
    } else if (skip_word(reader, "terminal")) {
        declare_symbols(reader, DECLARED_TERMINAL);
    } else if (skip_word(reader, "non nonterminal")) {
        declare_symbols(reader, DECLARED_NONTERMINAL);
    } else if (skip_word(reader, "precedence")) {
        declare_level(reader);
    } else if (skip_word(reader, "start")) {
        require_word(reader, "with");
        reader->raw->start = require_name(reader);
    } else {
        require_word(reader, ";");
    }
}

void read_cup(RawGrammar *raw) {
    ToolReader reader = open_tool_reader(raw, &CUP);
    raw->error_token = terminal_word(raw, "error");
    reader.end_marker = terminal_word(raw, "EOF");
    raw->lists_terminals = true;
    while (!is_at_end(&reader)) {
        read_statement(&reader);
    }
    finish_import(&reader, "CUP");
}
