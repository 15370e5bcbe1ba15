#include "engine/read/mistakes.h"

#include <string.h>

#include "engine/analyse/derivable.h"
#include "engine/base/characters.h"
#include "engine/base/nearest.h"
#include "engine/base/string_builder.h"

/* Finds the names that are one edit from a given one, in time that does not grow with their number.
 */
typedef struct {
    Map variants; /* each name, and each with a byte left out */
    StringList names;
} NameIndex;

/* Near names have a variant in common. The gap at the end of the name leaves nothing out. */
static void spell_variant(StringBuilder *variant, const char *name, size_t gap) {
    variant->length = 0;
    string_append_bytes(variant, name, gap);
    string_append(variant, name[gap] == '\0' ? "" : name + gap + 1);
}

static void index_name(NameIndex *index, const char *name) {
    Arena *arena = index->variants.arena;
    StringBuilder variant = {.arena = arena};
    for (size_t gap = 0, length = strlen(name); gap <= length; gap++) {
        spell_variant(&variant, name, gap);
        size_t *place = map_slot(&index->variants, string_built(&variant), variant.length);
        *place = *place == NONE || gap == length ? index->names.count : *place;
    }
    ARRAY_PUSH(arena, &index->names, name);
}

/* Places in the index's `names`, which may repeat. */
static IndexList find_near_names(Arena *arena, const NameIndex *index, const char *name) {
    IndexList places = {0};
    StringBuilder variant = {.arena = arena};
    for (size_t gap = strlen(name) + 1; gap-- > 0;) {
        spell_variant(&variant, name, gap);
        const size_t place = map_get(&index->variants, string_built(&variant), variant.length);
        if (place != NONE && is_within_edits(name, index->names.items[place], 1)) {
            ARRAY_PUSH(arena, &places, place);
        }
    }
    return places;
}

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
} NameStyle;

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
} NameUsage;

static size_t letter_count(const char *name) {
    size_t count = 0;
    for (const char *at = name; *at != '\0'; at++) {
        count += is_letter(*at) || begins_wide_character(*at) ? 1 : 0;
    }
    return count;
}

static NameStyle style_of(const Word *word) {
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

static NameUsage count_names(RawGrammar *raw, const Grammar *grammar) {
    NameUsage usage = {.raw = raw, .grammar = grammar};
    for (size_t i = 0; i < raw->words.count; i++) {
        Word *word = raw->words.items[i];
        if (word->has_rules) {
            usage.nonterminals[style_of(word)]++;
        } else if (is_named_terminal(word)) {
            usage.terminals[style_of(word)]++;
            if (word->declaration != DECLARED_TERMINAL) {
                ARRAY_PUSH(raw->arena, &usage.suspects, (Suspect){word, NULL});
            }
        }
    }
    return usage;
}

static bool is_nonterminal_style(const NameUsage *usage, NameStyle style) {
    return usage->nonterminals[style] * 2 > usage->grammar->nonterminals.count;
}

/* Such as digit and digits, or expr and expr2: names that are made from each other on purpose. */
static bool are_related_names(const char *a, const char *b) {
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

/* The names are near. Else -> else S is no misspelling, nor is a keyword that is near a name in
 * use. */
static bool is_misspelling(const NameUsage *usage, const Word *terminal, const Word *nonterminal) {
    Arena *arena = usage->raw->arena;
    const char *typed = folded(arena, terminal->text);
    const char *meant = folded(arena, nonterminal->text);
    const bool is_unused = nonterminal->uses == 0 && nonterminal->symbol != usage->grammar->start;
    const NameStyle style = style_of(terminal);
    const bool looks_alike = style == style_of(nonterminal) || is_nonterminal_style(usage, style);
    if (opens_a_rule_of(nonterminal->symbol, terminal->symbol) || !(is_unused || looks_alike)) {
        return false;
    }
    const size_t letters = smaller(letter_count(typed), letter_count(meant));
    if (string_equals(typed, meant) || is_unused) {
        return string_equals(typed, meant) || letters + 1 >= FEWEST_LETTERS_FOR_TYPO;
    }
    const size_t fewest = style == STYLE_SMALL ? FEWEST_LETTERS_IF_USED : FEWEST_LETTERS_FOR_TYPO;
    return letters >= fewest && !are_related_names(typed, meant) &&
           !is_customary_token(arena, typed);
}

/* The suspects are in the index's order. A name that differs only in case or accents wins. */
static void offer_name(const NameUsage *usage, const NameIndex *index, Suspect *const *suspects,
                       const Word *nonterminal) {
    Arena *arena = usage->raw->arena;
    const char *name = folded(arena, nonterminal->text);
    const IndexList near = *name != '\0' ? find_near_names(arena, index, name) : (IndexList){0};
    for (size_t i = 0; i < near.count; i++) {
        Suspect *suspect = suspects[near.items[i]];
        const bool is_better =
            suspect->meant == NULL || string_equals(name, index->names.items[near.items[i]]);
        if (is_better && is_misspelling(usage, suspect->word, nonterminal)) {
            suspect->meant = nonterminal;
        }
    }
}

static void find_meant_names(NameUsage *usage) {
    RawGrammar *raw = usage->raw;
    NameIndex index = {.variants = {.arena = raw->arena}};
    ARRAY(Suspect *) indexed = {0};
    size_t fewest_letters = FEWEST_LETTERS;
    for (size_t i = 0; i < usage->suspects.count; i++) {
        const Word *word = usage->suspects.items[i].word;
        if (letter_count(word->text) >= FEWEST_LETTERS || word->kind == WORD_BRACKETED) {
            fewest_letters = smaller(fewest_letters, letter_count(word->text));
            index_name(&index, folded(raw->arena, word->text));
            ARRAY_PUSH(raw->arena, &indexed, &usage->suspects.items[i]);
        }
    }
    for (size_t i = 0; i < raw->words.count && indexed.count > 0; i++) {
        const Word *word = raw->words.items[i];
        if (word->has_rules && !word->is_helper && letter_count(word->text) >= fewest_letters) {
            offer_name(usage, &index, indexed.items, word);
        }
    }
}

/* Whether it is written like the nonterminals, and unlike most terminals. */
static bool stands_out(const NameUsage *usage, const Word *word) {
    const NameStyle style = style_of(word);
    size_t named = 0;
    for (size_t i = 0; i < STYLE_COUNT; i++) {
        named += usage->terminals[i];
    }
    const bool is_rare =
        style == STYLE_LETTER || style == STYLE_BRACKETED || usage->terminals[style] * 2 < named;
    return string_ends_with(word->text, "'") ||
           (style != STYLE_SMALL && is_rare && is_nonterminal_style(usage, style) &&
            !is_customary_token(usage->raw->arena, word->text));
}

static void note_nonterminal_lookalikes(const NameUsage *usage) {
    StringBuilder names = {.arena = usage->raw->arena};
    Diagnostic note = {.kind = NOTE_NO_RULES_FOR};
    for (size_t i = 0; i < usage->suspects.count; i++) {
        const Suspect *suspect = &usage->suspects.items[i];
        if (suspect->meant != NULL || suspect->word->declaration != UNDECLARED ||
            !stands_out(usage, suspect->word)) {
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
        report_diagnostic(usage->raw, note);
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

/* Of names that became terminals for want of rules, but were probably meant to have some. */
static void warn_of_misspellings(RawGrammar *raw, const Grammar *grammar) {
    NameUsage usage = count_names(raw, grammar);
    find_meant_names(&usage);
    for (size_t i = 0; i < usage.suspects.count; i++) {
        const Word *word = usage.suspects.items[i].word;
        const Word *near = usage.suspects.items[i].meant;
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
        note_nonterminal_lookalikes(&usage);
    }
}

/* A place for each symbol, and one for ε. */
static size_t first_symbol_place(const Grammar *grammar, SymbolList rhs) {
    if (rhs.count == 0) {
        return grammar->end->index;
    }
    return rhs.items[0]->index + (rhs.items[0]->is_terminal ? 0 : grammar->terminals.count);
}

static void warn_of_repeats_in(RawGrammar *raw, const Symbol *nonterminal) {
    Map first_by_rhs = {.arena = raw->arena};
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Production *rule = nonterminal->rules.items[i];
        size_t *first = map_slot(&first_by_rhs, (const void *)rule->rhs.items,
                                 rule->rhs.count * sizeof(const Symbol *));
        if (*first == NONE) {
            *first = rule->range.offset;
        } else {
            report_diagnostic(raw,
                              (Diagnostic){WARNING_REPEATED_RULE,
                                           raw->rules.items[rule->index].range, nonterminal->text,
                                           .number = source_line_at(raw->source, *first)});
        }
    }
}

/* Only where two rules begin alike are whole rules compared. */
static void warn_of_repeats(RawGrammar *raw, const Grammar *grammar) {
    const Symbol **last_begun = NEW_ARRAY(raw->arena, const Symbol *,
                                          grammar->terminals.count + grammar->nonterminals.count);
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        const Symbol *nonterminal = grammar->nonterminals.items[i];
        for (size_t j = 0; j < nonterminal->rules.count; j++) {
            const size_t place = first_symbol_place(grammar, nonterminal->rules.items[j]->rhs);
            if (last_begun[place] == nonterminal) {
                warn_of_repeats_in(raw, nonterminal);
                break;
            }
            last_begun[place] = nonterminal;
        }
    }
}

static bool is_used_by_others(const Symbol *nonterminal) {
    for (size_t i = 0; i < nonterminal->uses.count; i++) {
        if (nonterminal->uses.items[i].production->lhs != nonterminal) {
            return true;
        }
    }
    return false;
}

/* Most files are written so. Then the first rule reaches all, with no need to search. */
static bool uses_precede_rules(const Grammar *grammar) {
    for (size_t i = 1; i < grammar->nonterminals.count; i++) {
        const OccurrenceList uses = grammar->nonterminals.items[i]->uses;
        if (uses.count == 0 || uses.items[0].production->lhs->index >= i) {
            return false;
        }
    }
    return true;
}

static void warn_of_poor_start(RawGrammar *raw, const Grammar *grammar) {
    const bool *reachable = find_reachable(raw->arena, grammar);
    size_t reached = 0;
    const Symbol *likelier = NULL;
    for (size_t i = grammar->nonterminals.count; i-- > 0;) {
        const Symbol *nonterminal = grammar->nonterminals.items[i];
        if (reachable[i]) {
            reached += nonterminal->rules.count;
        } else if (!nonterminal->is_helper && (likelier == NULL || is_used_by_others(likelier) ||
                                               !is_used_by_others(nonterminal))) {
            likelier = nonterminal;
        }
    }
    if (likelier != NULL && reached * 2 < grammar->productions.count) {
        report_diagnostic(raw, (Diagnostic){WARNING_MOST_UNREACHABLE,
                                            raw->rules.items[0].left->definition,
                                            grammar->start->text, .detail = likelier->text});
    }
}

void warn_of_mistakes(RawGrammar *raw, const Grammar *grammar, bool is_start_stated) {
    if (!raw->trusts_declarations) {
        warn_of_misspellings(raw, grammar);
    }
    warn_of_repeats(raw, grammar);
    if (!is_start_stated && !uses_precede_rules(grammar)) {
        warn_of_poor_start(raw, grammar);
    }
}
