#include "engine/read/text/layout.h"

#include "engine/base/string_builder.h"
#include "engine/read/text/labels.h"

/* Titles and headers have weak arrows, so a strong one counts for several. */
enum { STRONG_VOTES = 4 };

static const char *const TERMINATORS[] = {";", ".", ","};

typedef struct {
    const Word *arrow;
    size_t votes;
} Candidate;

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

bool is_fence(const RawGrammar *raw, TokenSpan line) {
    const char *text = raw->text + line.begin->range.offset;
    return string_starts_with(text, "```") || string_starts_with(text, "~~~");
}

/* That of P = { S -> a } is the second. */
static const Word *arrow_of(TokenSpan rule) {
    const bool opens_set = token_count(rule) > 3 && is_sign_in(rule.begin[2].word, "{") &&
                           starts_strong_rule((TokenSpan){rule.begin + 3, rule.end});
    return rule.begin[opens_set && rule.begin[1].word->arrow == ARROW_WEAK ? 4 : 1].word;
}

static const Word *main_arrow(Arena *arena, const LexedText *lexed) {
    ARRAY(Candidate) candidates = {0};
    Candidate best = {0};
    for (size_t i = 0; i < lexed->lines.count; i++) {
        const TokenSpan line = lexed->lines.items[i].tokens;
        if (!starts_rule(line)) {
            continue;
        }
        const Word *arrow = arrow_of(line);
        size_t place = 0;
        while (place < candidates.count && candidates.items[place].arrow != arrow) {
            place++;
        }
        if (place == candidates.count) {
            ARRAY_PUSH(arena, &candidates, (Candidate){arrow, 0});
        }
        candidates.items[place].votes += arrow->arrow == ARROW_STRONG ? STRONG_VOTES : 1;
        best = candidates.items[place].votes >= best.votes ? candidates.items[place] : best;
    }
    return best.arrow;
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
                              Stated choice) {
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
    if (best == NULL || choice == STATED_YES) {
        return best;
    }
    if (!is_terminator(most, best)) {
        return NULL;
    }
    report_at(raw, NOTE_TERMINATOR, most.first_end->range);
    return best;
}

RuleLayout find_layout(RawGrammar *raw, const LexedText *lexed, const Dialect *dialect) {
    RuleLayout layout = {.arrow = main_arrow(raw->arena, lexed)};
    const Stated choice = dialect->stated[FEATURE_TERMINATED];
    if (choice == STATED_YES || (choice == UNSTATED && !is_exact(dialect))) {
        layout.terminator = terminator(raw, &layout, lexed, choice);
    }
    return layout;
}
