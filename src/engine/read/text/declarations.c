/* A directive is known by its name. A header is known by its keyword, and is one unless it could be
 * a rule for a nonterminal of that name. */
#include "engine/read/text/declarations.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "engine/scan/pattern.h"

enum { MOST_KEYWORD_TOKENS = 4, KEYWORD_SIZE = 32 };

/* Folded, and with their words run together. */
static const struct {
    HeaderKind section;
    const char *keywords;
    const char *letters;
} SECTIONS[] = {
    {HEADER_TERMINALS,
     "terminals terminal terminalsymbols tokens alphabet terminais simbolosterminais alfabeto "
     "terminales simbolosterminales",
     "t vt σ sigma"},
    {HEADER_NONTERMINALS,
     "nonterminals nonterminal nonterminalsymbols nterm variables naoterminais variaveis "
     "simbolosnaoterminais noterminales simbolosnoterminales",
     "v n vn nt"},
    {HEADER_START,
     "start startsymbol startingsymbol startvariable initial initialsymbol axiom inicial inicio "
     "simboloinicial variavelinicial variableinicial simbolodepartida axioma",
     "s"},
    {HEADER_RULES,
     "rules productions productionrules grammar regras producoes regrasdeproducao gramatica "
     "reglas producciones reglasdeproduccion",
     "p r g"},
};

static bool may_be_in_keyword(const Word *word) {
    return (word->kind == WORD_NAME && *word->text != '_') || word->kind == WORD_DIRECTIVE ||
           is_sign_in(word, "%");
}

HeaderLine match_header(const RawGrammar *raw, TokenSpan line) {
    HeaderLine header = {.section = HEADER_NONE};
    /* What is cut off here is too long for a keyword anyway. */
    char keyword[KEYWORD_SIZE] = "";
    const bool is_directive = line.begin->word->kind == WORD_DIRECTIVE;
    const size_t most = is_directive ? 1 : smaller(token_count(line), MOST_KEYWORD_TOKENS);
    for (size_t count = 1; count <= most && may_be_in_keyword(line.begin[count - 1].word);
         count++) {
        const char *part = folded_text(raw, line.begin[count - 1].word);
        memcpy(keyword + strlen(keyword), part,
               strnlen(part, sizeof keyword - 1 - strlen(keyword)));
        for (size_t i = 0; i < COUNT_OF(SECTIONS); i++) {
            const bool is_letter = count == 1 && is_listed(keyword, SECTIONS[i].letters);
            if (is_letter || is_listed(keyword, SECTIONS[i].keywords)) {
                GrammarToken *rest = line.begin + count;
                header = (HeaderLine){
                    SECTIONS[i].section, {line.begin, rest}, NULL, {rest, line.end}, is_letter};
            }
        }
    }
    if (token_count(header.values) > 0 && header.values.begin->word->arrow == ARROW_WEAK) {
        header.separator = header.values.begin++->word;
    }
    return header;
}

static bool has_rule_arrow(const HeaderContext *context, HeaderLine header) {
    return header.separator == context->layout->arrow;
}

static bool has_header_values(const HeaderContext *context, HeaderLine header) {
    const TokenSpan values = unbraced(header.values);
    if (header.section == HEADER_RULES) {
        return starts_strong_rule(values) ||
               (token_count(values) == 0 &&
                (!has_rule_arrow(context, header) || context->precedes_rule));
    }
    for (const GrammarToken *token = values.begin; token != values.end; token++) {
        if (token->word->kind == WORD_BAR && has_rule_arrow(context, header)) {
            return false;
        }
    }
    return header.section != HEADER_START || token_count(values) <= 1;
}

/* "start: expr" among rules with colons is a rule. It is a header if its keyword is several words,
 * if it names a nonterminal that is one capital, or if other headers keep it company. */
static bool names_start_symbol(const HeaderContext *context, HeaderLine header) {
    const bool names_letter =
        token_count(header.values) == 1 && strlen(header.values.begin->word->text) == 1 &&
        is_capital(*header.values.begin->word->text) && header.values.begin->word->precedes_arrow;
    if (token_count(header.keyword) > 1 || names_letter || context->has_had_header) {
        return true;
    }
    if (context->next == NULL) {
        return false;
    }
    const HeaderLine next = match_header(context->raw, context->next->tokens);
    return next.section != HEADER_NONE && !next.is_letter &&
           next.keyword.begin->word->occurrences == 1;
}

bool has_brace(HeaderLine header) {
    return token_count(header.values) > 0 && is_sign_in(header.values.begin->word, "{");
}

bool is_comma_list(TokenSpan values) {
    for (size_t i = 1; i < token_count(values); i++) {
        if (is_sign_in(values.begin[i].word, ",") &&
            are_glued(values.begin + i - 1, values.begin + i)) {
            return true;
        }
    }
    return false;
}

/* A letter of G = (V, T, P, S) could be a nonterminal, so its values must show what it is. */
static bool is_letter_header(const HeaderContext *context, HeaderLine header) {
    if (header.separator == NULL || has_rule_arrow(context, header)) {
        return false;
    }
    if (has_brace(header)) {
        return true;
    }
    if (header.section == HEADER_RULES) {
        return !context->has_had_rule && (token_count(header.values) > 0 || context->precedes_rule);
    }
    if (header.section == HEADER_START) {
        return context->has_had_header;
    }
    return header.keyword.begin->word->occurrences == 1 &&
           (context->has_had_header || is_comma_list(header.values));
}

bool is_header(const HeaderContext *context, HeaderLine header) {
    if (header.section == HEADER_NONE || !has_header_values(context, header)) {
        return false;
    }
    const bool has_values = token_count(header.values) > 0;
    if (header.is_letter) {
        return is_letter_header(context, header);
    }
    if (header.keyword.begin->word->kind != WORD_NAME) {
        return true;
    }
    if (header.separator == NULL) {
        return !context->has_had_rule &&
               (!has_values || has_brace(header) || context->has_had_header);
    }
    return !has_rule_arrow(context, header) || header.section != HEADER_START ||
           names_start_symbol(context, header);
}

TokenSpan unbraced(TokenSpan values) {
    if (token_count(values) > 0 && is_sign_in(values.begin->word, "{[")) {
        values.begin++;
    }
    while (token_count(values) > 0 && is_sign_in(values.end[-1].word, "}];.,")) {
        values.end--;
    }
    return values;
}

void read_header_values(RawGrammar *raw, HeaderKind section, TokenSpan values) {
    values = unbraced(values);
    for (const GrammarToken *token = values.begin; token != values.end; token++) {
        if (section == HEADER_START) {
            raw->start = token == values.begin ? *token : raw->start;
        } else if (section == HEADER_TERMINALS) {
            token->word->declaration = DECLARED_TERMINAL;
            raw->lists_terminals = true;
        } else if (section == HEADER_NONTERMINALS && is_name(token->word)) {
            token->word->declaration = DECLARED_NONTERMINAL;
        }
    }
}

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
