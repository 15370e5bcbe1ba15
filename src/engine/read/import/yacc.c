/* yacc and Bison files: the rules, the start symbol and the precedence, without the code. */
#include "engine/read/import/importers.h"

#include <stdlib.h>
#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "engine/read/common/normalise.h"
#include "engine/read/import/yacc_lexer.h"

typedef struct {
    RawGrammar *raw;
    GrammarToken *next;
    const GrammarToken *last; /* a semicolon */
    Map token_by_alias;       /* the "+" of %token PLUS "+" */
} YaccReader;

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

static bool is_symbol(const Word *word) {
    return (word->kind == WORD_NAME && !is_digit(*word->text)) || word->kind == WORD_QUOTED;
}

static bool is_alias(const RawGrammar *raw, const GrammarToken *token) {
    return raw->text[token->range.offset] == '"';
}

static Word *resolved(const YaccReader *reader, const GrammarToken *token) {
    const char *text = token->word->text;
    const size_t index =
        is_alias(reader->raw, token) ? map_get(&reader->token_by_alias, text, strlen(text)) : NONE;
    return index == NONE ? token->word : reader->raw->words.items[index];
}

static bool at_rule(const YaccReader *reader) {
    return reader->next->word->kind == WORD_NAME && is_sign_in(reader->next[1].word, ":");
}

static void declare_tokens(YaccReader *reader, TokenSpan arguments) {
    const Word *name = NULL;
    for (const GrammarToken *token = arguments.begin; token != arguments.end; token++) {
        const char *text = token->word->text;
        if (name != NULL && is_alias(reader->raw, token)) {
            *map_slot(&reader->token_by_alias, text, strlen(text)) =
                map_get(&reader->raw->word_by_spelling, name->text, strlen(name->text));
        } else if (is_symbol(token->word) && !string_equals(text, "_")) {
            token->word->declaration = DECLARED_TERMINAL;
            name = token->word->kind == WORD_NAME ? token->word : NULL;
        }
    }
}

static void declare_precedence(YaccReader *reader, const Word *directive, TokenSpan arguments) {
    RawGrammar *raw = reader->raw;
    PrecedenceLevel level = {.associativity = associativity_of(directive->text)};
    for (const GrammarToken *token = arguments.begin; token != arguments.end; token++) {
        if (is_symbol(token->word) && !token->word->is_epsilon) {
            token->word->declaration = DECLARED_TERMINAL;
            ARRAY_PUSH(raw->arena, &level.operators, resolved(reader, token)->text);
        }
    }
    if (level.operators.count > 0) {
        ARRAY_PUSH(raw->arena, &raw->precedence, level);
    }
}

/* The other declarations are about the generated code. */
static void read_declaration(YaccReader *reader) {
    const Word *directive = reader->next++->word;
    GrammarToken *begin = reader->next;
    while (reader->next->word->kind != WORD_DIRECTIVE && !is_sign_in(reader->next->word, ";") &&
           !at_rule(reader)) {
        reader->next++;
    }
    const TokenSpan arguments = {begin, reader->next};
    if (is_listed(directive->text, "%token %term")) {
        declare_tokens(reader, arguments);
    } else if (is_listed(directive->text, "%left %right %nonassoc %precedence %binary")) {
        declare_precedence(reader, directive, arguments);
    } else if (string_equals(directive->text, "%start") && token_count(arguments) > 0) {
        reader->raw->start = *begin;
    } else if (string_equals(directive->text, "%expect")) {
        reader->raw->expected_shift_reduce = strtoul(begin->word->text, NULL, 0);
    } else if (is_listed(directive->text, "%expect-rr %expect_rr")) {
        reader->raw->expected_reduce_reduce = strtoul(begin->word->text, NULL, 0);
    }
}

static void refuse_next(YaccReader *reader) {
    RawGrammar *raw = reader->raw;
    const SourceRange range = reader->next->range;
    report_diagnostic(raw, (Diagnostic){ERROR_UNEXPECTED, range, reader->next->word->text,
                                        .detail = "list : list ',' item | item ;"});
}

/* Reads one token of an alternative, or a directive with its argument. */
static void read_item(YaccReader *reader, RawRule *rule) {
    GrammarToken *token = reader->next;
    const char *text = token->word->text;
    const bool is_directive = token->word->kind == WORD_DIRECTIVE;
    if (is_symbol(token->word)) {
        *rule->body.end++ = (GrammarToken){resolved(reader, token), token->range};
    } else if (token->word->kind == WORD_ACTION) {
        if (*text != '<') {
            *rule->body.end++ = *token;
        }
        if (reader->raw->reported[NOTE_CODE_DROPPED] == 0) {
            report_diagnostic(reader->raw, (Diagnostic){NOTE_CODE_DROPPED, .range = token->range});
        }
    } else if (is_directive && string_equals(text, "%prec") && is_symbol(token[1].word)) {
        rule->precedence = resolved(reader, ++reader->next);
    } else if (is_directive && is_listed(text, "%dprec %merge %expect %expect-rr")) {
        reader->next += token + 1 != reader->last ? 1 : 0;
    } else if (!is_directive || !string_equals(text, "%empty")) {
        refuse_next(reader);
    }
    reader->next++;
}

/* The next token is the colon or the bar before it. Its symbols are gathered in place. */
static void read_alternative(YaccReader *reader, Word *left) {
    const SourceRange before = reader->next++->range;
    RawRule rule = {left, {reader->next, reader->next}, .range = before};
    while (reader->next->word->kind != WORD_BAR && !is_sign_in(reader->next->word, ";") &&
           !at_rule(reader)) {
        read_item(reader, &rule);
    }
    if (token_count(rule.body) > 0 && rule.body.end[-1].word->kind == WORD_ACTION) {
        rule.body.end--;
    }
    rule.range = token_count(rule.body) > 0 ? token_span_range(rule.body) : before;
    ARRAY_PUSH(reader->raw->arena, &reader->raw->rules, rule);
}

static void read_rules(YaccReader *reader) {
    Word *left = NULL;
    while (reader->next != reader->last) {
        const Word *word = reader->next->word;
        if (at_rule(reader)) {
            left = define(*reader->next++);
            read_alternative(reader, left);
        } else if (word->kind == WORD_BAR && left != NULL) {
            read_alternative(reader, left);
        } else if (word->kind == WORD_DIRECTIVE) {
            read_declaration(reader);
        } else if (is_sign_in(word, ";")) {
            reader->next++;
        } else {
            refuse_next(reader);
            do {
                reader->next++;
            } while (!is_sign_in(reader->next->word, ";") && !at_rule(reader));
        }
    }
}

static void read_declarations(YaccReader *reader, const Word *separator) {
    while (reader->next != reader->last && reader->next->word != separator) {
        if (reader->next->word->kind == WORD_DIRECTIVE) {
            read_declaration(reader);
        } else {
            reader->next++;
        }
    }
    reader->next += reader->next != reader->last ? 1 : 0;
}

void read_yacc(RawGrammar *raw) {
    normalise_invisible(raw);
    const GrammarTokenList tokens = scan_yacc(raw);
    YaccReader reader = {raw, tokens.items, &ARRAY_LAST(&tokens), {.arena = raw->arena}};
    const Word *separator = find_word(raw, "%%");
    intern_word(raw, WORD_NAME, "error", strlen("error"))->declaration = DECLARED_TERMINAL;
    raw->error_token = find_word(raw, "error");
    if (separator != NULL) {
        read_declarations(&reader, separator);
        raw->lists_terminals = true;
    }
    read_rules(&reader);
    count_uses(raw);
}
