/* yacc and Bison files: the rules, the start symbol and the precedence, without the code. */
#include "engine/read/import/importers.h"

#include <stdlib.h>
#include <string.h>

#include "engine/base/characters.h"
#include "engine/read/import/finishing.h"

static bool has_separator_line(const char *text) {
    for (const char *at = strstr(text, "%%"); at != NULL; at = strstr(at + 2, "%%")) {
        const char *rest = skip_blanks(at + 2);
        if (begins_line(text, at) &&
            (ends_line(*rest) || (rest[0] == '/' && is_one_of(rest[1], "/*")))) {
            return true;
        }
    }
    return false;
}

/* Rules that were copied out of a yacc file have no %% line, but { $$ = gives them away. */
static bool has_value_action(const char *text) {
    for (const char *at = strchr(text, '{'); at != NULL; at = strchr(at + 1, '{')) {
        const char *code = skip_blanks(at + 1);
        if (string_starts_with(code, "$$") && *skip_blanks(code + 2) == '=') {
            return strstr(text, "::=") == NULL && strstr(text, "%notation") == NULL &&
                   memchr(text, ':', (size_t)(at - text)) != NULL;
        }
    }
    return false;
}

bool looks_like_yacc(const Source *source) {
    return has_separator_line(source->text) || has_value_action(source->text);
}

static const char *after_prologue(const char *at) {
    return after_code_until(at + strlen("%{"), "%}");
}

static const char *after_predicate(const char *at) {
    return after_code(at + strlen("%?"));
}

static const char *after_directive(const char *at) {
    return at[1] == '%' ? at + 2 : after_name(at + 1, ".-");
}

static const ToolShape SHAPES[] = {
    {"/*", "*/", .is_dropped = true},
    {"//", .after = after_line, .is_dropped = true},
    {"#line ", .after = after_line, .is_dropped = true},
    {"[", "]", .is_dropped = true},
    {"<", ">", after_tag, .is_dropped = true},
    {",", .is_dropped = true},
    {"%{", "%}", after_prologue, .is_dropped = true},
    {"%?{", "}", after_predicate, .kind = WORD_ACTION},
    {"{", "}", after_code, .kind = WORD_ACTION},
    {"'", "'", after_literal, .kind = WORD_QUOTED},
    {"\"", "\"", after_literal, .kind = WORD_QUOTED},
    {"%", .after = after_directive, .kind = WORD_DIRECTIVE},
    {0},
};

static const ToolSyntax YACC = {
    SHAPES, ".-", "", "list : list ',' item | item ;", "%%", .quotes_differ = true};

/* A declaration may stand between rules, even after one that has no semicolon. */
static const char ALTERNATIVE_ENDS[] =
    "| ; %token %left %right %nonassoc %precedence %start %type %nterm %code %destructor %printer";

static bool is_symbol(const GrammarToken *token) {
    const Word *word = token->word;
    return (word->kind == WORD_NAME && !is_digit(*word->text)) || word->kind == WORD_QUOTED;
}

static bool is_at_rule(const ToolReader *reader) {
    return reader->next->word->kind == WORD_NAME && is_sign_in(reader->next[1].word, ":");
}

static bool has_argument(const ToolReader *reader) {
    return is_before(reader, ";") && reader->next->word->kind != WORD_DIRECTIVE &&
           !is_at_rule(reader);
}

/* Each is a name or a character, and perhaps a number and an alias, which may be _("marked"). */
static void declare_tokens(ToolReader *reader) {
    Word *last = NULL;
    while (has_argument(reader)) {
        const GrammarToken token = take_next(reader);
        const char *text = token.word->text;
        if (last != NULL && reader->raw->text[token.range.offset] == '"') {
            add_alias(reader, token.word, last);
            last = NULL;
        } else if (is_symbol(&token) && !is_word(&token, "_")) {
            last = token.word;
            last->declaration = DECLARED_TERMINAL;
        } else if (last != NULL && is_digit(*text) && strtoul(text, NULL, 0) == 0) {
            reader->end_marker = last;
        }
    }
}

static void declare_level(ToolReader *reader, const Word *directive) {
    add_level(reader, associativity_of(directive->text));
    while (has_argument(reader)) {
        const GrammarToken token = take_next(reader);
        if (is_symbol(&token)) {
            add_operator(reader, token.word);
        }
    }
}

/* The other declarations are about the generated code. */
static void read_declaration(ToolReader *reader) {
    RawGrammar *raw = reader->raw;
    const GrammarToken directive = take_next(reader);
    if (is_word(&directive, "%token %term")) {
        declare_tokens(reader);
    } else if (is_word(&directive, "%left %right %nonassoc %precedence %binary")) {
        declare_level(reader, directive.word);
    } else if (is_word(&directive, "%start") && has_argument(reader)) {
        raw->start = *reader->next;
    } else if (is_word(&directive, "%expect")) {
        raw->expected_shift_reduce = strtoul(reader->next->word->text, NULL, 0);
    } else if (is_word(&directive, "%expect-rr %expect_rr")) {
        raw->expected_reduce_reduce = strtoul(reader->next->word->text, NULL, 0);
    }
    while (has_argument(reader)) {
        reader->next++;
    }
}

static void read_alternative(ToolReader *reader, GrammarToken left) {
    const SourceRange sign = take_next(reader).range;
    /* A %prec that names no level gives the rule none. */
    reader->precedence = find_word(reader->raw, "%no-default-prec") != NULL
                             ? name_word(reader->raw, "no_precedence")
                             : NULL;
    while (is_before(reader, ALTERNATIVE_ENDS) && !is_at_rule(reader)) {
        const GrammarToken token = *reader->next;
        if (token.word->kind == WORD_ACTION) {
            report_once(reader->raw, NOTE_CODE_DROPPED, token.range);
            add_symbol(reader, take_next(reader).word, token.range);
        } else if (skip_word(reader, "%dprec %expect %expect-rr")) {
            take_next(reader);
        } else if (!skip_word(reader, "%empty %merge") && !read_prec(reader)) {
            read_item(reader);
        }
    }
    add_rule(reader, left, sign);
}

static void read_rules(ToolReader *reader) {
    GrammarToken left = {0};
    while (!is_at_end(reader)) {
        if (is_at_rule(reader)) {
            left = take_next(reader);
            read_alternative(reader, left);
        } else if (is_next(reader, "|") && left.word != NULL) {
            read_alternative(reader, left);
        } else if (reader->next->word->kind == WORD_DIRECTIVE) {
            read_declaration(reader);
        } else if (!skip_word(reader, ";")) {
            refuse_next(reader);
            while (is_before(reader, ";") && !is_at_rule(reader)) {
                reader->next++;
            }
        }
    }
}

void read_yacc(RawGrammar *raw) {
    ToolReader reader = open_tool_reader(raw, &YACC);
    name_word(raw, "ε")->is_epsilon = true;
    raw->error_token = terminal_word(raw, "error");
    add_alias(&reader, name_word(raw, "YYerror"), name_word(raw, "error"));
    reader.end_marker = terminal_word(raw, "YYEOF");
    raw->lists_terminals = find_word(raw, "%%") != NULL;
    while (raw->lists_terminals && !is_at_end(&reader) && !skip_word(&reader, "%%")) {
        if (reader.next->word->kind == WORD_DIRECTIVE) {
            read_declaration(&reader);
        } else {
            reader.next++;
        }
    }
    read_rules(&reader);
    finish_import(&reader, "yacc");
}
