/* Python programs for PLY: the rules in the docstrings of p_ functions, `start`, `precedence`, and
 * the tokens of t_ names. Nothing is run, so what the program computes raises a doubt. */
#include "engine/read/import/importers.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/read/import/finishing.h"

bool looks_like_ply(const Source *source) {
    const char *rest = after_line_opener(source->text, "def p_");
    return rest != NULL && *skip_blanks(after_name(rest, "")) == '(';
}

static const char *after_long_string(const char *at) {
    const char *end = at + 3;
    for (; strncmp(end, at, 3) != 0; end += end[0] == '\\' && end[1] != '\0' ? 2 : 1) {
        if (*end == '\0') {
            return NULL;
        }
    }
    return end + 3;
}

static const char *after_prefix(const char *at) {
    const size_t length = strspn(at, "rRuU");
    return is_one_of(at[length], "'\"") ? at + length : at;
}

/* Strings are kept as they are written, for each use reads them in its own way. */
static const ToolShape PYTHON_SHAPES[] = {
    {"#", .after = after_line, .is_dropped = true},
    {"\\\n", .is_dropped = true},
    {"'''", "'''", after_long_string, .kind = WORD_PATTERN},
    {"\"\"\"", "\"\"\"", after_long_string, .kind = WORD_PATTERN},
    {"'", "'", after_literal, .kind = WORD_PATTERN},
    {"\"", "\"", after_literal, .kind = WORD_PATTERN},
    {"==", .kind = WORD_SIGN},
    {"", .after = after_prefix, .is_dropped = true},
    {0},
};

static const ToolShape RULE_SHAPES[] = {
    {"\\\n", .is_dropped = true},
    {"\\n", .is_dropped = true},
    {"\\t", .is_dropped = true},
    {"'", "'", after_literal, .kind = WORD_QUOTED},
    {"\"", "\"", after_literal, .kind = WORD_QUOTED},
    {"::=", .kind = WORD_SIGN},
    {"%prec", .kind = WORD_DIRECTIVE},
    {0},
};

static const char SAMPLE[] = "list : list ',' item";
static const ToolSyntax PYTHON = {PYTHON_SHAPES, "", "", SAMPLE, .has_bare_code = true};
static const ToolSyntax RULES = {RULE_SHAPES, "-", "", .sample = SAMPLE};

typedef struct {
    ToolReader tool;
    GrammarTokenList docstrings; /* of the p_ functions; with no word if one was replaced */
    Map docstring_by_function;
    Map strings; /* of the whole program, which are where its tokens are declared */
} PlyReader;

static bool is_string(const GrammarToken *token) {
    return token->word->kind == WORD_PATTERN;
}

/* What is between its quotes. */
static SourceRange inside(const GrammarToken *string) {
    const char *text = string->word->text;
    const uint32_t quotes = text[1] == text[0] && text[2] == text[0] ? 3 : 1;
    return (SourceRange){string->range.offset + quotes, string->range.length - 2 * quotes};
}

static const char *value_of(const RawGrammar *raw, const GrammarToken *string) {
    const char *text = range_text(raw, inside(string));
    return unescape_c(raw->arena, text, text + strlen(text));
}

/* To PLY, the literal 'a' and the token a are one. */
static Word *symbol_called(RawGrammar *raw, const char *text) {
    return *text != '\0' && *after_name(text, "") == '\0' ? terminal_word(raw, text)
                                                          : literal_word(raw, text);
}

/* NONE unless it is the first on its line. */
static size_t indentation_of(const RawGrammar *raw, const GrammarToken *token) {
    const char *at = raw->text + token->range.offset;
    if (!begins_line(raw->text, at)) {
        return NONE;
    }
    size_t width = 0;
    for (; at > raw->text && at[-1] != '\n'; at--) {
        width++;
    }
    return width;
}

static bool ends_statement(const ToolReader *reader, const GrammarToken *next) {
    return next == reader->end || is_word(next, ";") || indentation_of(reader->raw, next) != NONE;
}

static bool is_at_whole_string(const ToolReader *reader) {
    return is_string(reader->next) && ends_statement(reader, reader->next + 1);
}

/* PLY compiles its expressions in verbose mode. Unless a string is raw, Python first halves the
 * backslashes; the other escapes mean the same to PCRE2. NULL for one of several lines. */
static const char *expression_of(const RawGrammar *raw, const GrammarToken *string) {
    const bool is_raw = is_one_of(raw->text[string->range.offset - 1], "rR");
    const char *text = range_text(raw, inside(string));
    StringBuilder pattern = {.arena = raw->arena};
    string_append(&pattern, strpbrk(text, " #") != NULL ? "(?x)" : "");
    for (const char *at = text; *at != '\0'; at++) {
        at += !is_raw && at[0] == '\\' && at[1] == '\\' ? 1 : 0;
        string_append_bytes(&pattern, at, 1);
    }
    return strchr(text, '\n') == NULL ? string_built(&pattern) : NULL;
}

static void define_token(ToolReader *reader, GrammarToken name, bool is_skipped) {
    RawGrammar *raw = reader->raw;
    const char *pattern = is_at_whole_string(reader) ? expression_of(raw, reader->next) : NULL;
    if (pattern != NULL) {
        add_pattern(reader, pattern);
    }
    Word *terminal = is_skipped ? NULL : terminal_word(raw, name.word->text + strlen("t_"));
    add_definition(reader, (TokenDefinition){.terminal = terminal,
                                             .range = name.range,
                                             .is_skipped = is_skipped,
                                             .is_untranslatable = pattern == NULL});
}

static void ignore_characters(ToolReader *reader, GrammarToken name) {
    Arena *arena = reader->raw->arena;
    CharacterSet set = {0};
    for (const char *at = value_of(reader->raw, reader->next); *at != '\0';
         at += codepoint_length(at)) {
        add_characters(arena, &set, codepoint_at(at), codepoint_at(at));
    }
    if (set.count > 0) {
        add_pattern(reader, string_format(arena, "%s+", pattern_of_set(arena, set)));
        add_definition(reader, (TokenDefinition){.range = name.range, .is_skipped = true});
    }
}

static bool returns_value(const ToolReader *reader, size_t indentation) {
    for (const GrammarToken *token = reader->next; token != reader->end && !is_word(token, "def") &&
                                                   indentation_of(reader->raw, token) > indentation;
         token++) {
        if (is_word(token, "return") && !ends_statement(reader, token + 1) &&
            !is_word(token + 1, "None")) {
            return true;
        }
    }
    return false;
}

/* Python keeps only the last function of a name. */
static void keep_docstring(PlyReader *ply, GrammarToken name) {
    RawGrammar *raw = ply->tool.raw;
    size_t *place = word_slot(&ply->docstring_by_function, name.word);
    if (*place != NONE) {
        ply->docstrings.items[*place].word = NULL;
        report_at(raw, WARNING_FUNCTION_REPLACED, name.range);
    }
    *place = ply->docstrings.count;
    ARRAY_PUSH(raw->arena, &ply->docstrings, *ply->tool.next);
}

static void read_function(PlyReader *ply) {
    ToolReader *reader = &ply->tool;
    const size_t indentation = indentation_of(reader->raw, reader->next - 1);
    const GrammarToken name = take_next(reader);
    const bool is_rule = string_starts_with(name.word->text, "p_");
    if ((!is_rule && !string_starts_with(name.word->text, "t_")) || name.word->text[2] == '\0' ||
        is_word(&name, "p_error t_error t_eof")) {
        return;
    }
    skip_brackets(reader);
    skip_past(reader, ":");
    if (!is_rule) {
        define_token(reader, name, !returns_value(reader, indentation));
    } else if (is_at_whole_string(reader)) {
        keep_docstring(ply, name);
    } else {
        report_at(reader->raw, DOUBT_COMPUTED, name.range);
    }
}

/* Tuples such as ('left', 'PLUS', '-'). */
static void read_precedence(ToolReader *reader, GrammarToken name) {
    RawGrammar *raw = reader->raw;
    const GrammarToken *token = reader->next;
    skip_brackets(reader);
    bool is_plain = token != reader->next && ends_statement(reader, reader->next);
    for (reader->levels.count = 0; token != reader->next; token++) {
        const char *text = is_string(token) ? value_of(raw, token) : NULL;
        if (text != NULL && is_word(token - 1, "( [") && is_listed(text, "left right nonassoc")) {
            add_level(reader, associativity_of(string_format(raw->arena, "%%%s", text)));
        } else if (text != NULL && reader->levels.count > 0) {
            add_operator(reader, symbol_called(raw, text));
        } else {
            is_plain &= is_word(token, "( ) [ ] ,");
        }
    }
    if (!is_plain) {
        report_at(raw, DOUBT_COMPUTED, name.range);
    }
}

/* As in yacc.yacc(start='program'). */
static void read_yacc_call(ToolReader *reader) {
    const GrammarToken *token = reader->next;
    for (skip_brackets(reader); token != reader->next; token++) {
        const bool is_start = is_word(token, "start") && is_word(token + 1, "=");
        if (is_start && !is_string(token + 2)) {
            report_at(reader->raw, DOUBT_COMPUTED, token->range);
        } else if (is_start) {
            const char *name = value_of(reader->raw, token + 2);
            reader->raw->start = (GrammarToken){name_word(reader->raw, name), token[2].range};
        }
    }
}

static void read_assignment(ToolReader *reader, GrammarToken name) {
    RawGrammar *raw = reader->raw;
    const char *text = name.word->text;
    if (is_word(&name, "precedence")) {
        read_precedence(reader, name);
    } else if (is_word(&name, "start") && is_at_whole_string(reader) && raw->start.word == NULL) {
        raw->start =
            (GrammarToken){name_word(raw, value_of(raw, reader->next)), reader->next->range};
    } else if (is_word(&name, "t_ignore") && is_string(reader->next)) {
        ignore_characters(reader, name);
    } else if (string_starts_with(text, "t_") && text[2] != '\0') {
        define_token(reader, name, string_starts_with(text, "t_ignore"));
    }
}

/* PLY's manual has keywords in a dictionary, as 'if': 'IF'. */
static void read_string(PlyReader *ply, const GrammarToken *string) {
    ToolReader *reader = &ply->tool;
    const char *text = value_of(reader->raw, string);
    map_add(&ply->strings, text, strlen(text));
    if (is_word(string + 1, ":") && is_string(string + 2) && is_word(string + 3, ", }") &&
        name_character_length(text) > 0) {
        add_pattern(reader, pattern_of_text(reader->raw->arena, text));
        Word *terminal = symbol_called(reader->raw, value_of(reader->raw, string + 2));
        add_definition(
            reader,
            (TokenDefinition){.terminal = terminal, .range = string->range, .wins_ties = true});
    }
}

static void read_program(PlyReader *ply) {
    ToolReader *reader = &ply->tool;
    while (!is_at_end(reader)) {
        const GrammarToken *token = reader->next++;
        if (is_word(token, "def")) {
            read_function(ply);
        } else if (is_string(token)) {
            read_string(ply, token);
        } else if (is_word(token, "yacc") && is_next(reader, "(")) {
            read_yacc_call(reader);
        } else if (is_name(token->word) && indentation_of(reader->raw, token) != NONE &&
                   skip_word(reader, "=")) {
            read_assignment(reader, *token);
        }
    }
}

static void read_symbol(ToolReader *reader) {
    const GrammarToken token = *reader->next;
    if (token.word->kind == WORD_QUOTED) {
        add_symbol(reader, symbol_called(reader->raw, take_next(reader).word->text), token.range);
    } else if (!read_prec(reader)) {
        read_item(reader);
    }
}

static void read_docstring(ToolReader *reader, const GrammarToken *docstring) {
    const SourceRange range = inside(docstring);
    const char *text = reader->raw->text + range.offset;
    read_part(reader, &RULES, text, text + range.length);
    GrammarToken left = {0};
    while (!is_at_end(reader)) {
        const bool continues = left.word != NULL && is_next(reader, "|");
        left = continues ? left : require_name(reader);
        const SourceRange sign = reader->next->range;
        require_word(reader, continues ? "|" : ": ::=");
        while (is_before(reader, "|") && !is_word(reader->next + 1, ": ::=")) {
            read_symbol(reader);
        }
        add_rule(reader, left, sign);
    }
}

/* The list of tokens is often computed or imported, so a name in capitals counts as one too. */
static void declare_names(const PlyReader *ply) {
    const RawGrammar *raw = ply->tool.raw;
    for (size_t i = 0; i < raw->words.count; i++) {
        Word *word = raw->words.items[i];
        if (is_name(word) && word->declaration == UNDECLARED) {
            const bool is_token = strpbrk(word->text, "abcdefghijklmnopqrstuvwxyz") == NULL ||
                                  map_get(&ply->strings, word->text, strlen(word->text)) != NONE;
            word->declaration = is_token ? DECLARED_TERMINAL : DECLARED_NONTERMINAL;
        }
    }
}

/* Other dictionaries and the rules of other lexer states define nothing that a rule uses. */
static void drop_stray_definitions(ToolReader *reader) {
    const bool has_states = find_word(reader->raw, "states") != NULL;
    size_t kept = 0;
    for (size_t i = 0; i < reader->definitions.count; i++) {
        const TokenDefinition definition = reader->definitions.items[i];
        const Word *terminal = definition.terminal;
        const char *name = range_text(reader->raw, definition.range);
        const bool is_of_state =
            has_states && !string_starts_with(name, "t_ignore") && strrchr(name, '_') != name + 1;
        if (terminal != NULL ? terminal->uses > 0 && !terminal->has_rules : !is_of_state) {
            reader->definitions.items[kept++] = definition;
        }
    }
    reader->definitions.count = kept;
}

void read_ply(RawGrammar *raw) {
    PlyReader ply = {open_tool_reader(raw, &PYTHON), .docstring_by_function = {.arena = raw->arena},
                     .strings = {.arena = raw->arena}};
    raw->error_token = terminal_word(raw, "error");
    read_program(&ply);
    for (size_t i = 0; i < ply.docstrings.count; i++) {
        if (ply.docstrings.items[i].word != NULL) {
            read_docstring(&ply.tool, &ply.docstrings.items[i]);
        }
    }
    declare_names(&ply);
    settle_rules(&ply.tool);
    drop_stray_definitions(&ply.tool);
    settle_tokens(&ply.tool, "PLY");
}
