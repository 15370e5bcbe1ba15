#include "engine/read/text/layout.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

/* A token each: N is a number, W a word for "rule", R a label such as r1 or P2, L a letter or a
 * Roman numeral, and B a bullet. */
static const char *const LABELS[] = {
    "N",   "N.", "N)",  "N:", "N-",  "N.-",  "N.)", "(N)", "[N]", "R",   "R:",  "R.",  "R)",
    "(R)", "L)", "(L)", "B",  "BN.", "B[L]", "B[]", "L.",  "{N}", "WN:", "WN.", "WN)", "WN-",
};
static const char *const TRAILING_LABELS[] = {"(N)", "[N]"};
static const char BULLETS[] = "- * + > • ◦ ▪ ▫ ■ □ ● ○ ‣ ∙ · ➢ ➤ ► ▶ ✓ ❖ §";

static const char RULE_WORDS[] = "r p rule regra regla production producao produccion";

static bool is_number(const char *text) {
    return is_digit(*text) && text[strspn(text, "0123456789.")] == '\0';
}

static bool is_rule_label(const RawGrammar *raw, const char *text) {
    const size_t letters = strcspn(text, "0123456789");
    if (!is_number(text + letters)) {
        return false;
    }
    const char *stem = string_copy_bytes(raw->arena, text, letters);
    return is_listed(folded(raw->arena, stem), RULE_WORDS);
}

static bool is_letter_or_numeral(const char *text) {
    return (is_letter(text[0]) && text[1] == '\0') || text[strspn(text, "ivx")] == '\0' ||
           text[strspn(text, "IVX")] == '\0';
}

static bool fits(const RawGrammar *raw, Word *word, char wanted) {
    switch (wanted) {
    case 'N':
        return word->kind == WORD_NAME && is_number(word->text);
    case 'R':
        return word->kind == WORD_NAME && is_one_of(*word->text, "rRpP") &&
               is_rule_label(raw, word->text);
    case 'L':
        return word->kind == WORD_NAME && is_letter_or_numeral(word->text);
    case 'W':
        return word->kind == WORD_NAME && is_listed(folded_text(raw, word), RULE_WORDS);
    case 'B':
        return word->kind == WORD_SIGN && is_listed(word->text, BULLETS);
    default:
        return is_sign_in(word, (const char[]){wanted, '\0'});
    }
}

static bool has_label(const RawGrammar *raw, TokenSpan span, const char *label) {
    size_t count = 0;
    while (label[count] != '\0' && count < token_count(span) &&
           fits(raw, span.begin[count].word, label[count])) {
        count++;
    }
    return label[count] == '\0';
}

/* What the lines above have shown. */
typedef struct {
    bool has_labels;
    bool has_bare_rule;
} LabelUsage;

/* A rule's arrow may be on the next line, so the span is taken one token further. */
static bool may_follow_label(LabelUsage usage, TokenSpan rest, const char *label) {
    if (starts_rule((TokenSpan){rest.begin, rest.end + 1})) {
        /* Among rules without labels, 0 S -> a has two symbols on the left. */
        const bool could_be_symbol = label[1] == '\0' && is_ascii(*rest.begin[-1].word->text);
        return label[strlen(label) - 1] == ':'
                   ? rest.begin[1].word->arrow == ARROW_STRONG || *label == 'N'
                   : !(could_be_symbol && usage.has_bare_rule);
    }
    const Word *first = rest.begin->word;
    const bool is_awaited =
        usage.has_labels && (rest.begin - strlen(label))[-1].word->kind == WORD_BAR;
    const bool repeats_arrow = first->arrow == ARROW_STRONG && is_one_of(*label, "NB(");
    return usage.has_labels && !is_awaited && (first->kind == WORD_BAR || repeats_arrow);
}

static void strip_label(const RawGrammar *raw, LabelUsage *usage, TokenSpan *line) {
    if (starts_strong_rule(*line) && !(usage->has_labels && is_number(line->begin->word->text))) {
        usage->has_bare_rule = !usage->has_labels;
        return;
    }
    for (size_t i = 0; i < COUNT_OF(LABELS) && line->begin->word->kind != WORD_BAR; i++) {
        const size_t length = strlen(LABELS[i]);
        if (token_count(*line) > length && has_label(raw, *line, LABELS[i]) &&
            may_follow_label(*usage, (TokenSpan){line->begin + length, line->end}, LABELS[i])) {
            line->begin += length;
            usage->has_labels = true;
            return;
        }
    }
}

static size_t trailing_label_length(const RawGrammar *raw, TokenSpan line) {
    for (size_t i = 0; i < COUNT_OF(TRAILING_LABELS); i++) {
        const size_t length = strlen(TRAILING_LABELS[i]);
        if (token_count(line) > length &&
            has_label(raw, (TokenSpan){line.end - length, line.end}, TRAILING_LABELS[i]) &&
            !are_glued(line.end - length - 1, line.end - length)) {
            return length;
        }
    }
    return 0;
}

/* Two rules or more, and each ends in a number that the file has nowhere else. */
static bool has_trailing_labels(const RawGrammar *raw, const LexedText *lexed) {
    size_t count = 0;
    for (size_t i = 0; i < lexed->lines.count; i++) {
        const TokenSpan line = lexed->lines.items[i].tokens;
        if (starts_strong_rule(line)) {
            if (trailing_label_length(raw, line) == 0 || line.end[-2].word->occurrences > 1) {
                return false;
            }
            count++;
        }
    }
    return count > 1;
}

static void strip_trailing_labels(RawGrammar *raw, LexedText *lexed) {
    for (size_t i = 0; i < lexed->lines.count; i++) {
        TokenSpan *line = &lexed->lines.items[i].tokens;
        const TokenSpan label = {line->end - trailing_label_length(raw, *line), line->end};
        if (token_count(label) > 0) {
            report_once(raw, NOTE_TRAILING_NUMBERS, token_span_range(label));
            line->end = label.begin;
        }
    }
}

void strip_labels(RawGrammar *raw, LexedText *lexed) {
    LabelUsage usage = {0};
    size_t kept = 0;
    for (size_t i = 0; i < lexed->lines.count; i++) {
        TokenLine line = lexed->lines.items[i];
        strip_label(raw, &usage, &line.tokens);
        TokenSpan *above = kept > 0 ? &lexed->lines.items[kept - 1].tokens : NULL;
        if (above != NULL && token_count(*above) == 1 && above->end == line.tokens.begin &&
            starts_rule((TokenSpan){above->begin, line.tokens.end})) {
            above->end = line.tokens.end;
        } else {
            lexed->lines.items[kept++] = line;
        }
    }
    lexed->lines.count = kept;
    if (has_trailing_labels(raw, lexed)) {
        strip_trailing_labels(raw, lexed);
    }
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

/* Titles and headers have weak arrows, so a strong one counts for several. */
enum { STRONG_VOTES = 4 };
enum { DEEPEST_INDENTATION = 200 };

static const char *const TERMINATORS[] = {";", ".", ","};

typedef struct {
    const Word *arrow;
    size_t votes;
} ArrowVotes;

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
    const char *begin = raw->text + line->tokens.begin->range.offset;
    size_t width = 0;
    while (width < DEEPEST_INDENTATION && begin - width > raw->text &&
           *(begin - width - 1) != '\n') {
        width++;
    }
    return width;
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
    ARRAY(ArrowVotes) candidates = {0};
    ArrowVotes best = {0};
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
            ARRAY_PUSH(arena, &candidates, (ArrowVotes){arrow, 0});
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
    RuleLayout layout = {.arrow = main_arrow(raw->arena, lexed)};
    const Stated stated = dialect->stated[FEATURE_TERMINATED];
    if (stated == STATED_YES || (stated == UNSTATED && !is_exact(dialect))) {
        layout.may_part_rules = true;
        layout.terminator = terminator(raw, &layout, lexed, stated);
    }
    return layout;
}
