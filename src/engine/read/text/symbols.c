#include "engine/read/text/symbols.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

void make_terminal(RawGrammar *raw, GrammarToken *token) {
    const char *text = token->word->text;
    const char *spelling = string_format(raw->arena, "'%s'", text);
    token->word = intern_word(raw, WORD_QUOTED, spelling, strlen(spelling));
    token->word->text = text;
}

void take_precedence_marks(RawGrammar *raw) {
    if (!is_used(raw, "%prec")) {
        return;
    }
    const Word *mark = find_word(raw, "%prec");
    for (size_t i = 0; i < raw->rules.count; i++) {
        RawRule *rule = &raw->rules.items[i];
        if (token_count(rule->body) >= 2 && rule->body.end[-2].word == mark) {
            rule->precedence = rule->body.end[-1].word;
            rule->body.end -= 2;
        }
    }
    count_uses(raw);
    if (mark->uses > 0) {
        report_diagnostic(raw, (Diagnostic){ERROR_BAD_DIRECTIVE, mark->first_use, mark->text,
                                            .detail = "E -> - E %prec NEG"});
    }
}

static bool ends_start_rule(const RawGrammar *raw, const RawRule *rule, const Word *word) {
    const bool is_start = rule->left == raw->rules.items[0].left || rule->left == raw->start.word;
    return is_start && token_count(rule->body) > 0 && rule->body.end[-1].word == word;
}

/* Where $ also stands inside other alternatives, it is a terminal like any other. */
void drop_end_marker(RawGrammar *raw) {
    const Word *dollar = find_word(raw, "$");
    if (dollar == NULL || dollar->kind != WORD_SIGN) {
        return;
    }
    size_t at_end = 0;
    size_t alone = 0;
    for (size_t i = 0; i < raw->rules.count; i++) {
        const RawRule *rule = &raw->rules.items[i];
        const size_t length = token_count(rule->body);
        at_end += length > 1 && ends_start_rule(raw, rule, dollar) ? 1 : 0;
        alone += length == 1 && rule->body.begin->word == dollar ? 1 : 0;
    }
    if (at_end == 0 || at_end + alone < dollar->uses) {
        return;
    }
    for (size_t i = 0; i < raw->rules.count; i++) {
        RawRule *rule = &raw->rules.items[i];
        if (ends_start_rule(raw, rule, dollar)) {
            report_once(raw, NOTE_END_MARKER, (--rule->body.end)->range);
        }
    }
    count_uses(raw);
}

static bool is_bare(const Word *word) {
    return word->kind == WORD_NAME || word->kind == WORD_SIGN;
}

/* The bare tokens that are glued to the first of the span. */
static TokenSpan glued_run(TokenSpan span) {
    GrammarToken *end = span.begin + 1;
    while (end != span.end && is_bare(end[-1].word) && is_bare(end->word) &&
           are_glued(end - 1, end)) {
        end++;
    }
    return (TokenSpan){span.begin, end};
}

void note_glued_signs(RawGrammar *raw) {
    const size_t count = first_used(raw, WORD_SIGN) != NULL ? raw->rules.count : 0;
    for (size_t i = 0; i < count; i++) {
        for (TokenSpan rest = raw->rules.items[i].body; token_count(rest) > 1;) {
            const TokenSpan run = glued_run(rest);
            if (token_count(run) > 1) {
                const SourceRange range = token_span_range(run);
                report_diagnostic(raw, (Diagnostic){NOTE_GLUED, range, range_text(raw, range),
                                                    .detail = token_span_text(raw, run)});
                return;
            }
            rest.begin = run.end;
        }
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

void doubt_stray_marks(RawGrammar *raw, const RuleLayout *layout, const LexedText *lexed) {
    for (size_t i = 0; i < raw->words.count; i++) {
        const Word *word = raw->words.items[i];
        if (word->uses == 0) {
            continue;
        }
        if (word == layout->arrow && word->arrow == ARROW_STRONG) {
            report_at(raw, DOUBT_SECOND_ARROW, word->first_use);
        } else if (is_unclosed_quote(raw, word)) {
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

typedef enum { BAR_ELSEWHERE, BAR_BESIDE_ARROW, BAR_BELOW_ARROW, BAR_PLACES } BarPlace;

static BarPlace first_bar_place(const RawGrammar *raw, const RawRule *rule) {
    if (token_count(rule->body) == 0 || rule->body.begin->word->kind != WORD_BAR) {
        return BAR_ELSEWHERE;
    }
    /* A comment between them is there to name the empty alternative. */
    const char *after_arrow = raw->text + rule->range.offset + rule->range.length;
    const size_t gap = strspn(after_arrow, " \t\n");
    if (after_arrow[gap] != '|') {
        return BAR_ELSEWHERE;
    }
    return memchr(after_arrow, '\n', gap) == NULL ? BAR_BESIDE_ARROW : BAR_BELOW_ARROW;
}

static size_t left_side_count(const RawGrammar *raw) {
    size_t count = 0;
    for (size_t i = 0; i < raw->words.count; i++) {
        count += raw->words.items[i]->has_rules ? 1 : 0;
    }
    return count;
}

/* As in a list whose every alternative has a bar in front, one below the other. */
static bool has_bar_at_line_start(const RawGrammar *raw, TokenSpan body) {
    for (const GrammarToken *token = body.begin; token != body.end; token++) {
        if (token->word->kind == WORD_BAR &&
            begins_line(raw->text, raw->text + token->range.offset)) {
            return true;
        }
    }
    return false;
}

void settle_leading_bars(RawGrammar *raw) {
    const Word *bar = find_word(raw, "|");
    if (bar == NULL) {
        return;
    }
    size_t counts[BAR_PLACES] = {0};
    for (size_t i = 0; i < raw->rules.count; i++) {
        counts[first_bar_place(raw, &raw->rules.items[i])]++;
    }
    const bool has_one_per_line =
        counts[BAR_BESIDE_ARROW] == bar->uses && left_side_count(raw) < raw->rules.count;
    const bool leads_every_list =
        counts[BAR_BELOW_ARROW] > 1 && counts[BAR_BELOW_ARROW] * 2 > raw->rules.count;
    for (size_t i = 0; i < raw->rules.count; i++) {
        RawRule *rule = &raw->rules.items[i];
        const BarPlace place = first_bar_place(raw, rule);
        if (place == BAR_BESIDE_ARROW && has_one_per_line) {
            report_once(raw, NOTE_BAR_IS_TERMINAL, rule->body.begin->range);
            make_terminal(raw, rule->body.begin);
        } else if (place == BAR_BELOW_ARROW && leads_every_list) {
            report_once(raw, NOTE_LEADING_BAR_IGNORED, rule->body.begin++->range);
        } else if (place != BAR_ELSEWHERE && has_bar_at_line_start(raw, rule->body)) {
            report_diagnostic(raw, (Diagnostic){DOUBT_LEADING_BAR, rule->body.begin->range,
                                                .subject = rule->left->text});
        }
    }
}
