/* Compact text, in which nothing separates the symbols: S -> aSb. A file is compact if its left
 * sides are single capitals and some word joins one of them to something else. Less evidence raises
 * a doubt. Words are split at the longest known name, and otherwise into characters. */
#include "engine/read/text/stages.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "engine/read/common/lexemes.h"

enum { LONGEST_KNOWN_NAME = 32, LONGEST_CONTEXT = 4, LONGEST_LIKELY_RUN = 2 };

typedef struct {
    RawGrammar *raw;
    const Dialect *dialect;
    size_t longest_known;
    bool has_single_capitals_only;
    bool has_short_left_sides; /* each with a capital */
    GrammarTokenList pieces;
} Splitter;

static bool is_subscript(const char *at) {
    const int32_t codepoint = codepoint_at(at);
    return (codepoint >= 0x2080 && codepoint <= 0x209C) ||
           (codepoint >= 0x1D62 && codepoint <= 0x1D65);
}

static bool is_single_capital(const char *name) {
    if (!is_capital(*name) || strlen(name) > LONGEST_KNOWN_NAME) {
        return false;
    }
    const char *at = name + 1;
    while (is_digit(*at) || is_prime(*at) || (!is_ascii(*at) && is_subscript(at))) {
        at += codepoint_length(at);
    }
    return *at == '\0' || (*at == '_' && at[1] != '\0' && (at[2] == '\0' || is_digit(at[1])));
}

static bool has_capital(const char *text) {
    return strpbrk(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") != NULL;
}

static bool is_known(const Word *word) {
    return word->kind == WORD_NAME && (word->has_rules || word->declaration != UNDECLARED);
}

static Splitter splitter_for(RawGrammar *raw, const Dialect *dialect) {
    Splitter splitter = {raw, dialect, .has_single_capitals_only = true,
                         .has_short_left_sides = true};
    for (size_t i = 0; i < raw->words.count; i++) {
        const Word *word = raw->words.items[i];
        if (is_known(word)) {
            splitter.longest_known =
                larger(splitter.longest_known, strnlen(word->text, LONGEST_KNOWN_NAME));
        }
        if (word->has_rules) {
            splitter.has_single_capitals_only &= is_single_capital(word->text);
            splitter.has_short_left_sides &=
                strlen(word->text) <= LONGEST_CONTEXT && has_capital(word->text);
        }
    }
    return splitter;
}

static size_t known_length(const Splitter *splitter, const char *at) {
    const RawGrammar *raw = splitter->raw;
    for (size_t length = strnlen(at, splitter->longest_known); length > 0; length--) {
        const size_t index = map_get(&raw->word_by_spelling, at, length);
        if (index != NONE && is_known(raw->words.items[index])) {
            return length;
        }
    }
    return 0;
}

static bool stays_whole(const Splitter *splitter, const char *text) {
    return is_customary_token(splitter->raw->arena, text) ||
           could_spell_epsilon(splitter->raw->arena, splitter->dialect, text);
}

/* Of a whole run of small letters that is a customary token. */
static size_t customary_length(const Splitter *splitter, const char *word, const char *at) {
    if (at > word && is_small_letter(at[-1])) {
        return 0;
    }
    size_t length = 0;
    while (is_small_letter(at[length]) || (!is_ascii(at[length]) && !is_subscript(at + length))) {
        length += codepoint_length(at + length);
        if (length > LONGEST_KNOWN_NAME) {
            return 0;
        }
    }
    const bool is_whole =
        length > 1 && stays_whole(splitter, string_copy_bytes(splitter->raw->arena, at, length));
    return is_whole ? length : 0;
}

/* Primes and subscripts cling to what they follow, as digits do to a name that has some. */
static size_t piece_length(const Splitter *splitter, const char *word, const char *at) {
    const size_t known = known_length(splitter, at);
    size_t length =
        larger(larger(known, customary_length(splitter, word, at)), codepoint_length(at));
    const bool is_numbered = length > 1 && is_digit(at[length - 1]);
    while (is_prime(at[length]) || (is_numbered && is_digit(at[length])) ||
           (!is_ascii(at[length]) && is_subscript(at + length))) {
        length += codepoint_length(at + length);
    }
    return length;
}

static void append_pieces(Splitter *splitter, GrammarToken token) {
    RawGrammar *raw = splitter->raw;
    const char *word = token.word->text;
    for (const char *at = word; *at != '\0';) {
        const size_t length = piece_length(splitter, word, at);
        const WordKind kind = name_character_length(at) > 0 ? WORD_NAME : WORD_SIGN;
        const SourceRange range = {token.range.offset + (uint32_t)(at - word), (uint32_t)length};
        ARRAY_PUSH(raw->arena, &splitter->pieces,
                   (GrammarToken){intern_word(raw, kind, at, length), range});
        at += length;
    }
}

/* Valid until the next word is split. */
static TokenSpan pieces_of(Splitter *splitter, Word *word) {
    splitter->pieces.count = 0;
    append_pieces(splitter, (GrammarToken){word, word->first_use});
    return token_span_of(splitter->pieces);
}

/* True and Epsilon are words, whether or not T and E have rules. */
static bool may_split(const Splitter *splitter, const Word *word) {
    const char *text = word->text;
    return word->kind == WORD_NAME && word->uses > 0 && !is_known(word) &&
           !(is_capital(text[0]) && is_small_letter(text[1]) && text[2] != '\0' &&
             stays_whole(splitter, text));
}

typedef struct {
    size_t nonterminals;
    size_t unknown_capitals;
    size_t underscores;
    size_t longest_run; /* of small letters */
} PieceCounts;

static PieceCounts count_pieces(TokenSpan pieces) {
    PieceCounts counts = {0};
    size_t run = 0;
    for (const GrammarToken *piece = pieces.begin; piece != pieces.end; piece++) {
        const Word *word = piece->word;
        counts.nonterminals += word->has_rules ? 1 : 0;
        counts.unknown_capitals += !is_known(word) && is_capital(*word->text) ? 1 : 0;
        counts.underscores += *word->text == '_' ? 1 : 0;
        run = !word->has_rules && is_small_letter(*word->text) ? run + 1 : 0;
        counts.longest_run = larger(counts.longest_run, run);
    }
    return counts;
}

typedef enum { SHOWS_NOTHING, HINTS_BY_LETTERS, HINTS_BY_CAPITAL, SHOWS_COMPACT_TEXT } WordEvidence;

/* aSb shows it among single capitals. Too little to go by are aB with no rules for B, aSb among
 * longer left sides, and ab or 01. */
static WordEvidence weigh_word(Splitter *splitter, Word *word) {
    const char *text = word->text;
    if (!has_capital(text)) {
        const size_t run = larger(strspn(text, "abc"), strspn(text, "01"));
        const bool is_run = splitter->has_single_capitals_only && run > 1 && text[run] == '\0';
        return is_run ? HINTS_BY_LETTERS : SHOWS_NOTHING;
    }
    const TokenSpan pieces = pieces_of(splitter, word);
    const PieceCounts counts = count_pieces(pieces);
    if (splitter->has_single_capitals_only && counts.nonterminals > 0 &&
        counts.unknown_capitals == 0 && counts.underscores == 0) {
        return SHOWS_COMPACT_TEXT;
    }
    const bool has_short_runs = is_small_letter(*text) && counts.longest_run <= LONGEST_LIKELY_RUN;
    const bool hints = token_count(pieces) > 1 && strpbrk(text, "_-.") == NULL &&
                       (has_short_runs || counts.nonterminals == token_count(pieces));
    return hints ? HINTS_BY_CAPITAL : SHOWS_NOTHING;
}

/* A word with capitals that no rule defines stays whole if it has nothing else, or is customary. */
static bool is_capital_terminal(const Splitter *splitter, const Word *word, TokenSpan pieces) {
    const size_t unknown = count_pieces(pieces).unknown_capitals;
    return unknown > 0 && (unknown == token_count(pieces) || stays_whole(splitter, word->text));
}

static void append_symbols(Splitter *splitter, GrammarToken token) {
    GrammarTokenList *symbols = &splitter->pieces;
    const size_t count = symbols->count;
    if (may_split(splitter, token.word)) {
        append_pieces(splitter, token);
        const TokenSpan pieces = {symbols->items + count, symbols->items + symbols->count};
        if (!is_capital_terminal(splitter, token.word, pieces)) {
            return;
        }
    }
    symbols->count = count;
    ARRAY_PUSH(splitter->raw->arena, symbols, token);
}

static void split_rules(Splitter *splitter) {
    RawGrammar *raw = splitter->raw;
    for (size_t i = 0; i < raw->rules.count; i++) {
        TokenSpan *body = &raw->rules.items[i].body;
        splitter->pieces = (GrammarTokenList){0};
        for (const GrammarToken *token = body->begin; token != body->end; token++) {
            append_symbols(splitter, *token);
        }
        *body = token_span_of(splitter->pieces);
    }
    count_uses(raw);
}

/* In S -> aSBC with CB -> BC, the left side that no rule uses is two symbols. */
static void refuse_contexts(RawGrammar *raw) {
    for (size_t i = 0; i < raw->words.count; i++) {
        const Word *word = raw->words.items[i];
        if (word->has_rules && word->uses == 0 && !is_single_capital(word->text)) {
            report_at(raw, ERROR_NOT_CONTEXT_FREE, word->definition);
        }
    }
}

static bool is_compact(Splitter *splitter) {
    RawGrammar *raw = splitter->raw;
    WordEvidence best = SHOWS_NOTHING;
    Word *witness = NULL;
    for (size_t i = 0, count = raw->words.count; i < count && best != SHOWS_COMPACT_TEXT; i++) {
        Word *word = raw->words.items[i];
        const WordEvidence evidence =
            may_split(splitter, word) ? weigh_word(splitter, word) : SHOWS_NOTHING;
        witness = evidence > best ? word : witness;
        best = evidence > best ? evidence : best;
    }
    if (best == HINTS_BY_CAPITAL && splitter->has_short_left_sides) {
        refuse_contexts(raw);
    }
    if (witness != NULL && (best == SHOWS_COMPACT_TEXT || !raw->failed)) {
        report_diagnostic(
            raw, (Diagnostic){best == SHOWS_COMPACT_TEXT ? NOTE_COMPACT : DOUBT_LOOKS_COMPACT,
                              witness->first_use, witness->text,
                              .detail = token_span_text(raw, pieces_of(splitter, witness))});
    }
    return best == SHOWS_COMPACT_TEXT;
}

bool split_compact_words(RawGrammar *raw, const Dialect *dialect) {
    const Stated stated = dialect->stated[FEATURE_COMPACT];
    const bool starts_with_capital = is_single_capital(raw->rules.items[0].left->text);
    if (stated == STATED_NO || (stated == UNSTATED && !starts_with_capital)) {
        return false;
    }
    Splitter splitter = splitter_for(raw, dialect);
    if (stated == UNSTATED && !is_compact(&splitter)) {
        return false;
    }
    split_rules(&splitter);
    return true;
}
