/* Takes off the numbers and bullets that label rules. A label has one of the listed shapes, and
 * stands before a rule, or before a bar or an arrow once the file has shown that it has labels. */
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

static bool is_arrow_of(TokenSpan above, TokenSpan line) {
    return token_count(above) == 1 && starts_rule((TokenSpan){above.begin, line.end});
}

void strip_labels(RawGrammar *raw, LexedText *lexed) {
    LabelUsage usage = {0};
    for (size_t i = 0; i < lexed->lines.count; i++) {
        strip_label(raw, &usage, &lexed->lines.items[i].tokens);
    }
    merge_lines(lexed, is_arrow_of);
    if (has_trailing_labels(raw, lexed)) {
        strip_trailing_labels(raw, lexed);
    }
}
