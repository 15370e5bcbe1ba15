/* Doubts about where a rule or an alternative ends: a remark that was read as symbols, symbols that
 * were read as a comment, a bar that may be a terminal, and a terminal that may be a bar or begin
 * another rule. Nothing here changes a rule. */
#include "engine/read/text/stages.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

enum { SHORTEST_PLAIN_WORD = 4, LONGEST_REMARK = 40 /* tokens */, FEWEST_COMMAS = 2 };

static bool is_free_name(const Word *word) {
    return word->kind == WORD_NAME && !word->has_rules && word->declaration == UNDECLARED;
}

/* A word of running text rather than a token: the grammar has it nowhere else. */
static bool is_plain_word(const RawGrammar *raw, const Word *word) {
    const char *text = word->text;
    return is_free_name(word) && word->occurrences == 1 && strlen(text) >= SHORTEST_PLAIN_WORD &&
           !is_capital(text[1]) && strpbrk(text, "_-") == NULL &&
           !is_customary_token(raw->arena, text);
}

/* The tokens after this one on its line. */
static TokenSpan rest_of_line(const RawGrammar *raw, TokenSpan body, GrammarToken *token) {
    GrammarToken *end = token + 1;
    while (end != body.end && end - token < LONGEST_REMARK &&
           !begins_line(raw->text, raw->text + end->range.offset)) {
        end++;
    }
    return (TokenSpan){token + 1, end};
}

/* As in "; the start rule", "-- a list of items" and "(first case)", up to the end of the line. */
static bool begins_remark(const RawGrammar *raw, const GrammarToken *marker, TokenSpan rest) {
    if (is_sign_in(marker->word, "(")) {
        if (are_glued(marker - 1, marker) || !are_glued(marker, rest.begin) ||
            !is_sign_in(rest.end[-1].word, ")")) {
            return false;
        }
        rest.end--;
    }
    const char *at = raw->text + marker->range.offset;
    bool is_text = token_count(rest) == 1 && is_blank(at[-1]) && is_blank(at[-2]) &&
                   is_plain_word(raw, rest.begin->word);
    for (const GrammarToken *token = rest.begin; token != rest.end; token++) {
        if (token->word->kind == WORD_BAR) {
            return false;
        }
        is_text |= token != rest.begin && is_free_name(token[-1].word) &&
                   is_free_name(token->word) &&
                   (is_plain_word(raw, token[-1].word) || is_plain_word(raw, token->word));
    }
    return is_text;
}

/* As in { E.val = T.val }. */
static bool is_attribute(const RawGrammar *raw, const Word *word) {
    const size_t stem = strcspn(word->text, "0123456789.");
    if (!is_free_name(word) || strchr(word->text, '.') == NULL) {
        return false;
    }
    const Word *owner = find_word(raw, string_copy_bytes(raw->arena, word->text, stem));
    return owner != NULL && owner->has_rules;
}

static void doubt_remark(RawGrammar *raw, TokenSpan body, GrammarToken *marker) {
    const Word *word = marker->word;
    if (word->kind != WORD_SIGN || word->declaration != UNDECLARED || marker + 1 == body.end) {
        return;
    }
    if (is_sign_in(word, "{") && is_attribute(raw, marker[1].word)) {
        report_once(raw, DOUBT_ACTION, marker->range);
    } else if (marker != body.begin && is_listed(word->text, "; -- % ! (")) {
        const TokenSpan rest = rest_of_line(raw, body, marker);
        if (token_count(rest) > 0 && begins_remark(raw, marker, rest)) {
            report_once(raw, DOUBT_REMARK, marker->range);
        }
    }
}

/* R -> R | R and E -> E | T | T are pointless as choices, and so is E -> E | T beside E -> T. */
static bool may_be_operator(const RawRule *rule, const GrammarToken *bar) {
    const TokenSpan body = rule->body;
    if (bar == body.begin || bar + 1 == body.end || bar[-1].word != rule->left ||
        (bar - 1 != body.begin && bar[-2].word->kind != WORD_BAR)) {
        return false;
    }
    const Word *right = bar[1].word;
    const bool is_repeated =
        body.end - bar > 3 && bar[2].word->kind == WORD_BAR && bar[3].word == right;
    return right == rule->left || is_repeated ||
           (right->has_rules && bar->word->uses == 1 && rule->left->statements > 1);
}

/* A weak arrow is a usual terminal, so it takes a sign and a likely left side before it. */
static bool may_begin_rule(const RawGrammar *raw, TokenSpan body, const GrammarToken *arrow) {
    if (arrow->word->arrow == ARROW_STRONG) {
        return true;
    }
    return arrow - body.begin > 2 && is_sign_in(arrow[-2].word, ";,.-") &&
           is_name(arrow[-1].word) &&
           (raw->rules.count == 1 ||
            (is_capital(*arrow[-1].word->text) && arrow[-1].word->text[1] == '\0'));
}

/* In a file without bars that either has no choices at all, or quotes all its other signs. */
static void doubt_other_bars(RawGrammar *raw, const Dialect *dialect, bool has_choices) {
    static const char *const BARS[] = {"/", "or", "ou"};
    for (size_t i = 0; i < COUNT_OF(BARS) && find_word(raw, "|") == NULL; i++) {
        const Word *word = find_word(raw, BARS[i]);
        if (!is_used(raw, BARS[i]) || word->declaration != UNDECLARED || word->has_rules) {
            continue;
        }
        const Punctuation signs = punctuation_of(raw, dialect);
        const bool is_only_bare_sign =
            signs.other_sign == word && signs.other_signs + signs.ebnf_signs == 1;
        if (!has_choices || (signs.quoted > 0 && is_only_bare_sign)) {
            report_once(raw, DOUBT_MAY_BE_BAR, word->first_use);
        }
    }
}

void doubt_rule_ends(RawGrammar *raw, const Dialect *dialect, const RuleLayout *layout) {
    bool has_choices = false;
    for (size_t i = 0; i < raw->rules.count; i++) {
        const RawRule *rule = &raw->rules.items[i];
        has_choices |= rule->left->statements > 1;
        for (GrammarToken *token = rule->body.begin; token != rule->body.end; token++) {
            if (token->word == layout->arrow && may_begin_rule(raw, rule->body, token)) {
                report_once(raw, DOUBT_SECOND_ARROW, token->range);
            } else if (token->word->kind == WORD_BAR && dialect->stated[FEATURE_EBNF] == UNSTATED &&
                       may_be_operator(rule, token)) {
                report_once(raw, DOUBT_BAR_MAY_BE_TERMINAL, token->range);
            }
            doubt_remark(raw, rule->body, token);
        }
    }
    doubt_other_bars(raw, dialect, has_choices);
}

/* The first comma of a rule that only lists terminals (A -> a, b, c), or that would derive nothing
 * as one alternative (A -> a A, b). Otherwise NULL. */
static const GrammarToken *parting_comma(const RawRule *rule, const Word *comma) {
    const GrammarToken *first = NULL;
    bool is_list = token_count(rule->body) > (size_t)2 * FEWEST_COMMAS;
    bool is_recursive = false;
    for (const GrammarToken *token = rule->body.begin; token != rule->body.end; token++) {
        const Word *word = token->word;
        const ptrdiff_t place = token - rule->body.begin;
        if (is_sign_in(word, "[{")) {
            return NULL;
        }
        keep_first(&first, word == comma ? token : NULL);
        is_recursive |= word == rule->left;
        is_list &= place % 2 == 1 ? word == comma
                                  : !word->has_rules && (place == 0 || word != token[-2].word);
    }
    return is_list || is_recursive ? first : NULL;
}

void doubt_commas(RawGrammar *raw) {
    const Word *comma = find_word(raw, ",");
    if (comma == NULL || comma->declaration != UNDECLARED || find_word(raw, "|") != NULL ||
        first_used(raw, WORD_QUOTED) != NULL) {
        return;
    }
    const GrammarToken *blamed = NULL;
    for (size_t i = 0; i < raw->rules.count; i++) {
        const RawRule *rule = &raw->rules.items[i];
        if (rule->left->statements > 1) {
            return; /* the file has another way to give alternatives */
        }
        keep_first(&blamed, parting_comma(rule, comma));
    }
    if (blamed != NULL) {
        report_once(raw, DOUBT_MAY_BE_BAR, blamed->range);
    }
}

static bool is_unclosed_quote(const RawGrammar *raw, const Word *word) {
    const char *at = raw->text + word->first_use.offset;
    return is_sign_in(word, "'\"") && !(is_space(at[-1]) && is_space(at[1]));
}

/* Whether it holds a bar, or else the grammar's symbols and no other names. */
static bool could_continue_rule(const RawGrammar *raw, SourceRange comment) {
    if (strstr(range_text(raw, comment), " | ") != NULL) {
        return true;
    }
    const char *at = raw->text + comment.offset;
    at = skip_blanks(at + strspn(at, "#/;"));
    bool has_name = false;
    for (size_t length = 0; !ends_line(*at); at = skip_blanks(at + length)) {
        length = strcspn(at, " \t\n");
        const Word *word = find_word(raw, string_copy_bytes(raw->arena, at, length));
        const bool is_known = word != NULL && (word->uses > 0 || word->has_rules);
        if (!is_known && name_character_length(at) > 0) {
            return false;
        }
        has_name = has_name || (is_known && is_name(word) && !is_digit(*at) && !word->is_epsilon);
    }
    return has_name;
}

void doubt_quotes_and_comments(RawGrammar *raw, const LexedText *lexed) {
    for (size_t i = 0; i < raw->words.count; i++) {
        const Word *word = raw->words.items[i];
        if (word->uses > 0 && is_unclosed_quote(raw, word)) {
            report_at(raw, DOUBT_UNCLOSED_QUOTE, word->first_use);
        }
    }
    for (size_t i = 0; i < lexed->close_comments.count; i++) {
        const SourceRange comment = lexed->close_comments.items[i];
        if (could_continue_rule(raw, comment)) {
            const uint32_t marker_length = raw->text[comment.offset] == '#' ? 1 : 2;
            report_at(raw, DOUBT_COMMENT, (SourceRange){comment.offset, marker_length});
        }
    }
}
