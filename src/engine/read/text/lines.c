#include "engine/read/text/stages.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "engine/read/text/declarations.h"

enum { SHORTEST_RULER = 3, DEEPEST_INDENTATION = 200 };

typedef struct {
    RawGrammar *raw;
    Dialect *dialect;
    RuleLayout *layout;
    const TokenLine *end;
    bool has_had_rule;
    const TokenLine *head; /* of the rule that the next line may continue, or NULL */
    const TokenLine *tail; /* that rule's last line so far */
    bool has_had_header;
    HeaderKind open_list; /* of the header whose values the next line may hold */
    bool has_values;      /* that header has had some */
    bool has_open_brace;  /* that header's line left one open */
    bool is_in_set;       /* within P = { … } */
    SourceRange title;    /* its first line */
    size_t title_lines;
} Classifier;

/* Each of these takes the line and returns true, or leaves it to the next. */
typedef bool LineReader(Classifier *classifier, TokenLine *line);

static const Word *first_word(const TokenLine *line) {
    return line->tokens.begin->word;
}

static const Word *last_word(const TokenLine *line) {
    return line->tokens.end[-1].word;
}

static bool closes_set(const Classifier *classifier, TokenSpan line) {
    if (!classifier->is_in_set || !is_sign_in(line.end[-1].word, "}")) {
        return false;
    }
    size_t open = 0;
    for (const GrammarToken *token = line.begin; token != line.end - 1; token++) {
        open += is_sign_in(token->word, "{") ? 1 : 0;
        open -= open > 0 && is_sign_in(token->word, "}") ? 1 : 0;
    }
    return open == 0 && token_count(line) > 1;
}

static bool give_role(Classifier *classifier, TokenLine *line, LineRole role) {
    line->role = role;
    if (closes_set(classifier, line->tokens)) {
        line->tokens.end--;
        classifier->is_in_set = false;
    }
    if (role == LINE_RULE) {
        classifier->head = line;
        classifier->has_had_rule = true;
        classifier->open_list = HEADER_NONE;
    }
    classifier->tail = line;
    return true;
}

static bool skip(Classifier *classifier, const TokenLine *line) {
    const SourceRange range = token_span_range(line->tokens);
    if (classifier->has_had_rule) {
        report_at(classifier->raw, WARNING_LINE_SKIPPED, range);
    } else if (classifier->title_lines++ == 0) {
        classifier->title = range;
    }
    return true;
}

static bool precedes_rule(const Classifier *classifier, const TokenLine *line) {
    return line + 1 == classifier->end || starts_sure_rule(classifier->layout, line[1].tokens);
}

static bool needs_continuation(const Classifier *classifier) {
    const TokenLine *tail = classifier->tail;
    const bool has_only_head =
        tail == classifier->head && tail != NULL && token_count(tail->tokens) == 2;
    return classifier->head != NULL && (has_only_head || last_word(tail)->kind == WORD_BAR);
}

static bool is_unterminated(const Classifier *classifier) {
    const Word *terminator = classifier->layout->terminator;
    return classifier->head != NULL && terminator != NULL &&
           last_word(classifier->tail) != terminator;
}

/* Most lines are these, so they are asked for first. A header's keyword would not recur. */
static bool read_plain_rule(Classifier *classifier, TokenLine *line) {
    const bool is_plain =
        starts_strong_rule(line->tokens) ||
        (starts_sure_rule(classifier->layout, line->tokens) && first_word(line)->occurrences > 1);
    return is_plain && give_role(classifier, line, LINE_RULE);
}

static bool read_decoration(Classifier *classifier, TokenLine *line) {
    const RawGrammar *raw = classifier->raw;
    const SourceRange range = token_span_range(line->tokens);
    const char *text = raw->text + range.offset;
    const bool is_ruler = range.length >= SHORTEST_RULER && strspn(text, "-=_*~") >= range.length;
    const bool closes_header = classifier->has_open_brace && token_count(line->tokens) == 1 &&
                               is_sign_in(first_word(line), "}");
    if (is_ruler || closes_header || is_fence(raw, line->tokens) ||
        string_equals(first_word(line)->text, "%end")) {
        classifier->head = NULL;
        classifier->open_list = HEADER_NONE;
        return true;
    }
    return false;
}

static bool read_known_directive(Classifier *classifier, TokenLine *line) {
    return first_word(line)->kind == WORD_DIRECTIVE &&
           read_directive(classifier->raw, classifier->dialect, line->tokens);
}

static void begin_rules(Classifier *classifier, TokenLine *line, HeaderLine header) {
    const bool has_rule = token_count(unbraced(header.values)) > 0;
    classifier->is_in_set = has_brace(header) && (has_rule || header.is_letter);
    if (classifier->is_in_set && classifier->layout->terminator == NULL) {
        classifier->layout->terminator = find_word(classifier->raw, ",");
    }
    if (has_rule) {
        line->tokens.begin = unbraced(header.values).begin;
        give_role(classifier, line, LINE_RULE);
    }
}

static void begin_list(Classifier *classifier, const TokenLine *line, HeaderLine header) {
    read_header_values(classifier->raw, header.section, header.values);
    classifier->has_values = token_count(unbraced(header.values)) > 0;
    if (!classifier->has_values || classifier->has_open_brace || is_sign_in(last_word(line), ",")) {
        classifier->open_list = header.section;
    }
}

static bool read_header(Classifier *classifier, TokenLine *line) {
    const HeaderLine header = match_header(classifier->raw, line->tokens);
    const HeaderContext context = {.raw = classifier->raw,
                                   .layout = classifier->layout,
                                   .next = line + 1 == classifier->end ? NULL : line + 1,
                                   .precedes_rule = precedes_rule(classifier, line),
                                   .has_had_rule = classifier->has_had_rule,
                                   .has_had_header = classifier->has_had_header};
    if (!is_header(&context, header)) {
        return false;
    }
    if (first_word(line)->kind != WORD_DIRECTIVE) {
        report_once(classifier->raw, NOTE_HEADER, token_span_range(header.keyword));
    }
    classifier->has_had_header = true;
    classifier->has_open_brace = has_brace(header) && !is_sign_in(last_word(line), "}");
    classifier->head = NULL;
    classifier->open_list = HEADER_NONE;
    if (header.section == HEADER_RULES) {
        begin_rules(classifier, line, header);
    } else {
        begin_list(classifier, line, header);
    }
    return true;
}

static bool read_sure_rule(Classifier *classifier, TokenLine *line) {
    return starts_sure_rule(classifier->layout, line->tokens) &&
           give_role(classifier, line, LINE_RULE);
}

static bool read_unknown_directive(Classifier *classifier, TokenLine *line) {
    const Word *first = first_word(line);
    if (first->kind != WORD_DIRECTIVE || is_listed(first->text, "%empty %prec")) {
        return false;
    }
    report_at(classifier->raw, WARNING_UNKNOWN_DIRECTIVE, line->tokens.begin->range);
    return true;
}

static bool read_listed_values(Classifier *classifier, TokenLine *line) {
    if (classifier->open_list == HEADER_NONE || (line->follows_gap && classifier->has_values)) {
        classifier->open_list = HEADER_NONE;
        return false;
    }
    read_header_values(classifier->raw, classifier->open_list, line->tokens);
    classifier->has_values = true;
    classifier->open_list =
        classifier->open_list == HEADER_START ? HEADER_NONE : classifier->open_list;
    return true;
}

static bool read_alternative(Classifier *classifier, TokenLine *line) {
    GrammarToken *first = line->tokens.begin;
    const bool repeats_arrow = is_sure_arrow(classifier->layout, first->word);
    if (first->word->kind != WORD_BAR && !repeats_arrow) {
        return false;
    }
    if (classifier->head == NULL) {
        report_at(classifier->raw, ERROR_NO_LEFT_SIDE, first->range);
        return true;
    }
    if (repeats_arrow) {
        first->word = intern_word(classifier->raw, WORD_BAR, "|", 1);
    }
    return give_role(classifier, line, LINE_CONTINUED);
}

/* Comments in the style of other tools, which may hold arrows. */
static bool read_remark(Classifier *classifier, TokenLine *line) {
    const Word *first = first_word(line);
    return first->kind == WORD_SIGN && first->text[strspn(first->text, "!%-")] == '\0' &&
           !string_equals(first->text, "-") && !needs_continuation(classifier) &&
           skip(classifier, line);
}

/* All of the line if it has no sure arrow. */
static TokenSpan left_of_arrow(const RuleLayout *layout, TokenSpan line) {
    GrammarToken *token = line.begin;
    while (token != line.end && !is_sure_arrow(layout, token->word)) {
        token++;
    }
    return (TokenSpan){line.begin, token};
}

/* Such as "Exercise 3: lists" or "The rules for lists:", among rules with colons. */
static bool is_heading(const Classifier *classifier, const TokenLine *line, TokenSpan left) {
    return token_count(left) > 1 &&
           (left.end + 1 == line->tokens.end ||
            (!classifier->has_had_rule && left.begin->word->occurrences == 1 &&
             is_name(left.begin->word) && left.begin[1].word->occurrences == 1));
}

static bool read_bad_rule(Classifier *classifier, TokenLine *line) {
    const TokenSpan left = left_of_arrow(classifier->layout, line->tokens);
    if (left.end == line->tokens.end) {
        return false;
    }
    if (left.end->word->arrow == ARROW_WEAK &&
        (needs_continuation(classifier) || is_unterminated(classifier) ||
         is_heading(classifier, line, left))) {
        return false;
    }
    report_at(classifier->raw, token_count(left) > 1 ? ERROR_NOT_CONTEXT_FREE : ERROR_BAD_LEFT_SIDE,
              token_span_range(left));
    /* Its alternatives on later lines are not to be blamed too. */
    classifier->head = classifier->tail = line;
    return true;
}

static bool read_continuation(Classifier *classifier, TokenLine *line) {
    return (needs_continuation(classifier) || is_unterminated(classifier)) &&
           !is_prose(classifier->raw, line) && give_role(classifier, line, LINE_CONTINUED);
}

static size_t indentation(const RawGrammar *raw, const TokenLine *line) {
    const char *begin = raw->text + line->tokens.begin->range.offset;
    size_t width = 0;
    while (width < DEEPEST_INDENTATION && begin - width > raw->text &&
           *(begin - width - 1) != '\n') {
        width++;
    }
    return width;
}

static bool hangs_under_rule(const Classifier *classifier, const TokenLine *line) {
    return classifier->head != NULL && !line->follows_gap &&
           indentation(classifier->raw, line) > indentation(classifier->raw, classifier->head);
}

/* As against "Author: Ana", or "Symbols: S, A". */
static bool looks_like_rule(TokenSpan line) {
    const Word *left = line.begin->word;
    const TokenSpan body = {line.begin + 2, line.end};
    bool mentions_rule = false;
    for (const GrammarToken *token = body.begin; token != body.end; token++) {
        mentions_rule |= token->word->precedes_arrow;
    }
    return left->occurrences > 1 || left->kind == WORD_BRACKETED ||
           strlen(line.begin[1].word->text) > 1 || (mentions_rule && !is_comma_list(body));
}

/* A line with a weak arrow that the other rules do not use. */
static bool read_other_arrow_rule(Classifier *classifier, TokenLine *line) {
    const TokenSpan tokens = line->tokens;
    if (!starts_rule(tokens) || (token_count(tokens) == 2 && precedes_rule(classifier, line)) ||
        hangs_under_rule(classifier, line)) {
        return false;
    }
    if (!looks_like_rule(tokens)) {
        return skip(classifier, line);
    }
    report_diagnostic(classifier->raw,
                      (Diagnostic){NOTE_OTHER_ARROW, tokens.begin[1].range, first_word(line)->text,
                                   .detail = tokens.begin[1].word->text});
    return give_role(classifier, line, LINE_RULE);
}

static bool read_stray_line(Classifier *classifier, TokenLine *line) {
    const bool announces_rule = is_sign_in(last_word(line), ":") && precedes_rule(classifier, line);
    if (classifier->head == NULL || classifier->layout->terminator != NULL ||
        is_prose(classifier->raw, line) || announces_rule) {
        classifier->head = NULL;
        return skip(classifier, line);
    }
    return give_role(classifier, line, LINE_WRAPPED);
}

/* In order of trial. The last takes any line. */
static LineReader *const LINE_READERS[] = {
    read_plain_rule, read_decoration,        read_known_directive, read_header,
    read_sure_rule,  read_unknown_directive, read_listed_values,   read_alternative,
    read_remark,     read_bad_rule,          read_continuation,    read_other_arrow_rule,
    read_stray_line,
};

/* What is known in advance helps to judge the doubtful lines: the left sides, and that the
 * "terminals" of "non terminals:" is no use of a symbol. */
static void preview_line(const RawGrammar *raw, TokenSpan line) {
    if (starts_rule(line)) {
        line.begin->word->precedes_arrow = true;
    } else if (line.begin->word->kind == WORD_NAME) {
        const HeaderLine header = match_header(raw, line);
        for (size_t i = 1; header.separator != NULL && i < token_count(header.keyword); i++) {
            header.keyword.begin[i].word->occurrences--;
        }
    }
}

void classify_lines(RawGrammar *raw, Dialect *dialect, RuleLayout *layout, LexedText *lexed) {
    if (lexed->lines.count == 0) {
        return;
    }
    Classifier classifier = {raw, dialect, layout, .end = lexed->lines.items + lexed->lines.count};
    for (const TokenLine *line = lexed->lines.items; line != classifier.end; line++) {
        preview_line(raw, line->tokens);
    }
    for (TokenLine *line = lexed->lines.items; line != classifier.end; line++) {
        LineReader *const *reader = LINE_READERS;
        while (!(*reader)(&classifier, line)) {
            reader++;
        }
    }
    if (classifier.title_lines > 0 && classifier.has_had_rule) {
        report_diagnostic(
            raw, (Diagnostic){NOTE_TITLE, classifier.title, .number = classifier.title_lines});
    }
}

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
                           (Diagnostic){DOUBT_LINE_JOINED, token_span_range(line->tokens),
                                        .subject = ARRAY_LAST(&raw->rules).left->text});
            }
            extend_last_rule(raw, line->tokens);
        }
    }
    end_last_rule(raw, layout);
    return guesses;
}
