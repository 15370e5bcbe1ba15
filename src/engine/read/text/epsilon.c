#include "engine/read/text/stages.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

/* Always ε. The last is UTF-8's ε, once misread as Windows-1252. */
static const char SIGNS[] = "ε ϵ ɛ Ɛ ℇ %empty Îµ";
/* ε unless they stand in a longer alternative too. The words may have any case, and brackets. */
static const char LETTERS[] = "λ î <> <ε> <ϵ> <λ>";
static const char WORDS[] = "epsilon eps lambda empty vazio vacio";
/* ε only for want of the above. The first that fits is taken. */
static const char *const GUESSED[] = {
    "&", "#", "$", "_", "~", "@", "∈", "∊", "€", "є", "Є", "Λ", "\xEF\xBF\xBD", "e", "null"};

/* Never ε, but often meant for it. The words may have any case, brackets and underscores. */
static const char MISTAKABLE_SIGNS[] = "^ ∅ Ø ø φ ξ £ E";
static const char MISTAKABLE_VALUES[] = "null nil nul none nulo nula";
static const char MISTAKABLE_WORDS[] =
    "epsilon epsilom epsylon eps lambda lamda empty emptystring nothing vazio vazia vacio vacia "
    "nada rien vide leer nichts vuoto vuota pusty puste leeg ε λ 空 空串 空字 пусто";

/* So many single terminals are a list of operators or values, such as + | - | &. */
enum { SHORTEST_LIST = 3, SHORTEST_WORD = 3, LONGEST_WORD = 10 };

static bool is_epsilon_word(Arena *arena, const char *text) {
    const size_t length = strnlen(text, LONGEST_WORD + 1);
    const char *first = text + (*text == '<' ? 1 : 0);
    const bool may_be_word = length >= SHORTEST_WORD && length <= LONGEST_WORD &&
                             is_one_of(*first, "eElLvV") && strpbrk(text, "-_.") == NULL;
    return may_be_word ? is_listed(folded(arena, text), WORDS)
                       : (*text == '<' || !is_ascii(*text)) && is_listed(text, LETTERS);
}

static bool is_epsilon_sign(const char *text) {
    return (*text == '%' || !is_ascii(*text)) && is_listed(text, SIGNS);
}

bool could_spell_epsilon(Arena *arena, const Dialect *dialect, const char *text) {
    for (size_t i = 0; i < COUNT_OF(GUESSED); i++) {
        if (string_equals(text, GUESSED[i])) {
            return true;
        }
    }
    return is_epsilon_sign(text) || is_epsilon_word(arena, text) ||
           (dialect->epsilon != NULL && string_equals(text, dialect->epsilon));
}

bool may_mean_epsilon(Arena *arena, const char *words) {
    for (const char *at = words; *at != '\0'; at += strspn(at, " \t")) {
        const size_t length = strcspn(at, " \t");
        const char *word = folded(arena, string_copy_bytes(arena, at, length));
        if (is_listed(word, MISTAKABLE_WORDS) || is_listed(word, MISTAKABLE_VALUES)) {
            return true;
        }
        at += length;
    }
    return false;
}

static bool is_comparison(const Word *word) {
    return is_one_of(*word->text, "<>=") && is_listed(word->text, "< <= > >= = ==");
}

/* Counts, for each word, the alternatives that it makes up alone, and for each left side, those of
 * its alternatives that are one terminal. Tells whether some alternative is empty. */
static bool count_lone_words(const RawGrammar *raw) {
    bool has_empty = false;
    for (size_t i = 0; i < raw->rules.count; i++) {
        const RawRule *rule = &raw->rules.items[i];
        if (token_count(rule->body) == 0) {
            has_empty = true;
            continue;
        }
        Word *first = rule->body.begin->word;
        has_empty = has_empty || first->kind == WORD_OMISSION;
        if (token_count(rule->body) == 1) {
            first->lone_uses++;
            rule->left->lone_terminals += first->has_rules ? 0 : 1;
            rule->left->lists_comparisons |= is_comparison(first);
        }
    }
    return has_empty;
}

/* Whether some rule that has the word for an alternative passes the test. */
static bool is_alternative_where(const RawGrammar *raw, const Word *word,
                                 bool (*test)(const Word *left)) {
    for (size_t i = 0; i < raw->rules.count; i++) {
        const RawRule *rule = &raw->rules.items[i];
        if (token_count(rule->body) == 1 && rule->body.begin->word == word && test(rule->left)) {
            return true;
        }
    }
    return false;
}

static bool lists_comparisons(const Word *left) {
    return left->lists_comparisons;
}

static bool lists_no_comparisons(const Word *left) {
    return !left->lists_comparisons;
}

static bool is_no_list(const Word *left) {
    return left->lone_terminals < SHORTEST_LIST;
}

static bool word_means_epsilon(RawGrammar *raw, const Word *word) {
    const bool is_operator =
        string_equals(word->text, "<>") && is_alternative_where(raw, word, lists_comparisons);
    if (!is_operator && word->lone_uses == word->uses) {
        return true;
    }
    if (is_operator ? is_alternative_where(raw, word, lists_no_comparisons) : word->lone_uses > 0) {
        report_at(raw, is_operator ? NOTE_TAKEN_AS_TERMINAL : DOUBT_MAY_BE_EPSILON,
                  word->first_use);
    }
    return false;
}

static bool mark_sure_spellings(RawGrammar *raw, bool takes_words) {
    bool has_any = false;
    for (size_t i = 0; i < raw->words.count; i++) {
        Word *word = raw->words.items[i];
        if (word->uses == 0 || word->has_rules || word->has_pattern || word->is_epsilon) {
            continue;
        }
        if (word->kind == WORD_QUOTED) {
            word->is_epsilon = *word->text == '\0';
        } else if (is_epsilon_sign(word->text)) {
            word->is_epsilon = true;
        } else if (takes_words && is_epsilon_word(raw->arena, word->text)) {
            word->is_epsilon = word_means_epsilon(raw, word);
        }
        has_any = has_any || word->is_epsilon;
    }
    return has_any;
}

static bool is_lone_terminal(const Word *word) {
    return word != NULL && word->uses > 0 && word->lone_uses == word->uses && !word->has_rules &&
           !word->is_epsilon &&
           !(word->kind == WORD_NAME && word->declaration == DECLARED_TERMINAL);
}

/* A sign that stands alone has little else to mean, but e and null are common terminals. */
static bool mark_guessed_spelling(RawGrammar *raw) {
    const Word *passed_over = NULL;
    for (size_t i = 0; i < COUNT_OF(GUESSED); i++) {
        Word *word = find_word(raw, GUESSED[i]);
        if (!is_lone_terminal(word)) {
            continue;
        }
        if (is_alternative_where(raw, word, is_no_list)) {
            word->is_epsilon = true;
            report_at(raw, is_letter(*word->text) ? DOUBT_TAKEN_AS_EPSILON : NOTE_TAKEN_AS_EPSILON,
                      word->first_use);
            return true;
        }
        passed_over = passed_over == NULL && word->kind == WORD_SIGN ? word : passed_over;
    }
    if (passed_over != NULL) {
        report_at(raw, NOTE_TAKEN_AS_TERMINAL, passed_over->first_use);
    }
    return false;
}

/* A value or a sign is doubted only in a file that has no ε, and outside a list of its like. */
static void doubt_mistakable_words(RawGrammar *raw, bool has_epsilon) {
    for (size_t i = 0; i < raw->words.count; i++) {
        Word *word = raw->words.items[i];
        if (!is_lone_terminal(word) || word->kind == WORD_QUOTED || word->kind == WORD_CLASS) {
            continue;
        }
        const char *name = folded_text(raw, word);
        const bool is_value =
            is_listed(name, MISTAKABLE_VALUES) || is_listed(word->text, MISTAKABLE_SIGNS);
        if (is_listed(name, MISTAKABLE_WORDS) ||
            (is_value && !has_epsilon && is_alternative_where(raw, word, is_no_list))) {
            report_at(raw, DOUBT_MAY_BE_EPSILON, word->first_use);
            return;
        }
    }
}

/* As in (empty) and in "empty string". */
static void doubt_phrase(RawGrammar *raw, TokenSpan body) {
    const size_t count = token_count(body);
    const bool is_bracketed =
        count == 3 && is_sign_in(body.begin->word, "(") && is_sign_in(body.begin[2].word, ")");
    if (is_bracketed || (count == 2 && is_listed(body.begin[1].word->text, "string word"))) {
        const GrammarToken *token = body.begin + (is_bracketed ? 1 : 0);
        if (token->word->kind == WORD_NAME && !token->word->has_rules && !token->word->is_epsilon &&
            is_listed(folded_text(raw, token->word), MISTAKABLE_WORDS)) {
            report_once(raw, DOUBT_MAY_BE_EPSILON, token->range);
        }
    }
}

static void mark_exact_spellings(RawGrammar *raw) {
    static const char *const SPELLINGS[] = {"ε", "%empty", "''", "\"\""};
    for (size_t i = 0; i < COUNT_OF(SPELLINGS); i++) {
        Word *word = find_word(raw, SPELLINGS[i]);
        if (word != NULL) {
            word->is_epsilon = true;
        }
    }
}

void mark_epsilon(RawGrammar *raw, const Dialect *dialect) {
    const bool has_empty = count_lone_words(raw);
    const bool takes_none = dialect->epsilon != NULL && string_equals(dialect->epsilon, "none");
    Word *named = dialect->epsilon != NULL && !takes_none ? find_word(raw, dialect->epsilon) : NULL;
    if (named != NULL && !named->has_rules) {
        named->is_epsilon = true;
    }
    if (is_exact(dialect)) {
        mark_exact_spellings(raw);
        return;
    }
    const bool has_epsilon = mark_sure_spellings(raw, !takes_none) || has_empty;
    if (dialect->epsilon == NULL) {
        doubt_mistakable_words(raw, has_epsilon || mark_guessed_spelling(raw));
        for (size_t i = 0; i < raw->rules.count; i++) {
            doubt_phrase(raw, raw->rules.items[i].body);
        }
    }
}
