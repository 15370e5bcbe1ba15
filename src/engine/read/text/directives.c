#include "engine/read/text/directives.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/characters.h"
#include "engine/read/text/headers.h"
#include "engine/scan/pattern.h"

typedef struct {
    RawGrammar *raw;
    Dialect *dialect;
    const Word *name;
    TokenSpan arguments;
} Directive;

static bool could_be_terminal(const Word *word) {
    return word->kind != WORD_PATTERN && word->text[0] != '\0';
}

static void add_pattern(RawGrammar *raw, const char *terminal, const GrammarToken *token) {
    const char *inside = token->word->text + 1;
    const char *close = strrchr(inside, '/');
    const char *flags = close[1] == 'i' ? "(?i)" : "";
    const char *pattern = string_format(raw->arena, "%s%.*s", flags, (int)(close - inside), inside);
    size_t offset = 0;
    const char *fault = pattern_fault(raw->arena, pattern, &offset);
    if (fault != NULL) {
        size_t at = token->range.offset + 1 + larger(offset, strlen(flags)) - strlen(flags);
        while (continues_character(raw->text[at])) {
            at--;
        }
        report_diagnostic(raw,
                          (Diagnostic){ERROR_BAD_PATTERN, {(uint32_t)at, 0}, .subject = fault});
    }
    ARRAY_PUSH(raw->arena, &raw->patterns, (TokenPattern){terminal, pattern, token->range});
}

/* Without a pattern it declares terminals, as in yacc. */
static bool read_token(const Directive *directive) {
    const TokenSpan arguments = directive->arguments;
    if (token_count(arguments) == 2 && arguments.begin[1].word->kind == WORD_PATTERN) {
        arguments.begin->word->declaration = DECLARED_TERMINAL;
        arguments.begin->word->has_pattern = true;
        add_pattern(directive->raw, arguments.begin->word->text, &arguments.begin[1]);
        return could_be_terminal(arguments.begin->word);
    }
    for (const GrammarToken *token = arguments.begin; token != arguments.end; token++) {
        const bool could_be_pattern =
            (are_glued(token - 1, token) && !is_sign_in(token->word, ",;")) ||
            !could_be_terminal(token->word);
        if (could_be_pattern && !is_sign_in(token[-1].word, ",")) {
            return false;
        }
        token->word->declaration = DECLARED_TERMINAL;
    }
    return token_count(arguments) > 0;
}

static bool read_skip(const Directive *directive) {
    const TokenSpan arguments = directive->arguments;
    if (token_count(arguments) != 1 || arguments.begin->word->kind != WORD_PATTERN) {
        return false;
    }
    add_pattern(directive->raw, NULL, arguments.begin);
    return true;
}

static bool read_precedence(const Directive *directive) {
    Arena *arena = directive->raw->arena;
    const TokenSpan arguments = directive->arguments;
    PrecedenceLevel level = {.associativity = associativity_of(directive->name->text)};
    for (const GrammarToken *token = arguments.begin; token != arguments.end; token++) {
        const bool separates = is_sign_in(token->word, ",") && are_glued(token - 1, token);
        if (!separates && could_be_terminal(token->word)) {
            ARRAY_PUSH(arena, &level.operators, token->word->text);
        }
    }
    ARRAY_PUSH(arena, &directive->raw->precedence, level);
    return level.operators.count > 0;
}

static bool read_start(const Directive *directive) {
    TokenSpan arguments = directive->arguments;
    if (token_count(arguments) > 1 && arguments.begin->word->arrow == ARROW_WEAK) {
        arguments.begin++;
    }
    read_header_values(directive->raw, HEADER_START, arguments);
    return token_count(unbraced(arguments)) == 1;
}

static bool read_epsilon(const Directive *directive) {
    const TokenSpan arguments = directive->arguments;
    if (token_count(arguments) != 1) {
        return false;
    }
    directive->dialect->epsilon = range_text(directive->raw, arguments.begin->range);
    return true;
}

static bool has_arguments(const Directive *directive) {
    return token_count(directive->arguments) > 0;
}

static const struct {
    const char *name;
    bool (*read)(const Directive *directive);
    const char *sample;
} DIRECTIVES[] = {
    {"%start", read_start, "%start E"},
    {"%token", read_token, "%token id /[a-z]+/"},
    {"%skip", read_skip, "%skip /\\s+/"},
    {"%left", read_precedence, "%left + -"},
    {"%right", read_precedence, "%right ^"},
    {"%nonassoc", read_precedence, "%nonassoc < >"},
    {"%precedence", read_precedence, "%precedence NEG"},
    {"%epsilon", read_epsilon, "%epsilon &"},
    {"%notation", has_arguments, "%notation ebnf"}, /* stated_dialect has read it */
};

bool read_directive(RawGrammar *raw, Dialect *dialect, TokenSpan line) {
    const Directive directive = {raw, dialect, line.begin->word, {line.begin + 1, line.end}};
    for (size_t i = 0; i < COUNT_OF(DIRECTIVES); i++) {
        if (!string_equals(directive.name->text, DIRECTIVES[i].name)) {
            continue;
        }
        /* Alone, %start heads a section. */
        if (DIRECTIVES[i].read == read_start && !has_arguments(&directive)) {
            return false;
        }
        if (!DIRECTIVES[i].read(&directive)) {
            report_diagnostic(raw,
                              (Diagnostic){ERROR_BAD_DIRECTIVE, token_span_range(line),
                                           DIRECTIVES[i].name, .detail = DIRECTIVES[i].sample});
        }
        return true;
    }
    return false;
}
