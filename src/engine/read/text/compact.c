#include "engine/read/text/compact.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/characters.h"
#include "engine/read/text/epsilon.h"
#include "engine/read/text/lexemes.h"

enum { LONGEST_KNOWN_NAME = 32, LONGEST_CONTEXT = 4, LONGEST_LIKELY_RUN = 2 };

typedef struct {
    Sketch *sketch;
    const Dialect *dialect;
    size_t longest_known;
    bool has_single_capitals_only;
    TokenList pieces;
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

static bool is_known(const Word *word) {
    return word->kind == WORD_NAME && (word->has_rules || word->declaration != UNDECLARED);
}

static Splitter splitter_for(Sketch *sketch, const Dialect *dialect) {
    Splitter splitter = {sketch, dialect, .has_single_capitals_only = true};
    for (size_t i = 0; i < sketch->words.count; i++) {
        const Word *word = sketch->words.items[i];
        if (is_known(word)) {
            splitter.longest_known =
                larger(splitter.longest_known, strnlen(word->text, LONGEST_KNOWN_NAME));
        }
        if (word->has_rules && !is_single_capital(word->text)) {
            splitter.has_single_capitals_only = false;
        }
    }
    return splitter;
}

static size_t known_length(const Splitter *splitter, const char *at) {
    const Sketch *sketch = splitter->sketch;
    for (size_t length = strnlen(at, splitter->longest_known); length > 0; length--) {
        const size_t index = map_get(&sketch->word_by_spelling, at, length);
        if (index != NONE && is_known(sketch->words.items[index])) {
            return length;
        }
    }
    return 0;
}

static bool stays_whole(const Splitter *splitter, const char *text) {
    return is_customary_token(splitter->sketch->arena, text) ||
           could_spell_epsilon(splitter->sketch->arena, splitter->dialect, text);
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
        length > 1 && stays_whole(splitter, string_copy_bytes(splitter->sketch->arena, at, length));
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

static void append_pieces(Splitter *splitter, Token token) {
    Sketch *sketch = splitter->sketch;
    const char *word = token.word->text;
    for (const char *at = word; *at != '\0';) {
        const size_t length = piece_length(splitter, word, at);
        const WordKind kind = name_character_length(at) > 0 ? WORD_NAME : WORD_SIGN;
        const SourceRange range = {token.range.offset + (uint32_t)(at - word), (uint32_t)length};
        ARRAY_PUSH(sketch->arena, &splitter->pieces,
                   (Token){sketch_word(sketch, kind, at, length), range});
        at += length;
    }
}

/* Valid until the next word is split. */
static Phrase pieces_of(Splitter *splitter, Word *word) {
    splitter->pieces.count = 0;
    append_pieces(splitter, (Token){word, word->first_use});
    return phrase_of(splitter->pieces);
}

/* True and Epsilon are words, whether or not T and E have rules. */
static bool may_split(const Splitter *splitter, const Word *word) {
    const char *text = word->text;
    return word->kind == WORD_NAME && word->uses > 0 && !is_known(word) &&
           !(is_capital(text[0]) && is_small_letter(text[1]) && text[2] != '\0' &&
             stays_whole(splitter, text));
}

static bool has_capital(const char *text) {
    while (*text != '\0' && !is_capital(*text)) {
        text++;
    }
    return *text != '\0';
}

typedef struct {
    size_t nonterminals;
    size_t unknown_capitals;
    size_t underscores;
    size_t longest_run; /* of small letters */
} Makeup;

static Makeup makeup_of(Phrase pieces) {
    Makeup makeup = {0};
    size_t run = 0;
    for (const Token *piece = pieces.begin; piece != pieces.end; piece++) {
        const Word *word = piece->word;
        makeup.nonterminals += word->has_rules ? 1 : 0;
        makeup.unknown_capitals += !is_known(word) && is_capital(*word->text) ? 1 : 0;
        makeup.underscores += *word->text == '_' ? 1 : 0;
        run = !word->has_rules && is_small_letter(*word->text) ? run + 1 : 0;
        makeup.longest_run = larger(makeup.longest_run, run);
    }
    return makeup;
}

static bool shows_compact_text(Splitter *splitter, Word *word) {
    const Makeup makeup = makeup_of(pieces_of(splitter, word));
    return makeup.nonterminals > 0 && makeup.unknown_capitals == 0 && makeup.underscores == 0;
}

/* Such as aB, or aSb in a file with longer left sides: too little to go by, but worth a warning. */
static bool hints_at_compact_text(Splitter *splitter, Word *word) {
    const Phrase pieces = pieces_of(splitter, word);
    const Makeup makeup = makeup_of(pieces);
    const bool has_short_runs =
        is_small_letter(*word->text) && makeup.longest_run <= LONGEST_LIKELY_RUN;
    return phrase_length(pieces) > 1 && strpbrk(word->text, "_-.") == NULL &&
           (has_short_runs || makeup.nonterminals == phrase_length(pieces));
}

static Word *find_glued_word(Splitter *splitter, bool (*test)(Splitter *splitter, Word *word)) {
    const size_t count = splitter->sketch->words.count;
    for (size_t i = 0; i < count; i++) {
        Word *word = splitter->sketch->words.items[i];
        if (may_split(splitter, word) && has_capital(word->text) && test(splitter, word)) {
            return word;
        }
    }
    return NULL;
}

static void report_word(Splitter *splitter, DiagnosticKind kind, Word *word) {
    const char *pieces = phrase_text(splitter->sketch, pieces_of(splitter, word));
    report_diagnostic(splitter->sketch,
                      (Diagnostic){kind, word->first_use, word->text, .detail = pieces});
}

/* A word with capitals that no rule defines stays whole if it has nothing else, or is customary. */
static bool is_capital_terminal(const Splitter *splitter, const Word *word, Phrase pieces) {
    const size_t unknown = makeup_of(pieces).unknown_capitals;
    return unknown > 0 && (unknown == phrase_length(pieces) || stays_whole(splitter, word->text));
}

static void append_symbols(Splitter *splitter, Token token) {
    TokenList *symbols = &splitter->pieces;
    const size_t count = symbols->count;
    if (may_split(splitter, token.word)) {
        append_pieces(splitter, token);
        const Phrase pieces = {symbols->items + count, symbols->items + symbols->count};
        if (!is_capital_terminal(splitter, token.word, pieces)) {
            return;
        }
    }
    symbols->count = count;
    ARRAY_PUSH(splitter->sketch->arena, symbols, token);
}

static void split_rules(Splitter *splitter) {
    Sketch *sketch = splitter->sketch;
    for (size_t i = 0; i < sketch->rules.count; i++) {
        Phrase *body = &sketch->rules.items[i].body;
        splitter->pieces = (TokenList){0};
        for (const Token *token = body->begin; token != body->end; token++) {
            append_symbols(splitter, *token);
        }
        *body = phrase_of(splitter->pieces);
    }
    count_uses(sketch);
}

static bool has_short_left_sides(const Sketch *sketch) {
    for (size_t i = 0; i < sketch->rules.count; i++) {
        const char *left = sketch->rules.items[i].left->text;
        if (strnlen(left, LONGEST_CONTEXT + 1) > LONGEST_CONTEXT || !has_capital(left)) {
            return false;
        }
    }
    return true;
}

/* In S -> aSBC with CB -> BC, the left side that no rule uses is two symbols. */
static void refuse_contexts(Sketch *sketch) {
    for (size_t i = 0; i < sketch->words.count; i++) {
        const Word *word = sketch->words.items[i];
        if (word->has_rules && word->uses == 0 && !is_single_capital(word->text)) {
            report_at(sketch, ERROR_NOT_CONTEXT_FREE, word->definition);
        }
    }
}

static bool is_compact(Splitter *splitter) {
    Word *evidence =
        splitter->has_single_capitals_only ? find_glued_word(splitter, shows_compact_text) : NULL;
    if (evidence != NULL) {
        report_word(splitter, NOTE_COMPACT, evidence);
        return true;
    }
    Word *hint = find_glued_word(splitter, hints_at_compact_text);
    if (hint != NULL && has_short_left_sides(splitter->sketch)) {
        refuse_contexts(splitter->sketch);
    }
    if (hint != NULL && !splitter->sketch->failed) {
        report_word(splitter, WARNING_LOOKS_COMPACT, hint);
    }
    return false;
}

bool split_compact_words(Sketch *sketch, const Dialect *dialect) {
    const Choice choice = dialect->choices[TRAIT_COMPACT];
    const bool starts_with_capital = is_single_capital(sketch->rules.items[0].left->text);
    if (choice == CHOICE_NO || (choice == CHOICE_OPEN && !starts_with_capital)) {
        return false;
    }
    Splitter splitter = splitter_for(sketch, dialect);
    if (choice == CHOICE_OPEN && !is_compact(&splitter)) {
        return false;
    }
    split_rules(&splitter);
    return true;
}
