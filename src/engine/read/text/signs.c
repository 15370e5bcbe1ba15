#include "engine/read/text/signs.h"

#include "engine/read/text/stages.h"

void find_brackets(Arena *arena, TokenSpan body, BracketList *brackets) {
    brackets->count = 0;
    size_t open = NONE;
    for (GrammarToken *token = body.begin; token != body.end; token++) {
        if (is_sign_in(token->word, EBNF_OPENERS)) {
            ARRAY_PUSH(arena, brackets, (Bracket){.opener = token, .outer = open});
            open = brackets->count - 1;
        } else if (token->word->kind == WORD_BAR && open != NONE) {
            keep_first(&brackets->items[open].bar, token);
        } else if (is_sign_in(token->word, EBNF_CLOSERS) && open != NONE) {
            brackets->items[open].closer = token;
            open = brackets->items[open].outer;
        } else if (is_sign_in(token->word, EBNF_CLOSERS)) {
            ARRAY_PUSH(arena, brackets, (Bracket){.closer = token, .outer = NONE});
        }
    }
}

bool encloses_symbols(Bracket bracket) {
    return bracket.opener != NULL && bracket.closer != NULL &&
           bracket.opener + 1 != bracket.closer && bracket.opener + 1 != bracket.bar;
}

static bool is_operand(const Word *word) {
    return is_name(word) || word->kind == WORD_QUOTED || word->kind == WORD_CLASS;
}

bool follows_operand(TokenSpan body, const GrammarToken *token) {
    return token != body.begin &&
           (is_operand(token[-1].word) || is_sign_in(token[-1].word, EBNF_CLOSERS EBNF_POSTFIXES));
}

bool precedes_operand(TokenSpan body, const GrammarToken *token) {
    return token + 1 != body.end &&
           (is_operand(token[1].word) || is_sign_in(token[1].word, EBNF_OPENERS));
}

bool is_attached_operator(TokenSpan body, const GrammarToken *token) {
    return is_sign_in(token->word, EBNF_POSTFIXES) && follows_operand(body, token) &&
           are_glued(token - 1, token) &&
           !(precedes_operand(body, token) && are_glued(token, token + 1));
}

bool is_quoted_somewhere(const RawGrammar *raw, const Word *sign) {
    const char character = *sign->text;
    return is_used(raw, (const char[]){'\'', character, '\'', '\0'}) ||
           is_used(raw, (const char[]){'"', character, '"', '\0'});
}

Punctuation punctuation_of(const RawGrammar *raw, const Dialect *dialect) {
    Punctuation found = {0};
    for (size_t i = 0; i < raw->words.count; i++) {
        const Word *word = raw->words.items[i];
        if (word->uses == 0) {
            continue;
        }
        const bool has_quotes = word->kind == WORD_QUOTED && word->occurrences > 0;
        if (word->kind == WORD_CLASS || (has_quotes && *word->text != '\0')) {
            found.quoted++;
        } else if (is_sign_in(word, EBNF_OPENERS EBNF_CLOSERS EBNF_POSTFIXES ",")) {
            found.ebnf_signs++;
        } else if (word->kind == WORD_SIGN &&
                   !could_spell_epsilon(raw->arena, dialect, word->text)) {
            found.other_sign = found.other_signs++ == 0 ? word : found.other_sign;
        }
    }
    return found;
}
