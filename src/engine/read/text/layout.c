/* The habits of a file, by majority: its arrow is the one that most rules use, and its terminator
 * the mark that ends nearly all of them. */
#include "engine/read/text/layout.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

void merge_lines(LexedText *lexed, bool (*belongs)(TokenSpan above, TokenSpan line)) {
    size_t kept = 0;
    for (size_t i = 0; i < lexed->lines.count; i++) {
        const TokenLine line = lexed->lines.items[i];
        TokenSpan *above = kept > 0 ? &lexed->lines.items[kept - 1].tokens : NULL;
        if (above != NULL && above->end == line.tokens.begin && belongs(*above, line.tokens)) {
            above->end = line.tokens.end;
        } else {
            lexed->lines.items[kept++] = line;
        }
    }
    lexed->lines.count = kept;
}

/* Titles and headers have weak arrows, so a strong one counts for several. */
enum { STRONG_VOTES = 4 };
enum { DEEPEST_INDENTATION = 200 };

static const char *const TERMINATORS[] = {";", ".", ","};

bool starts_sure_rule(const RuleLayout *layout, TokenSpan span) {
    return starts_rule(span) && is_sure_arrow(layout, span.begin[1].word);
}

bool is_prose(const RawGrammar *raw, const TokenLine *line) {
    const GrammarToken *first = line->tokens.begin;
    bool fits = line->follows_gap && first->word->kind == WORD_NAME &&
                first->word->occurrences == 1 && raw->text[first->range.offset - 1] == '\n';
    for (const GrammarToken *token = first; fits && token != line->tokens.end; token++) {
        fits = token->word->kind != WORD_BAR && token->word->kind != WORD_BRACKETED;
    }
    return fits;
}

size_t indentation(const RawGrammar *raw, const TokenLine *line) {
    const char *first = raw->text + line->tokens.begin->range.offset;
    const char *at = first;
    while (first - at < DEEPEST_INDENTATION && at > raw->text && at[-1] != '\n') {
        at--;
    }
    return (size_t)(skip_blanks(at) - at);
}

bool is_fence(const RawGrammar *raw, TokenSpan line) {
    const char *text = raw->text + line.begin->range.offset;
    return string_starts_with(text, "```") || string_starts_with(text, "~~~");
}

/* That of P = { S -> a } is the second. */
static Word *arrow_of(TokenSpan rule) {
    const bool opens_set = token_count(rule) > 3 && is_sign_in(rule.begin[2].word, "{") &&
                           starts_strong_rule((TokenSpan){rule.begin + 3, rule.end});
    return rule.begin[opens_set && rule.begin[1].word->arrow == ARROW_WEAK ? 4 : 1].word;
}

static const Word *main_arrow(const LexedText *lexed) {
    const Word *best = NULL;
    for (size_t i = 0; i < lexed->lines.count; i++) {
        if (starts_rule(lexed->lines.items[i].tokens)) {
            Word *arrow = arrow_of(lexed->lines.items[i].tokens);
            arrow->votes += arrow->arrow == ARROW_STRONG ? STRONG_VOTES : 1;
            best = best == NULL || arrow->votes >= best->votes ? arrow : best;
        }
    }
    return best;
}

typedef struct {
    size_t rules;
    size_t ended; /* rules that end in the mark */
    const GrammarToken *first_end;
    size_t bars;
    size_t marked_bars; /* that follow the mark */
    bool is_doubled;
} Endings;

static bool may_end_rule(const RawGrammar *raw, const RuleLayout *layout, const LexedText *lexed,
                         size_t index) {
    if (index + 1 == lexed->lines.count) {
        return true;
    }
    const TokenLine *next = &lexed->lines.items[index + 1];
    return next->follows_gap || starts_sure_rule(layout, next->tokens) ||
           next->tokens.begin->word->kind == WORD_DIRECTIVE || is_fence(raw, next->tokens);
}

static void count_inner_marks(Endings *endings, TokenSpan line, const Word *mark) {
    for (const GrammarToken *token = line.begin; token != line.end; token++) {
        const Word *next = token[1].word;
        endings->bars += next->kind == WORD_BAR ? 1 : 0;
        endings->marked_bars += token->word == mark && next->kind == WORD_BAR ? 1 : 0;
        endings->is_doubled |= token->word == mark && next == mark;
    }
}

static Endings count_endings(const RawGrammar *raw, const RuleLayout *layout,
                             const LexedText *lexed, const Word *mark) {
    Endings endings = {0};
    bool is_open = false;
    for (size_t i = 0; i < lexed->lines.count; i++) {
        const TokenSpan line = lexed->lines.items[i].tokens;
        if (starts_sure_rule(layout, line)) {
            endings.rules++;
            is_open = true;
        } else if (is_prose(raw, &lexed->lines.items[i]) || is_fence(raw, line)) {
            is_open = false;
        }
        if (is_open) {
            count_inner_marks(&endings, line, mark);
        }
        if (is_open && line.end[-1].word == mark && may_end_rule(raw, layout, lexed, i)) {
            endings.first_end = endings.ended++ == 0 ? &line.end[-1] : endings.first_end;
            is_open = false;
        }
    }
    return endings;
}

/* A mark that ends most other alternatives too is a terminal, unless some rule ends in it twice. */
static bool is_terminator(Endings endings, const Word *mark) {
    const bool is_nowhere_else = mark->occurrences == endings.ended;
    const bool is_nearly_everywhere =
        endings.ended * 5 >= endings.rules * 4 ||
        (is_nowhere_else && endings.ended + 1 == endings.rules && endings.rules > 3);
    const bool ends_alternatives =
        endings.marked_bars > 0 && endings.marked_bars * 2 >= endings.bars;
    return is_nearly_everywhere && (!ends_alternatives || endings.is_doubled) &&
           (*mark->text != ',' || endings.ended > 1);
}

static const Word *terminator(RawGrammar *raw, const RuleLayout *layout, const LexedText *lexed,
                              Stated stated) {
    const Word *best = NULL;
    Endings most = {0};
    for (size_t i = 0; i < COUNT_OF(TERMINATORS); i++) {
        const Word *mark = find_word(raw, TERMINATORS[i]);
        const Endings endings = mark == NULL ? most : count_endings(raw, layout, lexed, mark);
        if (endings.ended > most.ended) {
            best = mark;
            most = endings;
        }
    }
    if (best == NULL || stated == STATED_YES) {
        return best;
    }
    if (!is_terminator(most, best)) {
        return NULL;
    }
    report_at(raw, NOTE_TERMINATOR, most.first_end->range);
    return best;
}

RuleLayout find_layout(RawGrammar *raw, const LexedText *lexed, const Dialect *dialect) {
    RuleLayout layout = {.arrow = main_arrow(lexed)};
    const Stated stated = dialect->stated[FEATURE_TERMINATED];
    if (stated == STATED_YES || (stated == UNSTATED && !is_exact(dialect))) {
        layout.may_part_rules = true;
        layout.terminator = terminator(raw, &layout, lexed, stated);
    }
    return layout;
}
