#include "engine/read/misspellings.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/characters.h"
#include "engine/read/near_names.h"

/* Short names are near each other by chance. */
enum {
    FEWEST_LETTERS = 2,
    FEWEST_LETTERS_FOR_TYPO = 4,
    FEWEST_LETTERS_IF_USED = 5,
    MOST_LISTED = 5
};

/* Grammars tend to write their nonterminals in one of these ways, and their terminals in others. */
typedef enum {
    STYLE_SMALL,
    STYLE_LETTER, /* A, E', T1 */
    STYLE_CAPITALISED,
    STYLE_CAPITALS,
    STYLE_BRACKETED,
    STYLE_COUNT,
} Style;

typedef struct {
    Word *word;
    const Word *meant;
} Suspect;

typedef struct {
    RawGrammar *raw;
    const Grammar *grammar;
    size_t nonterminals[STYLE_COUNT];
    size_t terminals[STYLE_COUNT];
    ARRAY(Suspect) suspects;
} Census;

static size_t letter_count(const char *name) {
    size_t count = 0;
    for (const char *at = name; *at != '\0'; at++) {
        count += is_letter(*at) || begins_wide_character(*at) ? 1 : 0;
    }
    return count;
}

static Style style_of(const Word *word) {
    const char *text = word->text;
    if (word->kind == WORD_BRACKETED) {
        return STYLE_BRACKETED;
    }
    if (!is_capital(*text)) {
        return STYLE_SMALL;
    }
    size_t capitals = 0;
    for (; *text != '\0' && !is_small_letter(*text); text++) {
        capitals += is_capital(*text) ? 1 : 0;
    }
    if (*text != '\0') {
        return STYLE_CAPITALISED;
    }
    return capitals == 1 ? STYLE_LETTER : STYLE_CAPITALS;
}

static bool is_named_terminal(const Word *word) {
    return is_name(word) && word->symbol != NULL && word->symbol->is_terminal;
}

static Census take_census(RawGrammar *raw, const Grammar *grammar) {
    Census census = {.raw = raw, .grammar = grammar};
    for (size_t i = 0; i < raw->words.count; i++) {
        Word *word = raw->words.items[i];
        if (word->has_rules) {
            census.nonterminals[style_of(word)]++;
        } else if (is_named_terminal(word)) {
            census.terminals[style_of(word)]++;
            if (word->declaration != DECLARED_TERMINAL) {
                ARRAY_PUSH(raw->arena, &census.suspects, (Suspect){word, NULL});
            }
        }
    }
    return census;
}

static bool is_nonterminal_style(const Census *census, Style style) {
    return census->nonterminals[style] * 2 > census->grammar->nonterminals.count;
}

/* Such as digit and digits, or expr and expr2: names that are made from each other on purpose. */
static bool are_relatives(const char *a, const char *b) {
    while (*a != '\0' && *a == *b) {
        a++;
        b++;
    }
    const bool is_plural =
        (string_equals(a, "s") && *b == '\0') || (string_equals(b, "s") && *a == '\0');
    return is_plural || is_digit(*a) || is_digit(*b) || *a == '\'' || *b == '\'';
}

static bool opens_a_rule_of(const Symbol *nonterminal, const Symbol *terminal) {
    const ProductionList rules = nonterminal->rules;
    for (size_t i = 0; i < smaller(rules.count, MOST_LISTED); i++) {
        if (rules.items[i]->rhs.count > 0 && rules.items[i]->rhs.items[0] == terminal) {
            return true;
        }
    }
    return false;
}

/* The names are near. Else -> else S is no slip, nor is a keyword that is near a name in use. */
static bool is_misspelling(const Census *census, const Word *terminal, const Word *nonterminal) {
    Arena *arena = census->raw->arena;
    const char *typed = folded(arena, terminal->text);
    const char *meant = folded(arena, nonterminal->text);
    const bool is_forgotten =
        nonterminal->uses == 0 && nonterminal->symbol != census->grammar->start;
    const Style style = style_of(terminal);
    const bool looks_alike = style == style_of(nonterminal) || is_nonterminal_style(census, style);
    if (opens_a_rule_of(nonterminal->symbol, terminal->symbol) || !(is_forgotten || looks_alike)) {
        return false;
    }
    const size_t letters = smaller(letter_count(typed), letter_count(meant));
    if (string_equals(typed, meant) || is_forgotten) {
        return string_equals(typed, meant) || letters + 1 >= FEWEST_LETTERS_FOR_TYPO;
    }
    const size_t fewest = style == STYLE_SMALL ? FEWEST_LETTERS_IF_USED : FEWEST_LETTERS_FOR_TYPO;
    return letters >= fewest && !are_relatives(typed, meant) && !is_customary_token(arena, typed);
}

/* The suspects are in the index's order. A name that differs only in case or accents wins. */
static void offer_name(const Census *census, const NameIndex *index, Suspect *const *suspects,
                       const Word *nonterminal) {
    Arena *arena = census->raw->arena;
    const char *name = folded(arena, nonterminal->text);
    const IndexList near = *name != '\0' ? find_near_names(arena, index, name) : (IndexList){0};
    for (size_t i = 0; i < near.count; i++) {
        Suspect *suspect = suspects[near.items[i]];
        const bool is_better =
            suspect->meant == NULL || string_equals(name, index->names.items[near.items[i]]);
        if (is_better && is_misspelling(census, suspect->word, nonterminal)) {
            suspect->meant = nonterminal;
        }
    }
}

static void find_meant_names(Census *census) {
    RawGrammar *raw = census->raw;
    NameIndex index = {.variants = {.arena = raw->arena}};
    ARRAY(Suspect *) indexed = {0};
    size_t fewest_letters = FEWEST_LETTERS;
    for (size_t i = 0; i < census->suspects.count; i++) {
        const Word *word = census->suspects.items[i].word;
        if (letter_count(word->text) >= FEWEST_LETTERS || word->kind == WORD_BRACKETED) {
            fewest_letters = smaller(fewest_letters, letter_count(word->text));
            index_name(&index, folded(raw->arena, word->text));
            ARRAY_PUSH(raw->arena, &indexed, &census->suspects.items[i]);
        }
    }
    for (size_t i = 0; i < raw->words.count && indexed.count > 0; i++) {
        const Word *word = raw->words.items[i];
        if (word->has_rules && !word->is_helper && letter_count(word->text) >= fewest_letters) {
            offer_name(census, &index, indexed.items, word);
        }
    }
}

/* Whether it is written like the nonterminals, and unlike most terminals. */
static bool stands_out(const Census *census, const Word *word) {
    const Style style = style_of(word);
    size_t named = 0;
    for (size_t i = 0; i < STYLE_COUNT; i++) {
        named += census->terminals[i];
    }
    const bool is_rare =
        style == STYLE_LETTER || style == STYLE_BRACKETED || census->terminals[style] * 2 < named;
    return string_ends_with(word->text, "'") ||
           (style != STYLE_SMALL && is_rare && is_nonterminal_style(census, style) &&
            !is_customary_token(census->raw->arena, word->text));
}

static void note_odd_ones(const Census *census) {
    StringBuilder names = {.arena = census->raw->arena};
    Diagnostic note = {.kind = NOTE_NO_RULES_FOR};
    for (size_t i = 0; i < census->suspects.count; i++) {
        const Suspect *suspect = &census->suspects.items[i];
        if (suspect->meant != NULL || suspect->word->declaration != UNDECLARED ||
            !stands_out(census, suspect->word)) {
            continue;
        }
        note.range = note.number == 0 ? suspect->word->first_use : note.range;
        if (note.number++ < MOST_LISTED) {
            string_append_format(&names, "%s%s", note.number > 1 ? ", " : "", suspect->word->text);
        }
    }
    if (note.number > 0) {
        string_append(&names, note.number > MOST_LISTED ? ", ..." : "");
        note.subject = string_built(&names);
        report_diagnostic(census->raw, note);
    }
}

/* For expr-term, where both have rules, "expr - term". Otherwise NULL. */
static const char *as_difference(const RawGrammar *raw, const char *name) {
    const char *hyphen = strchr(name, '-');
    if (hyphen == NULL) {
        return NULL;
    }
    const Word *left = find_word(raw, string_copy_bytes(raw->arena, name, (size_t)(hyphen - name)));
    const Word *right = find_word(raw, hyphen + 1);
    const bool is_difference = left != NULL && left->has_rules && right != NULL && right->has_rules;
    return is_difference ? string_format(raw->arena, "%s - %s", left->text, right->text) : NULL;
}

void warn_of_misspellings(RawGrammar *raw, const Grammar *grammar) {
    Census census = take_census(raw, grammar);
    find_meant_names(&census);
    for (size_t i = 0; i < census.suspects.count; i++) {
        const Word *word = census.suspects.items[i].word;
        const Word *near = census.suspects.items[i].meant;
        const char *meant = near != NULL ? near->text : as_difference(raw, word->text);
        if (meant != NULL) {
            report_diagnostic(raw, (Diagnostic){WARNING_NEARLY_A_NAME, word->first_use, word->text,
                                                .detail = meant});
        } else if (word->declaration == DECLARED_NONTERMINAL) {
            report_at(raw, WARNING_DECLARED_NO_RULES, word->first_use);
        } else if (raw->lists_terminals) {
            report_at(raw, WARNING_UNDECLARED, word->first_use);
        }
    }
    if (!raw->lists_terminals) {
        note_odd_ones(&census);
    }
}
