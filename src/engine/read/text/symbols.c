/* Takes out of the rules what is no symbol: %prec, and the end marker after the start rule. Also
 * notes where signs were split off a word. */
#include "engine/read/text/stages.h"

#include <string.h>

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
