#include "engine/read/text/outline.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/characters.h"
#include "engine/read/text/directives.h"
#include "engine/read/text/headers.h"
#include "engine/read/text/labels.h"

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
} Outliner;

/* Each of these takes the line and returns true, or leaves it to the next. */
typedef bool LineReader(Outliner *outliner, TokenLine *line);

static const Word *first_word(const TokenLine *line) {
    return line->tokens.begin->word;
}

static const Word *last_word(const TokenLine *line) {
    return line->tokens.end[-1].word;
}

static bool closes_set(const Outliner *outliner, TokenSpan line) {
    if (!outliner->is_in_set || !is_sign_in(line.end[-1].word, "}")) {
        return false;
    }
    size_t open = 0;
    for (const GrammarToken *token = line.begin; token != line.end - 1; token++) {
        open += is_sign_in(token->word, "{") ? 1 : 0;
        open -= open > 0 && is_sign_in(token->word, "}") ? 1 : 0;
    }
    return open == 0 && token_count(line) > 1;
}

static bool give_role(Outliner *outliner, TokenLine *line, LineRole role) {
    line->role = role;
    if (closes_set(outliner, line->tokens)) {
        line->tokens.end--;
        outliner->is_in_set = false;
    }
    if (role == LINE_RULE) {
        outliner->head = line;
        outliner->has_had_rule = true;
        outliner->open_list = HEADER_NONE;
    }
    outliner->tail = line;
    return true;
}

static bool skip(Outliner *outliner, const TokenLine *line) {
    const SourceRange range = token_span_range(line->tokens);
    if (outliner->has_had_rule) {
        report_at(outliner->raw, WARNING_LINE_SKIPPED, range);
    } else if (outliner->title_lines++ == 0) {
        outliner->title = range;
    }
    return true;
}

static bool precedes_rule(const Outliner *outliner, const TokenLine *line) {
    return line + 1 == outliner->end || starts_sure_rule(outliner->layout, line[1].tokens);
}

static bool is_awaited(const Outliner *outliner) {
    const TokenLine *tail = outliner->tail;
    const bool has_only_head =
        tail == outliner->head && tail != NULL && token_count(tail->tokens) == 2;
    return outliner->head != NULL && (has_only_head || last_word(tail)->kind == WORD_BAR);
}

static bool is_unterminated(const Outliner *outliner) {
    const Word *terminator = outliner->layout->terminator;
    return outliner->head != NULL && terminator != NULL && last_word(outliner->tail) != terminator;
}

/* Most lines are these, so they are asked for first. A header's keyword would not recur. */
static bool read_plain_rule(Outliner *outliner, TokenLine *line) {
    const bool is_plain =
        starts_strong_rule(line->tokens) ||
        (starts_sure_rule(outliner->layout, line->tokens) && first_word(line)->occurrences > 1);
    return is_plain && give_role(outliner, line, LINE_RULE);
}

static bool read_decoration(Outliner *outliner, TokenLine *line) {
    const RawGrammar *raw = outliner->raw;
    const SourceRange range = token_span_range(line->tokens);
    const char *text = raw->text + range.offset;
    const bool is_ruler = range.length >= SHORTEST_RULER && strspn(text, "-=_*~") >= range.length;
    const bool closes_header = outliner->has_open_brace && token_count(line->tokens) == 1 &&
                               is_sign_in(first_word(line), "}");
    if (is_ruler || closes_header || is_fence(raw, line->tokens) ||
        string_equals(first_word(line)->text, "%end")) {
        outliner->head = NULL;
        outliner->open_list = HEADER_NONE;
        return true;
    }
    return false;
}

static bool read_known_directive(Outliner *outliner, TokenLine *line) {
    return first_word(line)->kind == WORD_DIRECTIVE &&
           read_directive(outliner->raw, outliner->dialect, line->tokens);
}

static void begin_rules(Outliner *outliner, TokenLine *line, HeaderLine header) {
    const bool has_rule = token_count(unbraced(header.values)) > 0;
    outliner->is_in_set = has_brace(header) && (has_rule || header.is_letter);
    if (outliner->is_in_set && outliner->layout->terminator == NULL) {
        outliner->layout->terminator = find_word(outliner->raw, ",");
    }
    if (has_rule) {
        line->tokens.begin = unbraced(header.values).begin;
        give_role(outliner, line, LINE_RULE);
    }
}

static void begin_list(Outliner *outliner, const TokenLine *line, HeaderLine header) {
    read_header_values(outliner->raw, header.section, header.values);
    outliner->has_values = token_count(unbraced(header.values)) > 0;
    if (!outliner->has_values || outliner->has_open_brace || is_sign_in(last_word(line), ",")) {
        outliner->open_list = header.section;
    }
}

static bool read_header(Outliner *outliner, TokenLine *line) {
    const HeaderLine header = match_header(outliner->raw, line->tokens);
    const HeaderContext context = {.raw = outliner->raw,
                                   .layout = outliner->layout,
                                   .next = line + 1 == outliner->end ? NULL : line + 1,
                                   .precedes_rule = precedes_rule(outliner, line),
                                   .has_had_rule = outliner->has_had_rule,
                                   .has_had_header = outliner->has_had_header};
    if (!is_header(&context, header)) {
        return false;
    }
    if (first_word(line)->kind != WORD_DIRECTIVE) {
        report_once(outliner->raw, NOTE_HEADER, token_span_range(header.keyword));
    }
    outliner->has_had_header = true;
    outliner->has_open_brace = has_brace(header) && !is_sign_in(last_word(line), "}");
    outliner->head = NULL;
    outliner->open_list = HEADER_NONE;
    if (header.section == HEADER_RULES) {
        begin_rules(outliner, line, header);
    } else {
        begin_list(outliner, line, header);
    }
    return true;
}

static bool read_sure_rule(Outliner *outliner, TokenLine *line) {
    return starts_sure_rule(outliner->layout, line->tokens) && give_role(outliner, line, LINE_RULE);
}

static bool read_unknown_directive(Outliner *outliner, TokenLine *line) {
    const Word *first = first_word(line);
    if (first->kind != WORD_DIRECTIVE || is_listed(first->text, "%empty %prec")) {
        return false;
    }
    report_at(outliner->raw, WARNING_UNKNOWN_DIRECTIVE, line->tokens.begin->range);
    return true;
}

static bool read_listed_values(Outliner *outliner, TokenLine *line) {
    if (outliner->open_list == HEADER_NONE || (line->follows_gap && outliner->has_values)) {
        outliner->open_list = HEADER_NONE;
        return false;
    }
    read_header_values(outliner->raw, outliner->open_list, line->tokens);
    outliner->has_values = true;
    outliner->open_list = outliner->open_list == HEADER_START ? HEADER_NONE : outliner->open_list;
    return true;
}

static bool read_alternative(Outliner *outliner, TokenLine *line) {
    GrammarToken *first = line->tokens.begin;
    const bool repeats_arrow = is_sure_arrow(outliner->layout, first->word);
    if (first->word->kind != WORD_BAR && !repeats_arrow) {
        return false;
    }
    if (outliner->head == NULL) {
        report_at(outliner->raw, ERROR_NO_LEFT_SIDE, first->range);
        return true;
    }
    if (repeats_arrow) {
        first->word = intern_word(outliner->raw, WORD_BAR, "|", 1);
    }
    return give_role(outliner, line, LINE_CONTINUED);
}

/* Comments in the style of other tools, which may hold arrows. */
static bool read_remark(Outliner *outliner, TokenLine *line) {
    const Word *first = first_word(line);
    return first->kind == WORD_SIGN && first->text[strspn(first->text, "!%-")] == '\0' &&
           !string_equals(first->text, "-") && !is_awaited(outliner) && skip(outliner, line);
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
static bool is_heading(const Outliner *outliner, const TokenLine *line, TokenSpan left) {
    return token_count(left) > 1 &&
           (left.end + 1 == line->tokens.end ||
            (!outliner->has_had_rule && left.begin->word->occurrences == 1 &&
             is_name(left.begin->word) && left.begin[1].word->occurrences == 1));
}

static bool read_bad_rule(Outliner *outliner, TokenLine *line) {
    const TokenSpan left = left_of_arrow(outliner->layout, line->tokens);
    if (left.end == line->tokens.end) {
        return false;
    }
    if (left.end->word->arrow == ARROW_WEAK &&
        (is_awaited(outliner) || is_unterminated(outliner) || is_heading(outliner, line, left))) {
        return false;
    }
    report_at(outliner->raw, token_count(left) > 1 ? ERROR_NOT_CONTEXT_FREE : ERROR_BAD_LEFT_SIDE,
              token_span_range(left));
    /* Its alternatives on later lines are not to be blamed too. */
    outliner->head = outliner->tail = line;
    return true;
}

static bool read_awaited(Outliner *outliner, TokenLine *line) {
    return (is_awaited(outliner) || is_unterminated(outliner)) && !is_prose(outliner->raw, line) &&
           give_role(outliner, line, LINE_CONTINUED);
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

static bool hangs_under_rule(const Outliner *outliner, const TokenLine *line) {
    return outliner->head != NULL && !line->follows_gap &&
           indentation(outliner->raw, line) > indentation(outliner->raw, outliner->head);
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
static bool read_odd_rule(Outliner *outliner, TokenLine *line) {
    const TokenSpan tokens = line->tokens;
    if (!starts_rule(tokens) || (token_count(tokens) == 2 && precedes_rule(outliner, line)) ||
        hangs_under_rule(outliner, line)) {
        return false;
    }
    if (!looks_like_rule(tokens)) {
        return skip(outliner, line);
    }
    report_diagnostic(outliner->raw,
                      (Diagnostic){NOTE_OTHER_ARROW, tokens.begin[1].range, first_word(line)->text,
                                   .detail = tokens.begin[1].word->text});
    return give_role(outliner, line, LINE_RULE);
}

static bool read_stray_line(Outliner *outliner, TokenLine *line) {
    const bool announces_rule = is_sign_in(last_word(line), ":") && precedes_rule(outliner, line);
    if (outliner->head == NULL || outliner->layout->terminator != NULL ||
        is_prose(outliner->raw, line) || announces_rule) {
        outliner->head = NULL;
        return skip(outliner, line);
    }
    return give_role(outliner, line, LINE_WRAPPED);
}

/* In order of trial. The last takes any line. */
static LineReader *const LINE_READERS[] = {
    read_plain_rule,        read_decoration,    read_known_directive, read_header, read_sure_rule,
    read_unknown_directive, read_listed_values, read_alternative,     read_remark, read_bad_rule,
    read_awaited,           read_odd_rule,      read_stray_line,
};

/* What is known in advance helps to judge the doubtful lines: the left sides, and that the
 * "terminals" of "non terminals:" is no use of a symbol. */
static void survey_line(const RawGrammar *raw, TokenSpan line) {
    if (starts_rule(line)) {
        line.begin->word->precedes_arrow = true;
    } else if (line.begin->word->kind == WORD_NAME) {
        const HeaderLine header = match_header(raw, line);
        for (size_t i = 1; header.separator != NULL && i < token_count(header.keyword); i++) {
            header.keyword.begin[i].word->occurrences--;
        }
    }
}

void outline(RawGrammar *raw, Dialect *dialect, RuleLayout *layout, LexedText *lexed) {
    if (lexed->lines.count == 0) {
        return;
    }
    Outliner outliner = {raw, dialect, layout, .end = lexed->lines.items + lexed->lines.count};
    for (const TokenLine *line = lexed->lines.items; line != outliner.end; line++) {
        survey_line(raw, line->tokens);
    }
    for (TokenLine *line = lexed->lines.items; line != outliner.end; line++) {
        LineReader *const *reader = LINE_READERS;
        while (!(*reader)(&outliner, line)) {
            reader++;
        }
    }
    if (outliner.title_lines > 0 && outliner.has_had_rule) {
        report_diagnostic(raw,
                          (Diagnostic){NOTE_TITLE, outliner.title, .number = outliner.title_lines});
    }
}
