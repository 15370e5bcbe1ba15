#include "engine/read/text/symbols.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/characters.h"

static const Word *first_used(const Sketch *sketch, WordKind kind) {
    for (size_t i = 0; i < sketch->words.count; i++) {
        const Word *word = sketch->words.items[i];
        if (word->kind == kind && word->uses > 0) {
            return word;
        }
    }
    return NULL;
}

void drop_actions(Sketch *sketch) {
    const Word *action = first_used(sketch, WORD_ACTION);
    if (action == NULL) {
        return;
    }
    report_at(sketch, NOTE_ACTIONS_DROPPED, action->first_use);
    for (size_t i = 0; i < sketch->rules.count; i++) {
        Phrase *body = &sketch->rules.items[i].body;
        Token *kept = body->begin;
        for (const Token *token = body->begin; token != body->end; token++) {
            if (token->word->kind != WORD_ACTION) {
                *kept++ = *token;
            }
        }
        body->end = kept;
    }
    count_uses(sketch);
}

void take_precedence_marks(Sketch *sketch) {
    if (!is_used(sketch, "%prec")) {
        return;
    }
    const Word *mark = find_word(sketch, "%prec");
    for (size_t i = 0; i < sketch->rules.count; i++) {
        Rule *rule = &sketch->rules.items[i];
        if (phrase_length(rule->body) >= 2 && rule->body.end[-2].word == mark) {
            rule->precedence = rule->body.end[-1].word;
            rule->body.end -= 2;
        }
    }
    count_uses(sketch);
    if (mark->uses > 0) {
        report_diagnostic(sketch, (Diagnostic){ERROR_BAD_DIRECTIVE, mark->first_use, mark->text,
                                               .detail = "E -> - E %prec NEG"});
    }
}

static bool ends_start_rule(const Sketch *sketch, const Rule *rule, const Word *word) {
    const bool is_start =
        rule->left == sketch->rules.items[0].left || rule->left == sketch->start.word;
    return is_start && phrase_length(rule->body) > 0 && rule->body.end[-1].word == word;
}

/* Where $ also stands inside other alternatives, it is a terminal like any other. */
void drop_end_marker(Sketch *sketch) {
    const Word *dollar = find_word(sketch, "$");
    if (dollar == NULL || dollar->kind != WORD_SIGN) {
        return;
    }
    size_t at_end = 0;
    size_t alone = 0;
    for (size_t i = 0; i < sketch->rules.count; i++) {
        const Rule *rule = &sketch->rules.items[i];
        const size_t length = phrase_length(rule->body);
        at_end += length > 1 && ends_start_rule(sketch, rule, dollar) ? 1 : 0;
        alone += length == 1 && rule->body.begin->word == dollar ? 1 : 0;
    }
    if (at_end == 0 || at_end + alone < dollar->uses) {
        return;
    }
    for (size_t i = 0; i < sketch->rules.count; i++) {
        Rule *rule = &sketch->rules.items[i];
        if (ends_start_rule(sketch, rule, dollar)) {
            report_once(sketch, NOTE_END_MARKER, (--rule->body.end)->range);
        }
    }
    count_uses(sketch);
}

static bool is_bare(const Word *word) {
    return word->kind == WORD_NAME || word->kind == WORD_SIGN;
}

/* The bare tokens that are glued to the first of the phrase. */
static Phrase glued_run(Phrase phrase) {
    Token *end = phrase.begin + 1;
    while (end != phrase.end && is_bare(end[-1].word) && is_bare(end->word) &&
           are_glued(end - 1, end)) {
        end++;
    }
    return (Phrase){phrase.begin, end};
}

void note_glued_signs(Sketch *sketch) {
    const size_t count = first_used(sketch, WORD_SIGN) != NULL ? sketch->rules.count : 0;
    for (size_t i = 0; i < count; i++) {
        for (Phrase rest = sketch->rules.items[i].body; phrase_length(rest) > 1;) {
            const Phrase run = glued_run(rest);
            if (phrase_length(run) > 1) {
                const SourceRange range = phrase_range(run);
                report_diagnostic(sketch, (Diagnostic){NOTE_GLUED, range, range_text(sketch, range),
                                                       .detail = phrase_text(sketch, run)});
                return;
            }
            rest.begin = run.end;
        }
    }
}

/* As in [a-z], in 'a'..'z', in 'a'-'z' and in a | b | ... | z. */
static bool is_character_range(const Sketch *sketch, const Word *word) {
    const char *before = sketch->text + word->first_use.offset - 1;
    const char *after = before + 1 + word->first_use.length;
    if (word->kind == WORD_SIGN && is_listed(word->text, "- .. ... …")) {
        const bool is_ellipsis =
            *word->text != '-' && word->lone_uses == word->uses && *skip_blanks(after) == '|';
        return is_ellipsis || (is_one_of(*before, "'\"") && *after == *before);
    }
    return word->kind == WORD_NAME && *before == '[' && word->text[1] == '-' && !word->has_rules;
}

static bool is_unclosed_quote(const Sketch *sketch, const Word *word) {
    const char *at = sketch->text + word->first_use.offset;
    return is_sign_in(word, "'\"") && !(is_space(at[-1]) && is_space(at[1]));
}

/* Whether it holds a bar, or else the grammar's symbols and no other names. */
static bool could_continue_rule(const Sketch *sketch, SourceRange comment) {
    if (strstr(range_text(sketch, comment), " | ") != NULL) {
        return true;
    }
    const char *at = sketch->text + comment.offset;
    at = skip_blanks(at + strspn(at, "#/;"));
    bool has_name = false;
    for (size_t length = 0; !ends_line(*at); at = skip_blanks(at + length)) {
        length = strcspn(at, " \t\n");
        const Word *word = find_word(sketch, string_copy_bytes(sketch->arena, at, length));
        const bool is_known = word != NULL && (word->uses > 0 || word->has_rules);
        if (!is_known && name_character_length(at) > 0) {
            return false;
        }
        has_name = has_name || (is_known && is_name(word) && !is_digit(*at) && !word->is_epsilon);
    }
    return has_name;
}

void warn_of_doubtful_signs(Sketch *sketch, const Layout *layout, const Page *page) {
    for (size_t i = 0; i < sketch->words.count; i++) {
        const Word *word = sketch->words.items[i];
        if (word->uses == 0) {
            continue;
        }
        if (word == layout->arrow && word->arrow == ARROW_STRONG) {
            report_at(sketch, WARNING_SECOND_ARROW, word->first_use);
        } else if (is_unclosed_quote(sketch, word)) {
            report_at(sketch, WARNING_UNCLOSED_QUOTE, word->first_use);
        } else if (is_character_range(sketch, word)) {
            report_at(sketch, WARNING_CHARACTER_RANGE, word->first_use);
        }
    }
    for (size_t i = 0; i < page->close_comments.count; i++) {
        const SourceRange comment = page->close_comments.items[i];
        if (could_continue_rule(sketch, comment)) {
            const uint32_t marker_length = sketch->text[comment.offset] == '#' ? 1 : 2;
            report_at(sketch, WARNING_DOUBTFUL_COMMENT,
                      (SourceRange){comment.offset, marker_length});
        }
    }
}
