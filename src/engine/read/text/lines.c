/* Gives each line its role. A line that is no header has exactly one shape, by its first token and
 * the place of its arrow, and each shape has one reader. Only a line without the file's arrow
 * leaves room for a guess, and that guess raises a doubt. */
#include "engine/read/text/stages.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "engine/read/text/declarations.h"

enum { SHORTEST_RULER = 3 };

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

typedef enum {
    LINE_SHAPE_DECORATION,  /* a ruler, a fence or a closing brace */
    LINE_SHAPE_DIRECTIVE,   /* %name ... */
    LINE_SHAPE_RULE,        /* name -> ... */
    LINE_SHAPE_VALUES,      /* more of the header above */
    LINE_SHAPE_ALTERNATIVE, /* | ... or -> ... */
    LINE_SHAPE_BAD_RULE,    /* anything else before an arrow */
    LINE_SHAPE_ARROWLESS,
} LineShape;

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

static void give_role(Classifier *classifier, TokenLine *line, LineRole role) {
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
}

/* Comments in the style of other tools, which may hold arrows. */
static bool is_remark(const TokenLine *line) {
    const Word *first = first_word(line);
    return first->kind == WORD_SIGN && first->text[strspn(first->text, "!%-")] == '\0' &&
           !string_equals(first->text, "-");
}

static bool looks_like_grammar(const TokenLine *line) {
    bool has_bar = false;
    for (const GrammarToken *token = line->tokens.begin; token != line->tokens.end; token++) {
        has_bar |= token->word->kind == WORD_BAR;
    }
    const Word *first = first_word(line);
    return !is_remark(line) && (has_bar || first->kind == WORD_BRACKETED);
}

static void skip(Classifier *classifier, const TokenLine *line) {
    const SourceRange range = token_span_range(line->tokens);
    if (looks_like_grammar(line)) {
        report_at(classifier->raw, DOUBT_LINE_SKIPPED, range);
    } else if (classifier->has_had_rule) {
        report_at(classifier->raw, WARNING_LINE_SKIPPED, range);
    } else if (classifier->title_lines++ == 0) {
        classifier->title = range;
    }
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

static bool is_unfinished(const Classifier *classifier) {
    const Word *terminator = classifier->layout->terminator;
    return needs_continuation(classifier) || (classifier->head != NULL && terminator != NULL &&
                                              last_word(classifier->tail) != terminator);
}

static bool is_decoration(const Classifier *classifier, const TokenLine *line) {
    const RawGrammar *raw = classifier->raw;
    const SourceRange range = token_span_range(line->tokens);
    const char *text = raw->text + range.offset;
    const bool is_ruler = range.length >= SHORTEST_RULER && strspn(text, "-=_*~") >= range.length;
    const bool closes_header = classifier->has_open_brace && token_count(line->tokens) == 1 &&
                               is_sign_in(first_word(line), "}");
    return is_ruler || closes_header || is_fence(raw, line->tokens) ||
           string_equals(first_word(line)->text, "%end");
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

/* A weak arrow in the middle of a wrapped rule or of a heading is only a sign. */
static bool has_misplaced_arrow(const Classifier *classifier, const TokenLine *line) {
    const TokenSpan left = left_of_arrow(classifier->layout, line->tokens);
    return left.end != line->tokens.end && !is_remark(line) &&
           (left.end->word->arrow == ARROW_STRONG ||
            !(is_unfinished(classifier) || is_heading(classifier, line, left)));
}

static LineShape shape_of(const Classifier *classifier, const TokenLine *line) {
    const Word *first = first_word(line);
    if (starts_sure_rule(classifier->layout, line->tokens)) {
        return LINE_SHAPE_RULE;
    }
    if (is_decoration(classifier, line)) {
        return LINE_SHAPE_DECORATION;
    }
    if (first->kind == WORD_DIRECTIVE && !is_listed(first->text, "%empty %prec")) {
        return LINE_SHAPE_DIRECTIVE;
    }
    if (classifier->open_list != HEADER_NONE) {
        return LINE_SHAPE_VALUES;
    }
    if (first->kind == WORD_BAR || is_sure_arrow(classifier->layout, first)) {
        return LINE_SHAPE_ALTERNATIVE;
    }
    return has_misplaced_arrow(classifier, line) ? LINE_SHAPE_BAD_RULE : LINE_SHAPE_ARROWLESS;
}

static void read_listed_values(Classifier *classifier, const TokenLine *line) {
    read_header_values(classifier->raw, classifier->open_list, line->tokens);
    classifier->has_values = true;
    classifier->open_list =
        classifier->open_list == HEADER_START ? HEADER_NONE : classifier->open_list;
}

static void read_alternative(Classifier *classifier, TokenLine *line) {
    if (classifier->head == NULL) {
        report_at(classifier->raw, ERROR_NO_LEFT_SIDE, line->tokens.begin->range);
        return;
    }
    line->tokens.begin->word = intern_word(classifier->raw, WORD_BAR, "|", 1);
    give_role(classifier, line, LINE_CONTINUED);
}

static void refuse_rule(Classifier *classifier, const TokenLine *line) {
    const TokenSpan left = left_of_arrow(classifier->layout, line->tokens);
    report_at(classifier->raw, token_count(left) > 1 ? ERROR_NOT_CONTEXT_FREE : ERROR_BAD_LEFT_SIDE,
              token_span_range(left));
    /* Its alternatives on later lines are not to be blamed too. */
    classifier->head = classifier->tail = line;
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
static bool has_other_arrow(const Classifier *classifier, const TokenLine *line) {
    return starts_rule(line->tokens) && !hangs_under_rule(classifier, line) &&
           !(token_count(line->tokens) == 2 && precedes_rule(classifier, line));
}

static void read_other_arrow_rule(Classifier *classifier, TokenLine *line) {
    const GrammarToken *arrow = line->tokens.begin + 1;
    if (!looks_like_rule(line->tokens)) {
        skip(classifier, line);
        return;
    }
    report_diagnostic(classifier->raw,
                      (Diagnostic){NOTE_OTHER_ARROW, arrow->range, first_word(line)->text,
                                   .detail = arrow->word->text});
    give_role(classifier, line, LINE_RULE);
}

static void read_arrowless_line(Classifier *classifier, TokenLine *line) {
    const bool is_paragraph = is_prose(classifier->raw, line);
    const bool announces_rule = is_sign_in(last_word(line), ":") && precedes_rule(classifier, line);
    if (is_remark(line) && !needs_continuation(classifier)) {
        skip(classifier, line);
    } else if (is_unfinished(classifier) && !is_paragraph) {
        /* With no bar in the file, these lines may be all that parts the alternatives. */
        const bool may_be_alternative =
            find_word(classifier->raw, "|") == NULL && token_count(classifier->head->tokens) == 2 &&
            !needs_continuation(classifier) && first_word(line) != classifier->layout->terminator;
        give_role(classifier, line, may_be_alternative ? LINE_WRAPPED : LINE_CONTINUED);
    } else if (has_other_arrow(classifier, line)) {
        read_other_arrow_rule(classifier, line);
    } else if (classifier->head == NULL || classifier->layout->terminator != NULL || is_paragraph ||
               announces_rule) {
        classifier->head = NULL;
        skip(classifier, line);
    } else {
        give_role(classifier, line, LINE_WRAPPED);
    }
}

static void read_line(Classifier *classifier, TokenLine *line) {
    if (line->follows_gap && classifier->has_values) {
        classifier->open_list = HEADER_NONE;
    }
    switch (shape_of(classifier, line)) {
    case LINE_SHAPE_DECORATION:
        classifier->head = NULL;
        classifier->open_list = HEADER_NONE;
        break;
    case LINE_SHAPE_DIRECTIVE:
        if (!read_directive(classifier->raw, classifier->dialect, line->tokens) &&
            !read_header(classifier, line)) {
            report_at(classifier->raw, WARNING_UNKNOWN_DIRECTIVE, line->tokens.begin->range);
        }
        break;
    case LINE_SHAPE_RULE:
        give_role(classifier, line, LINE_RULE);
        break;
    case LINE_SHAPE_VALUES:
        read_listed_values(classifier, line);
        break;
    case LINE_SHAPE_ALTERNATIVE:
        read_alternative(classifier, line);
        break;
    case LINE_SHAPE_BAD_RULE:
        refuse_rule(classifier, line);
        break;
    case LINE_SHAPE_ARROWLESS:
        read_arrowless_line(classifier, line);
        break;
    }
}

/* A header's keyword has no strong arrow after it, and is no symbol of the rules. */
static bool may_be_header(const RuleLayout *layout, const TokenLine *line) {
    return first_word(line)->kind != WORD_DIRECTIVE && !starts_strong_rule(line->tokens) &&
           !(starts_sure_rule(layout, line->tokens) && first_word(line)->occurrences > 1);
}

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
        if (!may_be_header(layout, line) || !read_header(&classifier, line)) {
            read_line(&classifier, line);
        }
    }
    if (classifier.title_lines > 0 && (classifier.has_had_rule || raw->rules.count > 0)) {
        report_diagnostic(
            raw, (Diagnostic){NOTE_TITLE, classifier.title, .number = classifier.title_lines});
    }
}
