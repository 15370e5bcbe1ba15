#include "engine/read/text/outline.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/characters.h"
#include "engine/read/text/directives.h"
#include "engine/read/text/headers.h"
#include "engine/read/text/labels.h"

enum { SHORTEST_RULER = 3, DEEPEST_INDENTATION = 200 };

typedef struct {
    Sketch *sketch;
    Dialect *dialect;
    Layout *layout;
    const Line *end;
    bool has_had_rule;
    const Line *head; /* of the rule that the next line may continue, or NULL */
    const Line *tail; /* that rule's last line so far */
    bool has_had_header;
    Section open_list;   /* of the header whose values the next line may hold */
    bool has_values;     /* that header has had some */
    bool has_open_brace; /* that header's line left one open */
    bool is_in_set;      /* within P = { … } */
    SourceRange title;   /* its first line */
    size_t title_lines;
} Outliner;

/* Each of these takes the line and returns true, or leaves it to the next. */
typedef bool LineReader(Outliner *outliner, Line *line);

static const Word *first_word(const Line *line) {
    return line->tokens.begin->word;
}

static const Word *last_word(const Line *line) {
    return line->tokens.end[-1].word;
}

static bool closes_set(const Outliner *outliner, Phrase line) {
    if (!outliner->is_in_set || !is_sign_in(line.end[-1].word, "}")) {
        return false;
    }
    size_t open = 0;
    for (const Token *token = line.begin; token != line.end - 1; token++) {
        open += is_sign_in(token->word, "{") ? 1 : 0;
        open -= open > 0 && is_sign_in(token->word, "}") ? 1 : 0;
    }
    return open == 0 && phrase_length(line) > 1;
}

static bool give_role(Outliner *outliner, Line *line, LineRole role) {
    line->role = role;
    if (closes_set(outliner, line->tokens)) {
        line->tokens.end--;
        outliner->is_in_set = false;
    }
    if (role == LINE_RULE) {
        outliner->head = line;
        outliner->has_had_rule = true;
        outliner->open_list = SECTION_NONE;
    }
    outliner->tail = line;
    return true;
}

static bool skip(Outliner *outliner, const Line *line) {
    const SourceRange range = phrase_range(line->tokens);
    if (outliner->has_had_rule) {
        report_at(outliner->sketch, WARNING_LINE_SKIPPED, range);
    } else if (outliner->title_lines++ == 0) {
        outliner->title = range;
    }
    return true;
}

static bool precedes_rule(const Outliner *outliner, const Line *line) {
    return line + 1 == outliner->end || starts_sure_rule(outliner->layout, line[1].tokens);
}

static bool is_awaited(const Outliner *outliner) {
    const Line *tail = outliner->tail;
    const bool has_only_head =
        tail == outliner->head && tail != NULL && phrase_length(tail->tokens) == 2;
    return outliner->head != NULL && (has_only_head || last_word(tail)->kind == WORD_BAR);
}

static bool is_unterminated(const Outliner *outliner) {
    const Word *terminator = outliner->layout->terminator;
    return outliner->head != NULL && terminator != NULL && last_word(outliner->tail) != terminator;
}

/* Most lines are these, so they are asked for first. A header's keyword would not recur. */
static bool read_plain_rule(Outliner *outliner, Line *line) {
    const bool is_plain =
        starts_strong_rule(line->tokens) ||
        (starts_sure_rule(outliner->layout, line->tokens) && first_word(line)->occurrences > 1);
    return is_plain && give_role(outliner, line, LINE_RULE);
}

static bool read_decoration(Outliner *outliner, Line *line) {
    const Sketch *sketch = outliner->sketch;
    const SourceRange range = phrase_range(line->tokens);
    const char *text = sketch->text + range.offset;
    const bool is_ruler = range.length >= SHORTEST_RULER && strspn(text, "-=_*~") >= range.length;
    const bool closes_header = outliner->has_open_brace && phrase_length(line->tokens) == 1 &&
                               is_sign_in(first_word(line), "}");
    if (is_ruler || closes_header || is_fence(sketch, line->tokens) ||
        string_equals(first_word(line)->text, "%end")) {
        outliner->head = NULL;
        outliner->open_list = SECTION_NONE;
        return true;
    }
    return false;
}

static bool read_known_directive(Outliner *outliner, Line *line) {
    return first_word(line)->kind == WORD_DIRECTIVE &&
           read_directive(outliner->sketch, outliner->dialect, line->tokens);
}

static void begin_rules(Outliner *outliner, Line *line, Header header) {
    const bool has_rule = phrase_length(unbraced(header.values)) > 0;
    outliner->is_in_set = has_brace(header) && (has_rule || header.is_letter);
    if (outliner->is_in_set && outliner->layout->terminator == NULL) {
        outliner->layout->terminator = find_word(outliner->sketch, ",");
    }
    if (has_rule) {
        line->tokens.begin = unbraced(header.values).begin;
        give_role(outliner, line, LINE_RULE);
    }
}

static void begin_list(Outliner *outliner, const Line *line, Header header) {
    read_header_values(outliner->sketch, header.section, header.values);
    outliner->has_values = phrase_length(unbraced(header.values)) > 0;
    if (!outliner->has_values || outliner->has_open_brace || is_sign_in(last_word(line), ",")) {
        outliner->open_list = header.section;
    }
}

static bool read_header(Outliner *outliner, Line *line) {
    const Header header = match_header(outliner->sketch, line->tokens);
    const HeaderContext context = {.sketch = outliner->sketch,
                                   .layout = outliner->layout,
                                   .next = line + 1 == outliner->end ? NULL : line + 1,
                                   .precedes_rule = precedes_rule(outliner, line),
                                   .has_had_rule = outliner->has_had_rule,
                                   .has_had_header = outliner->has_had_header};
    if (!is_header(&context, header)) {
        return false;
    }
    if (first_word(line)->kind != WORD_DIRECTIVE) {
        report_once(outliner->sketch, NOTE_HEADER, phrase_range(header.keyword));
    }
    outliner->has_had_header = true;
    outliner->has_open_brace = has_brace(header) && !is_sign_in(last_word(line), "}");
    outliner->head = NULL;
    outliner->open_list = SECTION_NONE;
    if (header.section == SECTION_RULES) {
        begin_rules(outliner, line, header);
    } else {
        begin_list(outliner, line, header);
    }
    return true;
}

static bool read_sure_rule(Outliner *outliner, Line *line) {
    return starts_sure_rule(outliner->layout, line->tokens) && give_role(outliner, line, LINE_RULE);
}

static bool read_unknown_directive(Outliner *outliner, Line *line) {
    const Word *first = first_word(line);
    if (first->kind != WORD_DIRECTIVE || is_listed(first->text, "%empty %prec")) {
        return false;
    }
    report_at(outliner->sketch, WARNING_UNKNOWN_DIRECTIVE, line->tokens.begin->range);
    return true;
}

static bool read_listed_values(Outliner *outliner, Line *line) {
    if (outliner->open_list == SECTION_NONE || (line->follows_gap && outliner->has_values)) {
        outliner->open_list = SECTION_NONE;
        return false;
    }
    read_header_values(outliner->sketch, outliner->open_list, line->tokens);
    outliner->has_values = true;
    outliner->open_list = outliner->open_list == SECTION_START ? SECTION_NONE : outliner->open_list;
    return true;
}

static bool read_alternative(Outliner *outliner, Line *line) {
    Token *first = line->tokens.begin;
    const bool repeats_arrow = is_sure_arrow(outliner->layout, first->word);
    if (first->word->kind != WORD_BAR && !repeats_arrow) {
        return false;
    }
    if (outliner->head == NULL) {
        report_at(outliner->sketch, ERROR_NO_LEFT_SIDE, first->range);
        return true;
    }
    if (repeats_arrow) {
        first->word = sketch_word(outliner->sketch, WORD_BAR, "|", 1);
    }
    return give_role(outliner, line, LINE_CONTINUED);
}

/* Comments in the style of other tools, which may hold arrows. */
static bool read_remark(Outliner *outliner, Line *line) {
    const Word *first = first_word(line);
    return first->kind == WORD_SIGN && first->text[strspn(first->text, "!%-")] == '\0' &&
           !string_equals(first->text, "-") && !is_awaited(outliner) && skip(outliner, line);
}

/* All of the line if it has no sure arrow. */
static Phrase left_of_arrow(const Layout *layout, Phrase line) {
    Token *token = line.begin;
    while (token != line.end && !is_sure_arrow(layout, token->word)) {
        token++;
    }
    return (Phrase){line.begin, token};
}

/* Such as "Exercise 3: lists" or "The rules for lists:", among rules with colons. */
static bool is_heading(const Outliner *outliner, const Line *line, Phrase left) {
    return phrase_length(left) > 1 &&
           (left.end + 1 == line->tokens.end ||
            (!outliner->has_had_rule && left.begin->word->occurrences == 1 &&
             is_name(left.begin->word) && left.begin[1].word->occurrences == 1));
}

static bool read_bad_rule(Outliner *outliner, Line *line) {
    const Phrase left = left_of_arrow(outliner->layout, line->tokens);
    if (left.end == line->tokens.end) {
        return false;
    }
    if (left.end->word->arrow == ARROW_WEAK &&
        (is_awaited(outliner) || is_unterminated(outliner) || is_heading(outliner, line, left))) {
        return false;
    }
    report_at(outliner->sketch,
              phrase_length(left) > 1 ? ERROR_NOT_CONTEXT_FREE : ERROR_BAD_LEFT_SIDE,
              phrase_range(left));
    /* Its alternatives on later lines are not to be blamed too. */
    outliner->head = outliner->tail = line;
    return true;
}

static bool read_awaited(Outliner *outliner, Line *line) {
    return (is_awaited(outliner) || is_unterminated(outliner)) &&
           !is_prose(outliner->sketch, line) && give_role(outliner, line, LINE_CONTINUED);
}

static size_t indentation(const Sketch *sketch, const Line *line) {
    const char *begin = sketch->text + line->tokens.begin->range.offset;
    size_t width = 0;
    while (width < DEEPEST_INDENTATION && begin - width > sketch->text &&
           *(begin - width - 1) != '\n') {
        width++;
    }
    return width;
}

static bool hangs_under_rule(const Outliner *outliner, const Line *line) {
    return outliner->head != NULL && !line->follows_gap &&
           indentation(outliner->sketch, line) > indentation(outliner->sketch, outliner->head);
}

/* As against "Author: Ana", or "Symbols: S, A". */
static bool looks_like_rule(Phrase line) {
    const Word *left = line.begin->word;
    const Phrase body = {line.begin + 2, line.end};
    bool mentions_rule = false;
    for (const Token *token = body.begin; token != body.end; token++) {
        mentions_rule |= token->word->precedes_arrow;
    }
    return left->occurrences > 1 || left->kind == WORD_BRACKETED ||
           strlen(line.begin[1].word->text) > 1 || (mentions_rule && !is_comma_list(body));
}

/* A line with a weak arrow that the other rules do not use. */
static bool read_odd_rule(Outliner *outliner, Line *line) {
    const Phrase tokens = line->tokens;
    if (!starts_rule(tokens) || (phrase_length(tokens) == 2 && precedes_rule(outliner, line)) ||
        hangs_under_rule(outliner, line)) {
        return false;
    }
    if (!looks_like_rule(tokens)) {
        return skip(outliner, line);
    }
    report_diagnostic(outliner->sketch,
                      (Diagnostic){NOTE_OTHER_ARROW, tokens.begin[1].range, first_word(line)->text,
                                   .detail = tokens.begin[1].word->text});
    return give_role(outliner, line, LINE_RULE);
}

static bool read_stray_line(Outliner *outliner, Line *line) {
    const bool announces_rule = is_sign_in(last_word(line), ":") && precedes_rule(outliner, line);
    if (outliner->head == NULL || outliner->layout->terminator != NULL ||
        is_prose(outliner->sketch, line) || announces_rule) {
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
static void survey_line(const Sketch *sketch, Phrase line) {
    if (starts_rule(line)) {
        line.begin->word->precedes_arrow = true;
    } else if (line.begin->word->kind == WORD_NAME) {
        const Header header = match_header(sketch, line);
        for (size_t i = 1; header.separator != NULL && i < phrase_length(header.keyword); i++) {
            header.keyword.begin[i].word->occurrences--;
        }
    }
}

void outline(Sketch *sketch, Dialect *dialect, Layout *layout, Page *page) {
    if (page->lines.count == 0) {
        return;
    }
    Outliner outliner = {sketch, dialect, layout, .end = page->lines.items + page->lines.count};
    for (const Line *line = page->lines.items; line != outliner.end; line++) {
        survey_line(sketch, line->tokens);
    }
    for (Line *line = page->lines.items; line != outliner.end; line++) {
        LineReader *const *reader = LINE_READERS;
        while (!(*reader)(&outliner, line)) {
            reader++;
        }
    }
    if (outliner.title_lines > 0 && outliner.has_had_rule) {
        report_diagnostic(sketch,
                          (Diagnostic){NOTE_TITLE, outliner.title, .number = outliner.title_lines});
    }
}
