/* Ranges and classes of characters, in the ways that specifications and slides write them:
 *
 *     [a-z_]   #x41   'a'..'z'   "0" ... "9"   0 | 1 | ... | 9
 *
 * Each becomes one class word. What looks like a range but is none of these raises a doubt. */
#include "engine/read/text/stages.h"

#include <ctype.h>
#include <string.h>

#include "engine/base/characters.h"
#include "engine/read/common/classes.h"

enum { LONGEST_CLASS = 1000, MOST_LOOSE_LETTERS = 2 };

static bool are_of_one_kind(int32_t first, int32_t last) {
    if (first > '~' || last > '~') {
        return first > '~' && last > '~';
    }
    const char a = (char)first;
    const char b = (char)last;
    return (is_digit(a) && is_digit(b)) || (is_capital(a) && is_capital(b)) ||
           (is_small_letter(a) && is_small_letter(b));
}

static bool is_character_code(const char *at) {
    return at[0] == '#' && at[1] == 'x' && isxdigit((unsigned char)at[2]);
}

/* As against an option, such as [else-part], ["-"] or [^ power]. */
static bool shows_class(const char *open, const char *close) {
    const bool is_negated = open[1] == '^';
    bool has_evidence = is_negated || (close == open + 3 && strspn(open + 1, "'\"") == 2);
    bool has_blank = false;
    size_t loose_letters = 0;
    for (const char *at = open + 1; at < close;) {
        const bool is_escape = *at == '\\' || is_character_code(at);
        const char *begin = at;
        const int32_t first = read_escaped_character(&at);
        has_blank |= first == ' ' && !is_escape;
        if (at + 1 < close && *at == '-') {
            at++;
            has_evidence |= are_of_one_kind(first, read_escaped_character(&at));
        } else if (!is_escape && (is_letter(*begin) || is_digit(*begin))) {
            loose_letters++;
        }
        has_evidence |= is_escape && !is_one_of(open[1], "'\"");
    }
    return has_evidence &&
           (has_blank ? loose_letters == 0 : is_negated || loose_letters <= MOST_LOOSE_LETTERS);
}

size_t match_class(LexerCursor *cursor) {
    const char *at = cursor->at;
    if (cursor->count > 0 && cursor->first->kind == WORD_DIRECTIVE) {
        return 0;
    }
    if (is_character_code(at) && (cursor->count > 0 || at != cursor->text)) {
        const bool is_whole = read_escaped_character(&at) != 0 && name_character_length(at) == 0;
        return is_whole ? (size_t)(at - cursor->at) : 0;
    }
    if (*at != '[' || is_one_of(at[1], "[<") || (is_blank(at[1]) && !is_one_of(at[2], "\\#"))) {
        return 0;
    }
    /* A bounded copy, so that a line of open brackets is not searched over and over. */
    char text[LONGEST_CLASS] = "";
    memcpy(text, at, strnlen(at, sizeof text - 1));
    Arena *scratch = arena_create();
    const size_t length = read_character_class(scratch, text, &(CharacterSet){0});
    arena_destroy(scratch);
    return length > 0 && shows_class(text, text + length - 1) ? length : 0;
}

static Word *range_word(RawGrammar *raw, int32_t first, int32_t last) {
    CharacterSet set = {0};
    add_characters(raw->arena, &set, first, last);
    return set.count > 0 ? class_word(raw, set) : NULL;
}

/* The one character that the word stands for, as a, 'a', '\n' and #x41 do; or 0. */
static int32_t character_of(const Word *word) {
    const char *at = word->text;
    if (word->has_rules || word->kind == WORD_BAR || word->kind == WORD_SIGN || *at == '\0') {
        return 0;
    }
    if (word->kind == WORD_CLASS && word->characters.count > 0) {
        const CharacterRange range = word->characters.items[0];
        return word->characters.count == 1 && range.first == range.last ? range.first : 0;
    }
    const int32_t character = read_escaped_character(&at);
    return *at == '\0' ? character : 0;
}

static bool is_ellipsis(const Word *word) {
    return word->kind == WORD_SIGN && is_listed(word->text, ".. ... .... … ⋯");
}

/* A body that is being shortened in place: what has been kept, and what is still to be read. */
typedef struct {
    RawGrammar *raw;
    TokenSpan kept;
    TokenSpan rest;
} RangeReader;

static bool is_bar_at(const GrammarToken *token, const GrammarToken *end) {
    return token != end && token->word->kind == WORD_BAR;
}

static bool begins_alternative(TokenSpan kept, const GrammarToken *token) {
    return token == kept.begin || token[-1].word->kind == WORD_BAR ||
           is_sign_in(token[-1].word, EBNF_OPENERS);
}

static bool ends_alternative(const GrammarToken *next, const GrammarToken *end) {
    return next == end || next->word->kind == WORD_BAR || is_sign_in(next->word, EBNF_CLOSERS);
}

/* The character of the alternative before this one, or 0. */
static int32_t character_before(TokenSpan kept, const GrammarToken *token) {
    const bool is_listed_before = token - kept.begin >= 2 && token[-1].word->kind == WORD_BAR &&
                                  begins_alternative(kept, token - 2);
    return is_listed_before ? character_of(token[-2].word) : 0;
}

/* As in '+' - '*', or in '$' .. '|', whose ends the plain notation has to quote. */
static bool could_be_three_terminals(const GrammarToken *first, const GrammarToken *sign) {
    static const char QUOTED[] = "# $ & _ ~ @ | ' \" ` e ε λ";
    return !are_glued(first, sign) &&
           !are_of_one_kind(character_of(first->word), character_of(sign[1].word)) &&
           (!is_ellipsis(sign->word) ||
            (is_listed(first->word->text, QUOTED) && is_listed(sign[1].word->text, QUOTED)));
}

/* Reads a range whose dots or hyphen come next, if the tokens around them make one. */
static bool read_range(RangeReader *reader) {
    const TokenSpan kept = reader->kept;
    const GrammarToken *sign = reader->rest.begin;
    const size_t bars_before = token_count(kept) > 0 && is_bar_at(kept.end - 1, NULL) ? 1 : 0;
    GrammarToken *last = reader->rest.begin + (is_bar_at(sign + 1, reader->rest.end) ? 2 : 1);
    if (token_count(kept) <= bars_before || last == reader->rest.end) {
        return false;
    }
    GrammarToken *first = kept.end - 1 - bars_before;
    int32_t low = character_of(first->word);
    const int32_t high = character_of(last->word);
    const bool is_list = bars_before > 0 || last != sign + 1;
    const bool is_quoted = first->word->kind != WORD_NAME && last->word->kind != WORD_NAME;
    const bool is_alone =
        begins_alternative(kept, first) && ends_alternative(last + 1, reader->rest.end);
    const bool is_even = character_before(kept, first) == low - 2;
    bool fits = is_quoted && !could_be_three_terminals(first, sign);
    if (is_list) {
        fits = is_listed(sign->word->text, ".. ... …") && is_alone && are_of_one_kind(low, high) &&
               !is_even;
    } else if (!is_quoted) {
        fits = is_ellipsis(sign->word) && are_glued(first, sign) && are_of_one_kind(low, high);
    }
    if (!fits || low == 0 || high <= low || range_word(reader->raw, low, high) == NULL) {
        return false;
    }
    for (; is_list && low > 1 && character_before(kept, first) == low - 1; first -= 2) {
        low--;
    }
    *first = (GrammarToken){range_word(reader->raw, low, high),
                            range_between(first->range, last->range)};
    reader->kept.end = first + 1;
    reader->rest.begin = last + 1;
    return true;
}

static void doubt_range(RawGrammar *raw, SourceRange range, int32_t first, int32_t last) {
    CharacterSet set = {0};
    add_characters(raw->arena, &set, first, first > 0 && are_of_one_kind(first, last) ? last : 0);
    report_diagnostic(
        raw, (Diagnostic){DOUBT_RANGE, range, range_text(raw, range),
                          .detail = set.count > 0 ? character_class_text(raw->arena, set) : NULL});
}

/* Pascal's low .. high and C's (a, ...) are terminals beyond doubt. */
static void doubt_ellipsis(const RangeReader *reader) {
    const GrammarToken *sign = reader->rest.begin;
    const bool is_first = begins_alternative(reader->kept, reader->kept.end);
    const bool is_last = ends_alternative(sign + 1, reader->rest.end);
    const GrammarToken *before = reader->kept.end - 1;
    const int32_t first = is_first ? 0 : character_of(before->word);
    const int32_t last = is_last ? 0 : character_of(sign[1].word);
    if (first != 0 && last > first && are_of_one_kind(first, last)) {
        doubt_range(reader->raw, range_between(before->range, sign[1].range), first, last);
    } else if (string_equals(sign->word->text, "..")
                   ? is_first && is_last
                   : is_first || !is_last || !is_sign_in(before->word, ",")) {
        doubt_range(reader->raw, sign->range, 0, 0);
    }
}

/* As in "0" to "9" and a - z. A difference such as a - b does not span all digits or letters. */
static void doubt_spelt_range(const RangeReader *reader) {
    const GrammarToken *sign = reader->rest.begin;
    if (token_count(reader->kept) == 0 || sign + 1 == reader->rest.end) {
        return;
    }
    const GrammarToken *before = reader->kept.end - 1;
    const int32_t first = character_of(before->word);
    const int32_t last = character_of(sign[1].word);
    if (are_of_one_kind(first, last) && last <= 'z' && is_one_of((char)first, "01aA") &&
        is_one_of((char)last, "9zZ")) {
        doubt_range(reader->raw, range_between(before->range, sign[1].range), first, last);
    }
}

static void doubt_what_is_left(const RangeReader *reader) {
    const GrammarToken *token = reader->rest.begin;
    const Word *word = token->word;
    if (word->declaration != UNDECLARED || word->has_rules) {
        return;
    }
    const char *text = word->text;
    if (is_ellipsis(word)) {
        doubt_ellipsis(reader);
    } else if (word->kind != WORD_QUOTED && is_listed(text, "- to até")) {
        doubt_spelt_range(reader);
    } else if (word->kind == WORD_NAME && text[1] == '-' && text[2] > text[0] && text[3] == '\0' &&
               are_of_one_kind(text[0], text[2])) {
        doubt_range(reader->raw, token->range, text[0], text[2]);
    }
}

/* ['0'-'9'] is a class to some and an option to others. */
static void doubt_bracketed_range(const RangeReader *reader) {
    const GrammarToken *range = reader->kept.end - 1;
    if (range != reader->kept.begin && is_sign_in(range[-1].word, "[") &&
        token_count(reader->rest) > 0 && is_sign_in(reader->rest.begin->word, "]")) {
        const SourceRange whole = range_between(range[-1].range, reader->rest.begin->range);
        report_diagnostic(reader->raw,
                          (Diagnostic){DOUBT_BRACKETED_RANGE, whole, range_text(reader->raw, whole),
                                       .detail = range->word->text});
    }
}

static void read_ranges_in(RawGrammar *raw, TokenSpan *body) {
    RangeReader reader = {raw, {body->begin, body->begin}, *body};
    while (token_count(reader.rest) > 0) {
        const Word *word = reader.rest.begin->word;
        if ((is_ellipsis(word) || is_sign_in(word, "-")) && read_range(&reader)) {
            doubt_bracketed_range(&reader);
        } else {
            doubt_what_is_left(&reader);
            *reader.kept.end++ = *reader.rest.begin++;
        }
    }
    *body = reader.kept;
}

/* The last token of [eE] or [+-], which are classes only in a file that has others; or NULL. */
static GrammarToken *short_class_end(RawGrammar *raw, GrammarToken *open, const GrammarToken *end) {
    for (GrammarToken *token = open + 1; token != end && are_glued(token - 1, token); token++) {
        const Word *word = token->word;
        if (is_sign_in(word, "]")) {
            const char *text = range_text(raw, range_between(open->range, token->range));
            return read_character_class(raw->arena, text, &(CharacterSet){0}) == strlen(text)
                       ? token
                       : NULL;
        }
        const bool is_symbol = word->kind == WORD_NAME &&
                               (word->has_rules || is_customary_token(raw->arena, word->text));
        if (is_symbol || (word->kind != WORD_NAME && word->kind != WORD_SIGN) ||
            is_sign_in(word, "[")) {
            return NULL;
        }
    }
    return NULL;
}

/* As in W3C's notation, which has no other use for square brackets. */
static bool are_all_brackets_classes(RawGrammar *raw) {
    for (size_t i = 0; i < raw->rules.count; i++) {
        const TokenSpan body = raw->rules.items[i].body;
        for (GrammarToken *token = body.begin; token != body.end; token++) {
            token = is_sign_in(token->word, "[") ? short_class_end(raw, token, body.end) : token;
            if (token == NULL) {
                return false;
            }
        }
    }
    return true;
}

static Word *written_class(RawGrammar *raw, const char *text) {
    CharacterSet set = {0};
    if (*text == '[') {
        read_character_class(raw->arena, text, &set);
    } else {
        const int32_t character = read_escaped_character(&text);
        add_characters(raw->arena, &set, character, character);
    }
    return set.count > 0 ? class_word(raw, set) : NULL;
}

static void read_classes_in(RawGrammar *raw, TokenSpan *body, bool has_short_classes) {
    GrammarToken *kept = body->begin;
    for (GrammarToken *token = body->begin; token != body->end; token++) {
        GrammarToken read = *token;
        Word *class = NULL;
        if (has_short_classes && is_sign_in(read.word, "[")) {
            token = short_class_end(raw, token, body->end);
            read.range = range_between(read.range, token->range);
            class = written_class(raw, range_text(raw, read.range));
        } else if (read.word->kind == WORD_CLASS ||
                   (read.word->kind == WORD_QUOTED && *read.word->text == '\\' &&
                    is_letter(read.word->text[1]) && character_of(read.word) != 0)) {
            class = written_class(raw, read.word->text);
        }
        read.word = class != NULL ? class : read.word;
        if (read.word->kind == WORD_CLASS && class == NULL) {
            report_at(raw, DOUBT_RANGE, read.range);
            make_terminal(raw, &read);
        }
        *kept++ = read;
    }
    body->end = kept;
}

void read_ranges(RawGrammar *raw) {
    raw->is_scannerless = first_used(raw, WORD_CLASS) != NULL;
    const bool has_short_classes = raw->is_scannerless && are_all_brackets_classes(raw);
    for (size_t i = 0; i < raw->rules.count; i++) {
        if (raw->is_scannerless) {
            read_classes_in(raw, &raw->rules.items[i].body, has_short_classes);
        }
        read_ranges_in(raw, &raw->rules.items[i].body);
    }
    count_uses(raw);
}
