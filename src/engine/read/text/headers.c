#include "engine/read/text/headers.h"

#include <string.h>

#include "engine/read/characters.h"
#include "engine/read/text/labels.h"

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
