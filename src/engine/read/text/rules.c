#include "engine/read/text/rules.h"

#include <string.h>

#include "engine/read/text/labels.h"

/* A rule's range is its arrow's until the alternatives are split. */
static void add_rule(RawGrammar *raw, TokenSpan tokens) {
    ARRAY_PUSH(raw->arena, &raw->rules,
               (RawRule){define(*tokens.begin),
                         {tokens.begin + 2, tokens.end},
                         .range = tokens.begin[1].range});
}

static void extend_last_rule(RawGrammar *raw, TokenSpan more) {
    TokenSpan *body = &ARRAY_LAST(&raw->rules).body;
    memmove(body->end, more.begin, token_count(more) * sizeof(GrammarToken));
    body->end += token_count(more);
}

/* After a terminator, another rule may follow on the same line. */
static void end_last_rule(RawGrammar *raw, const RuleLayout *layout) {
    if (layout->terminator == NULL || raw->rules.count == 0) {
        return;
    }
    const TokenSpan whole = ARRAY_LAST(&raw->rules).body;
    for (GrammarToken *token = whole.begin; token != whole.end; token++) {
        const TokenSpan rest = {token + 1, whole.end};
        const bool starts_another =
            token->word == layout->terminator && starts_sure_rule(layout, rest);
        if (starts_another || (token->word == layout->terminator && token_count(rest) == 0)) {
            ARRAY_LAST(&raw->rules).body.end = token;
        }
        if (starts_another) {
            add_rule(raw, rest);
        }
    }
}

DiagnosticList join_lines(RawGrammar *raw, const RuleLayout *layout, const LexedText *lexed) {
    DiagnosticList guesses = {0};
    ARRAY_RESERVE(raw->arena, &raw->rules, smaller(lexed->lines.count, MAX_PRODUCTIONS));
    for (size_t i = 0; i < lexed->lines.count; i++) {
        const TokenLine *line = &lexed->lines.items[i];
        if (line->role == LINE_RULE) {
            end_last_rule(raw, layout);
            add_rule(raw, line->tokens);
        } else if (line->role != LINE_CONSUMED && raw->rules.count > 0) {
            if (line->role == LINE_WRAPPED) {
                ARRAY_PUSH(raw->arena, &guesses,
                           (Diagnostic){WARNING_LINE_JOINED, token_span_range(line->tokens),
                                        .subject = ARRAY_LAST(&raw->rules).left->text});
            }
            extend_last_rule(raw, line->tokens);
        }
    }
    end_last_rule(raw, layout);
    return guesses;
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

static void make_terminal(RawGrammar *raw, GrammarToken *bar) {
    report_once(raw, NOTE_BAR_IS_TERMINAL, bar->range);
    bar->word = intern_word(raw, WORD_QUOTED, "'|'", strlen("'|'"));
    bar->word->text = "|";
}

void settle_leading_bars(RawGrammar *raw, const RuleLayout *layout) {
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
            make_terminal(raw, rule->body.begin);
        } else if (place == BAR_BELOW_ARROW && leads_every_list) {
            report_once(raw, NOTE_LEADING_BAR_IGNORED, rule->body.begin++->range);
        } else if (place == BAR_BELOW_ARROW && layout->terminator == NULL) {
            report_diagnostic(raw, (Diagnostic){NOTE_LEADING_BAR_EMPTY, rule->body.begin->range,
                                                .subject = rule->left->text});
        }
    }
}

/* An empty alternative lies at the arrow or the bar before it. */
static void add_alternatives(Arena *arena, RawRuleList *alternatives, RawRule rule) {
    GrammarToken *const end = rule.body.end;
    for (GrammarToken *token = rule.body.begin;; token++) {
        if (token != end && token->word->kind != WORD_BAR) {
            continue;
        }
        rule.body.end = token;
        rule.range = token_count(rule.body) > 0 ? token_span_range(rule.body) : rule.range;
        ARRAY_PUSH(arena, alternatives, rule);
        if (token == end) {
            return;
        }
        rule.body.begin = token + 1;
        rule.range = token->range;
    }
}

void split_alternatives(RawGrammar *raw) {
    const Word *bar = find_word(raw, "|");
    const RawRuleList whole = raw->rules;
    raw->rules.count = 0;
    /* With no bars, each rule takes its own place again. */
    if (bar != NULL) {
        raw->rules = (RawRuleList){0};
        ARRAY_RESERVE(raw->arena, &raw->rules, whole.count + bar->uses);
    }
    for (size_t i = 0; i < whole.count; i++) {
        add_alternatives(raw->arena, &raw->rules, whole.items[i]);
    }
}
