#include "engine/read/text/rules.h"

#include <string.h>

#include "engine/read/text/labels.h"

/* A rule's range is its arrow's until the alternatives are split. */
static void add_rule(Sketch *sketch, Phrase tokens) {
    ARRAY_PUSH(sketch->arena, &sketch->rules,
               (Rule){define(*tokens.begin),
                      {tokens.begin + 2, tokens.end},
                      .range = tokens.begin[1].range});
}

static void extend_last_rule(Sketch *sketch, Phrase more) {
    Phrase *body = &ARRAY_LAST(&sketch->rules).body;
    memmove(body->end, more.begin, phrase_length(more) * sizeof(Token));
    body->end += phrase_length(more);
}

/* After a terminator, another rule may follow on the same line. */
static void end_last_rule(Sketch *sketch, const Layout *layout) {
    if (layout->terminator == NULL || sketch->rules.count == 0) {
        return;
    }
    const Phrase whole = ARRAY_LAST(&sketch->rules).body;
    for (Token *token = whole.begin; token != whole.end; token++) {
        const Phrase rest = {token + 1, whole.end};
        const bool starts_another =
            token->word == layout->terminator && starts_sure_rule(layout, rest);
        if (starts_another || (token->word == layout->terminator && phrase_length(rest) == 0)) {
            ARRAY_LAST(&sketch->rules).body.end = token;
        }
        if (starts_another) {
            add_rule(sketch, rest);
        }
    }
}

DiagnosticList join_lines(Sketch *sketch, const Layout *layout, const Page *page) {
    DiagnosticList guesses = {0};
    ARRAY_RESERVE(sketch->arena, &sketch->rules, smaller(page->lines.count, MAX_PRODUCTIONS));
    for (size_t i = 0; i < page->lines.count; i++) {
        const Line *line = &page->lines.items[i];
        if (line->role == LINE_RULE) {
            end_last_rule(sketch, layout);
            add_rule(sketch, line->tokens);
        } else if (line->role != LINE_SPENT && sketch->rules.count > 0) {
            if (line->role == LINE_WRAPPED) {
                ARRAY_PUSH(sketch->arena, &guesses,
                           (Diagnostic){WARNING_LINE_JOINED, phrase_range(line->tokens),
                                        .subject = ARRAY_LAST(&sketch->rules).left->text});
            }
            extend_last_rule(sketch, line->tokens);
        }
    }
    end_last_rule(sketch, layout);
    return guesses;
}

typedef enum { BAR_ELSEWHERE, BAR_BESIDE_ARROW, BAR_BELOW_ARROW, BAR_PLACES } BarPlace;

static BarPlace first_bar_place(const Sketch *sketch, const Rule *rule) {
    if (phrase_length(rule->body) == 0 || rule->body.begin->word->kind != WORD_BAR) {
        return BAR_ELSEWHERE;
    }
    /* A comment between them is there to name the empty alternative. */
    const char *after_arrow = sketch->text + rule->range.offset + rule->range.length;
    const size_t gap = strspn(after_arrow, " \t\n");
    if (after_arrow[gap] != '|') {
        return BAR_ELSEWHERE;
    }
    return memchr(after_arrow, '\n', gap) == NULL ? BAR_BESIDE_ARROW : BAR_BELOW_ARROW;
}

static size_t left_side_count(const Sketch *sketch) {
    size_t count = 0;
    for (size_t i = 0; i < sketch->words.count; i++) {
        count += sketch->words.items[i]->has_rules ? 1 : 0;
    }
    return count;
}

static void make_terminal(Sketch *sketch, Token *bar) {
    report_once(sketch, NOTE_BAR_IS_TERMINAL, bar->range);
    bar->word = sketch_word(sketch, WORD_QUOTED, "'|'", strlen("'|'"));
    bar->word->text = "|";
}

void settle_leading_bars(Sketch *sketch, const Layout *layout) {
    const Word *bar = find_word(sketch, "|");
    if (bar == NULL) {
        return;
    }
    size_t counts[BAR_PLACES] = {0};
    for (size_t i = 0; i < sketch->rules.count; i++) {
        counts[first_bar_place(sketch, &sketch->rules.items[i])]++;
    }
    const bool has_one_per_line =
        counts[BAR_BESIDE_ARROW] == bar->uses && left_side_count(sketch) < sketch->rules.count;
    const bool leads_every_list =
        counts[BAR_BELOW_ARROW] > 1 && counts[BAR_BELOW_ARROW] * 2 > sketch->rules.count;
    for (size_t i = 0; i < sketch->rules.count; i++) {
        Rule *rule = &sketch->rules.items[i];
        const BarPlace place = first_bar_place(sketch, rule);
        if (place == BAR_BESIDE_ARROW && has_one_per_line) {
            make_terminal(sketch, rule->body.begin);
        } else if (place == BAR_BELOW_ARROW && leads_every_list) {
            report_once(sketch, NOTE_LEADING_BAR_IGNORED, rule->body.begin++->range);
        } else if (place == BAR_BELOW_ARROW && layout->terminator == NULL) {
            report_diagnostic(sketch, (Diagnostic){NOTE_LEADING_BAR_EMPTY, rule->body.begin->range,
                                                   .subject = rule->left->text});
        }
    }
}

/* An empty alternative lies at the arrow or the bar before it. */
static void add_alternatives(Arena *arena, RuleList *alternatives, Rule rule) {
    Token *const end = rule.body.end;
    for (Token *token = rule.body.begin;; token++) {
        if (token != end && token->word->kind != WORD_BAR) {
            continue;
        }
        rule.body.end = token;
        rule.range = phrase_length(rule.body) > 0 ? phrase_range(rule.body) : rule.range;
        ARRAY_PUSH(arena, alternatives, rule);
        if (token == end) {
            return;
        }
        rule.body.begin = token + 1;
        rule.range = token->range;
    }
}

void split_alternatives(Sketch *sketch) {
    const Word *bar = find_word(sketch, "|");
    const RuleList whole = sketch->rules;
    sketch->rules.count = 0;
    /* With no bars, each rule takes its own place again. */
    if (bar != NULL) {
        sketch->rules = (RuleList){0};
        ARRAY_RESERVE(sketch->arena, &sketch->rules, whole.count + bar->uses);
    }
    for (size_t i = 0; i < whole.count; i++) {
        add_alternatives(sketch->arena, &sketch->rules, whole.items[i]);
    }
}
