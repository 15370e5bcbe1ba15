/* %notation mixed: EBNF whose terminals have no quotes, as on slides. Nothing is guessed. [ ] and
 * { } are EBNF, and so are parentheses around a bar, and * + ? glued to an operand, with its
 * parentheses. Every other sign is a terminal. */
#include "engine/read/text/stages.h"

static bool is_postfix(TokenSpan body, const GrammarToken *token) {
    return token != body.end && is_sign_in(token->word, EBNF_POSTFIXES) &&
           follows_operand(body, token) && are_glued(token - 1, token);
}

static bool is_idle(TokenSpan body, Bracket bracket) {
    if (bracket.opener == NULL || bracket.closer == NULL || bracket.opener + 1 == bracket.closer) {
        return true;
    }
    return is_sign_in(bracket.closer->word, ")") && bracket.bar == NULL &&
           !is_postfix(body, bracket.closer + 1);
}

void quote_idle_signs(RawGrammar *raw) {
    BracketList brackets = {0};
    for (size_t i = 0; i < raw->rules.count; i++) {
        const TokenSpan body = raw->rules.items[i].body;
        for (GrammarToken *token = body.begin; token != body.end; token++) {
            if (is_sign_in(token->word, EBNF_POSTFIXES) && !is_postfix(body, token)) {
                make_terminal(raw, token);
            }
        }
        find_brackets(raw->arena, body, &brackets);
        for (size_t j = 0; j < brackets.count; j++) {
            const Bracket bracket = brackets.items[j];
            const bool are_terminals = is_idle(body, bracket);
            if (are_terminals && bracket.opener != NULL) {
                make_terminal(raw, bracket.opener);
            }
            if (are_terminals && bracket.closer != NULL) {
                make_terminal(raw, bracket.closer);
            }
        }
    }
}
