/* Joins the lines into rules, by the roles that lines.c gave them, and takes the terminators off.
 */
#include "engine/read/text/stages.h"

#include <string.h>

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

/* Another rule may follow on the line after a terminator, or after a semicolon or comma if it has
 * the same strong arrow. Then that mark ends the last of them too. */
static void end_last_rule(RawGrammar *raw, const RuleLayout *layout) {
    if (raw->rules.count == 0) {
        return;
    }
    const TokenSpan whole = ARRAY_LAST(&raw->rules).body;
    const Word *mark = layout->terminator;
    for (GrammarToken *token = whole.begin; token != whole.end; token++) {
        const TokenSpan rest = {token + 1, whole.end};
        if (mark == NULL && layout->may_part_rules && is_sign_in(token->word, ";,") &&
            starts_strong_rule(rest) && rest.begin[1].word == layout->arrow) {
            mark = token->word;
        }
        const bool starts_another = token->word == mark && starts_sure_rule(layout, rest);
        if (starts_another || (token->word == mark && token_count(rest) == 0)) {
            ARRAY_LAST(&raw->rules).body.end = token;
        }
        if (starts_another) {
            add_rule(raw, rest);
        }
    }
}

static void add_wrapped_line(RawGrammar *raw, Stated is_alternative, TokenSpan line,
                             DiagnosticList *doubts) {
    const RawRule last = ARRAY_LAST(&raw->rules);
    if (is_alternative == STATED_YES) {
        ARRAY_PUSH(raw->arena, &raw->rules, (RawRule){last.left, line, .range = line.begin->range});
        return;
    }
    if (is_alternative == UNSTATED) {
        ARRAY_PUSH(
            raw->arena, doubts,
            (Diagnostic){DOUBT_LINE_JOINED, token_span_range(line), .subject = last.left->text});
    }
    extend_last_rule(raw, line);
}

DiagnosticList join_lines(RawGrammar *raw, const Dialect *dialect, const RuleLayout *layout,
                          const LexedText *lexed) {
    DiagnosticList doubts = {0};
    ARRAY_RESERVE(raw->arena, &raw->rules, smaller(lexed->lines.count, MAX_PRODUCTIONS));
    for (size_t i = 0; i < lexed->lines.count; i++) {
        const TokenLine *line = &lexed->lines.items[i];
        if (line->role == LINE_RULE) {
            end_last_rule(raw, layout);
            add_rule(raw, line->tokens);
        } else if (line->role == LINE_WRAPPED && raw->rules.count > 0) {
            add_wrapped_line(raw, dialect->stated[FEATURE_LINES], line->tokens, &doubts);
        } else if (line->role == LINE_CONTINUED && raw->rules.count > 0) {
            extend_last_rule(raw, line->tokens);
        }
    }
    end_last_rule(raw, layout);
    return doubts;
}
