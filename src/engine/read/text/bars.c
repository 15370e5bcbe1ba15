/* A bar right after the arrow leaves an empty alternative before it, unless the whole file shows
 * another habit: it has no other bars, or it begins most rules so. */
#include "engine/read/text/stages.h"

#include <string.h>

#include "engine/base/characters.h"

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
    bool repeats_left_side = false;
    for (size_t i = 0; i < raw->rules.count; i++) {
        counts[first_bar_place(raw, &raw->rules.items[i])]++;
        repeats_left_side |= raw->rules.items[i].left->statements > 1;
    }
    const bool has_one_per_line = counts[BAR_BESIDE_ARROW] == bar->uses && repeats_left_side;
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
