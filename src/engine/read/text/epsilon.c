/* Which words stand for the empty string. There are three ranks of spellings, and each asks for
 * more evidence than the one before. Any other word is a terminal; see epsilon_doubts.c. */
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
    "&", "#", "$", "_", "~", "@", "∈", "∊", "€", "є", "Є", "Λ", "\xEF\xBF\xBD", "\\e", "e", "null"};

/* So many single terminals are a list of operators or values, such as + | - | &. */
enum { SHORTEST_LIST = 3 };

/* Elsewhere the backslash is a sign of its own, as in the abstraction \e . body. */
static bool is_last_word(const char *after) {
    return ends_line(*skip_blanks(after)) || *skip_blanks(after) == '|';
}

size_t match_escaped_epsilon(LexerCursor *cursor) {
    return string_starts_with(cursor->at, "\\e") && is_last_word(cursor->at + 2) ? 2 : 0;
}

static bool is_epsilon_word(Arena *arena, const char *text) {
    return is_listed(text, LETTERS) ||
           (is_one_of(*text, "<eElLvV") && strpbrk(text, "-_.") == NULL &&
            is_listed(folded(arena, text), WORDS));
}

bool could_spell_epsilon(Arena *arena, const Dialect *dialect, const char *text) {
    for (size_t i = 0; i < COUNT_OF(GUESSED); i++) {
        if (string_equals(text, GUESSED[i])) {
            return true;
        }
    }
    return is_listed(text, SIGNS) || is_epsilon_word(arena, text) ||
           (dialect->epsilon != NULL && string_equals(text, dialect->epsilon));
}

/* NULL unless the rule is one word. */
static Word *lone_word(const RawRule *rule) {
    return token_count(rule->body) == 1 ? rule->body.begin->word : NULL;
}

/* Finds the words that make up an alternative alone. Tells whether some alternative is empty. */
static bool count_lone_words(const RawGrammar *raw) {
    bool has_empty = false;
    for (size_t i = 0; i < raw->rules.count; i++) {
        const RawRule *rule = &raw->rules.items[i];
        Word *word = lone_word(rule);
        has_empty |= token_count(rule->body) == 0 || rule->body.begin->word->kind == WORD_OMISSION;
        if (word != NULL) {
            word->lone_uses++;
            rule->left->lone_terminals += word->has_rules ? 0 : 1;
            rule->left->lists_comparisons |= is_listed(word->text, "< <= > >= = ==");
        }
    }
    for (size_t i = 0; i < raw->rules.count; i++) {
        const RawRule *rule = &raw->rules.items[i];
        Word *word = lone_word(rule);
        if (word != NULL && rule->left->lists_comparisons && string_equals(word->text, "<>")) {
            word->lone_uses--; /* it is the operator here */
        } else if (word != NULL && rule->left->lone_terminals < SHORTEST_LIST) {
            word->stands_apart = true;
        }
    }
    return has_empty;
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
        } else if (is_listed(word->text, SIGNS)) {
            word->is_epsilon = true;
        } else if (takes_words && is_epsilon_word(raw->arena, word->text)) {
            word->is_epsilon = word->lone_uses == word->uses;
            if (!word->is_epsilon && word->lone_uses > 0) {
                report_at(raw, DOUBT_MAY_BE_EPSILON, word->first_use);
            }
        }
        has_any = has_any || word->is_epsilon;
    }
    return has_any;
}

bool is_lone_terminal(const Word *word) {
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
        if (word->stands_apart) {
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
        doubt_epsilon(raw, has_epsilon || mark_guessed_spelling(raw));
    }
}
