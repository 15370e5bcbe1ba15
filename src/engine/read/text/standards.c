/* The conventions of language standards. That of C gives each alternative a line, and Go's
 * describes some tokens in words:
 *
 *     item:                         newline = (* a line feed *) .
 *         sign(opt) number
 *         ( item )
 *     sign: one of
 *         + -
 *
 * Others put their left sides in quotes. */
#include "engine/read/text/stages.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

/* In tokens. */
enum { HEAD_LENGTH = 2, ONE_OF_LENGTH = 2, OPT_LENGTH = 3 };

static bool is_spelt(const GrammarToken *token, const char *text) {
    return token->word->kind != WORD_QUOTED && string_equals(token->word->text, text);
}

/* Of "one of" or "(one of)" at the start of the span; 0 if it has neither. */
static size_t one_of_length(TokenSpan span) {
    const size_t brackets = token_count(span) > 0 && is_sign_in(span.begin->word, "(") ? 1 : 0;
    const size_t length = ONE_OF_LENGTH + 2 * brackets;
    const bool is_there = token_count(span) >= length && is_spelt(span.begin + brackets, "one") &&
                          is_spelt(span.begin + brackets + 1, "of");
    return is_there ? length : 0;
}

static TokenSpan after_colon(TokenSpan head) {
    return (TokenSpan){head.begin + HEAD_LENGTH, head.end};
}

/* "name:" alone, or before "one of". */
static bool is_head(TokenSpan line) {
    return starts_rule(line) && is_sign_in(line.begin[1].word, ":") &&
           (token_count(line) == HEAD_LENGTH || one_of_length(after_colon(line)) > 0);
}

/* Java's standard has "(one of)" on the line below. */
static bool is_one_of_below(TokenSpan above, TokenSpan line) {
    return token_count(above) == HEAD_LENGTH && is_head(above) && one_of_length(line) > 0;
}

static bool is_directive_line(const TokenLine *line) {
    const Word *first = line->tokens.begin->word;
    return first->kind == WORD_DIRECTIVE && !string_equals(first->text, "%empty");
}

/* What the lines from the first head on show. */
typedef struct {
    size_t heads;
    size_t alternatives;
    size_t ended_rules; /* by a semicolon */
    size_t ended_lines;
    bool has_one_of;
    bool has_bar;
    bool has_misfit;
} ListingEvidence;

/* "Rules:" may head rules of another form, and a bar at either end of a line joins it to another.
 */
static bool is_misfit(const RawGrammar *raw, const TokenLine *head, const TokenLine *line) {
    const TokenSpan tokens = line->tokens;
    if (starts_rule(tokens) && (head->tokens.begin->word->occurrences == 1 ||
                                indentation(raw, line) <= indentation(raw, head))) {
        return true;
    }
    return token_count(head->tokens) == HEAD_LENGTH &&
           (tokens.begin->word->kind == WORD_BAR || tokens.end[-1].word->kind == WORD_BAR);
}

static ListingEvidence examine_lines(const RawGrammar *raw, const TokenLine *head,
                                     const TokenLine *end) {
    ListingEvidence found = {0};
    for (const TokenLine *line = head; line != end; line++) {
        const bool is_last =
            line + 1 == end || is_head(line[1].tokens) || is_directive_line(line + 1);
        if (is_head(line->tokens)) {
            head = line;
            found.heads++;
            found.has_one_of |= token_count(line->tokens) > HEAD_LENGTH;
            found.has_misfit |= is_last && token_count(line->tokens) == HEAD_LENGTH;
        } else if (!is_directive_line(line)) {
            const bool is_ended = is_sign_in(line->tokens.end[-1].word, ";");
            found.alternatives += is_ended && token_count(line->tokens) == 1 ? 0 : 1;
            found.ended_lines += is_ended ? 1 : 0;
            found.ended_rules += is_ended && is_last ? 1 : 0;
            found.has_misfit |= is_misfit(raw, head, line) || is_prose(raw, line);
        }
    }
    const Word *bar = find_word(raw, "|");
    found.has_bar = bar != NULL && bar->occurrences > 0;
    return found;
}

static void add_alternative(RawGrammar *raw, const TokenLine *head, TokenSpan body) {
    for (GrammarToken *token = body.begin; token != body.end; token++) {
        if (token->word->kind == WORD_BAR) {
            make_terminal(raw, token);
        }
    }
    ARRAY_PUSH(raw->arena, &raw->rules,
               (RawRule){define(*head->tokens.begin), body, .range = head->tokens.begin[1].range});
}

static void add_listed_rules(RawGrammar *raw, const TokenLine *head, TokenSpan line) {
    const bool is_one_of_list = token_count(head->tokens) > HEAD_LENGTH;
    for (GrammarToken *token = line.begin; is_one_of_list && token != line.end; token++) {
        if (token->word->kind == WORD_SIGN) {
            make_terminal(raw, token);
        }
        add_alternative(raw, head, (TokenSpan){token, token + 1});
    }
    if (!is_one_of_list && token_count(line) > 0) {
        add_alternative(raw, head, line);
    }
}

/* The lines that are left, directives and a title, are moved to the front. */
static void take_listed_rules(RawGrammar *raw, LexedText *lexed, size_t first, bool is_terminated) {
    TokenLine head = lexed->lines.items[first];
    size_t kept = first;
    for (size_t i = first; i < lexed->lines.count; i++) {
        TokenLine line = lexed->lines.items[i];
        if (is_directive_line(&line)) {
            lexed->lines.items[kept++] = line;
            continue;
        }
        if (is_head(line.tokens)) {
            head = line;
            line.tokens.begin += HEAD_LENGTH + one_of_length(after_colon(line.tokens));
        } else if (is_terminated && is_sign_in(line.tokens.end[-1].word, ";")) {
            report_once(raw, NOTE_TERMINATOR, (--line.tokens.end)->range);
        }
        add_listed_rules(raw, &head, line.tokens);
    }
    lexed->lines.count = kept;
}

void read_listed_rules(RawGrammar *raw, const Dialect *dialect, LexedText *lexed) {
    merge_lines(lexed, is_one_of_below);
    const TokenLine *lines = lexed->lines.items;
    size_t first = 0;
    while (first < lexed->lines.count && !starts_rule(lines[first].tokens)) {
        first++;
    }
    if (first == lexed->lines.count || !is_head(lines[first].tokens) || is_exact(dialect) ||
        dialect->stated[FEATURE_LINES] == STATED_NO) {
        return;
    }
    const ListingEvidence found = examine_lines(raw, lines + first, lines + lexed->lines.count);
    const bool is_stated = dialect->stated[FEATURE_LINES] == STATED_YES;
    if (found.has_misfit ||
        !(found.has_one_of || (!found.has_bar && found.alternatives > found.heads))) {
        return;
    }
    if (!is_stated) {
        report_at(raw, NOTE_LINE_PER_ALTERNATIVE, token_span_range(lines[first].tokens));
    }
    take_listed_rules(raw, lexed, first,
                      found.ended_rules == found.heads && found.ended_lines == found.heads &&
                          dialect->stated[FEATURE_TERMINATED] != STATED_NO);
}

/* Of (opt), or in the listed layout of a bare opt; 0 if the token begins neither. */
static size_t opt_mark_length(TokenSpan body, const GrammarToken *token, bool is_listed) {
    const bool has_brackets = body.end - token >= OPT_LENGTH && is_sign_in(token->word, "(") &&
                              are_glued(token, token + 1) && is_sign_in(token[2].word, ")");
    const GrammarToken *opt = has_brackets ? token + 1 : token;
    if (token == body.begin || !is_spelt(opt, "opt") || opt->word->has_rules) {
        return 0;
    }
    return has_brackets ? OPT_LENGTH : (size_t)(is_listed && token[-1].word->kind != WORD_BAR);
}

/* Where a subscript has been flattened: the nonterminal of signopt or sign_opt, or NULL. */
static Word *optional_stem(const RawGrammar *raw, const Word *word) {
    static const char *const SUFFIXES[] = {"_opt", "-opt", "opt", "ₒₚₜ"};
    for (size_t i = 0; i < COUNT_OF(SUFFIXES) && word->kind == WORD_NAME && !word->has_rules; i++) {
        if (string_ends_with(word->text, SUFFIXES[i])) {
            const size_t length = strlen(word->text) - strlen(SUFFIXES[i]);
            Word *stem = find_word(raw, string_copy_bytes(raw->arena, word->text, length));
            return stem != NULL && stem->has_rules ? stem : NULL;
        }
    }
    return NULL;
}

/* Appends the body with ? for each mark, and every other sign a terminal. */
static void append_with_options(RawGrammar *raw, GrammarTokenList *tokens, TokenSpan body,
                                bool is_listed) {
    Word *option = intern_word(raw, WORD_SIGN, "?", 1);
    for (const GrammarToken *token = body.begin; token != body.end; token++) {
        Word *stem = is_listed ? optional_stem(raw, token->word) : NULL;
        const size_t mark = opt_mark_length(body, token, is_listed);
        GrammarToken next = *token;
        if (stem != NULL) {
            ARRAY_PUSH(raw->arena, tokens, (GrammarToken){stem, token->range});
            next.word = option;
        } else if (mark > 0) {
            next = (GrammarToken){option, range_between(token->range, token[mark - 1].range)};
            token += mark - 1;
        } else if (is_sign_in(next.word, EBNF_OPENERS EBNF_CLOSERS EBNF_POSTFIXES)) {
            make_terminal(raw, &next);
        }
        ARRAY_PUSH(raw->arena, tokens, next);
    }
}

static const GrammarToken *first_option(const RawGrammar *raw, bool is_listed) {
    for (size_t i = 0; i < raw->rules.count; i++) {
        const TokenSpan body = raw->rules.items[i].body;
        for (const GrammarToken *token = body.begin; token != body.end; token++) {
            if ((is_listed && optional_stem(raw, token->word) != NULL) ||
                opt_mark_length(body, token, is_listed) > 0) {
                return token;
            }
        }
    }
    return NULL;
}

bool read_opt_marks(RawGrammar *raw, const Dialect *dialect, bool is_listed) {
    const bool may_have =
        dialect->stated[FEATURE_EBNF] == UNSTATED && (is_listed || is_used(raw, "opt"));
    const GrammarToken *first = may_have ? first_option(raw, is_listed) : NULL;
    if (first == NULL) {
        return false;
    }
    report_at(raw, NOTE_OPT_MARKS, first->range);
    /* The lines under one head become one rule again, so that no helper comes between them. */
    const RawRuleList rules = raw->rules;
    GrammarTokenList body = {0};
    raw->rules = (RawRuleList){0};
    for (size_t i = 0; i < rules.count; i++) {
        const RawRule rule = rules.items[i];
        if (i > 0 && rule.range.offset == rules.items[i - 1].range.offset) {
            ARRAY_PUSH(raw->arena, &body,
                       (GrammarToken){intern_word(raw, WORD_BAR, "|", 1), rule.range});
        } else {
            body = (GrammarTokenList){0};
            ARRAY_PUSH(raw->arena, &raw->rules, rule);
        }
        append_with_options(raw, &body, rule.body, is_listed);
        ARRAY_LAST(&raw->rules).body = token_span_of(body);
    }
    count_uses(raw);
    return true;
}

/* ISO's ? words ?, or nothing but a comment that does not speak of the empty string. */
static bool is_description(const RawGrammar *raw, const RuleLayout *layout, const RawRule *rule) {
    const TokenSpan body = rule->body;
    if (token_count(body) > 0) {
        const size_t brackets =
            is_sign_in(body.begin->word, "(") && is_sign_in(body.end[-1].word, ")") ? 1 : 0;
        return layout->terminator != NULL && token_count(body) > 2 + 2 * brackets &&
               is_sign_in(body.begin[brackets].word, "?") &&
               is_sign_in((body.end - brackets - 1)->word, "?");
    }
    const char *comment = skip_blanks(raw->text + rule->range.offset + rule->range.length);
    if (!is_one_of(*comment, "/(")) {
        return false;
    }
    const char *words = string_copy_bytes(raw->arena, comment, line_length(comment));
    return !may_mean_epsilon(raw->arena, words);
}

void take_described_tokens(RawGrammar *raw, const RuleLayout *layout) {
    size_t kept = 0;
    for (size_t i = 0; i < raw->rules.count; i++) {
        raw->rules.items[i].left->statements++;
    }
    for (size_t i = 0; i < raw->rules.count; i++) {
        const RawRule rule = raw->rules.items[i];
        const bool is_only_rule = kept == 0 && i + 1 == raw->rules.count;
        if (rule.left->statements == 1 && !is_only_rule && is_description(raw, layout, &rule)) {
            report_at(raw, NOTE_DESCRIBED_TOKEN, rule.left->definition);
            rule.left->has_rules = false;
            rule.left->declaration = DECLARED_TERMINAL;
        } else {
            raw->rules.items[kept++] = rule;
        }
    }
    raw->rules.count = kept;
}

void unquote_left_sides(RawGrammar *raw, const LexedText *lexed) {
    Map left_sides = {.arena = raw->arena};
    for (size_t i = 0; i < lexed->lines.count; i++) {
        const TokenSpan line = lexed->lines.items[i].tokens;
        const Word *first = line.begin->word;
        if (starts_rule(line)) {
            return;
        }
        if (first->kind == WORD_QUOTED && *first->text != '\0' && token_count(line) > 1 &&
            line.begin[1].word->arrow != ARROW_NONE) {
            map_add(&left_sides, first->text, strlen(first->text));
        }
    }
    for (size_t i = 0; i < lexed->lines.count && left_sides.count > 0; i++) {
        const TokenSpan line = lexed->lines.items[i].tokens;
        for (GrammarToken *token = line.begin; token != line.end; token++) {
            const char *text = token->word->text;
            const bool is_bracketed =
                *text == '<' && string_ends_with(text, ">") && strlen(text) > 2;
            if (token->word->kind == WORD_QUOTED &&
                (is_bracketed || name_character_length(text) > 0) &&
                map_get(&left_sides, text, strlen(text)) != NONE) {
                token->word =
                    intern_word(raw, is_bracketed ? WORD_BRACKETED : WORD_NAME, text, strlen(text));
                token->word->occurrences++;
            }
        }
    }
}
