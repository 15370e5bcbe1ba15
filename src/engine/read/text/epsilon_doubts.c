/* Doubts about terminals that may have been meant for ε. Nothing here changes a rule. */
#include "engine/read/text/stages.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

/* Never ε, but often meant for it. The words may have any case, brackets and underscores. */
static const char MISTAKABLE_SIGNS[] = "^ ∅ Ø ø φ ξ £ E";
static const char MISTAKABLE_VALUES[] = "null nil nul none nulo nula ep";
static const char MISTAKABLE_WORDS[] =
    "epsilon epsilom epsylon eps lambda lamda empty emptystring nothing vazio vazia vacio vacia "
    "nada rien vide leer nichts vuoto vuota pusty puste leeg ε λ 空 空串 空字 пусто";

/* They look like ε, and are doubted even in a file that has it. */
static const char LOOK_ALIKES[] = "∈ ∊ € є Є \\e";
/* Usual terminals, doubted only where ε is due. A ? is what an editor leaves of an ε that it cannot
 * save. */
static const char STAND_INS[] = "- ! ? 0";
/* What may stand beside such a word, as in (empty) and "cadeia vazia". */
static const char PHRASE_WORDS[] = "( ) . string word cadeia palavra sentença cadena mot";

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

/* Quotes tell nothing in a file that puts them on most terminals. */
static bool quotes_most_terminals(const RawGrammar *raw) {
    size_t quoted = 0;
    size_t bare = 0;
    for (size_t i = 0; i < raw->words.count; i++) {
        const Word *word = raw->words.items[i];
        if (word->uses > 0 && !word->has_rules) {
            quoted += word->kind == WORD_QUOTED && !may_mean_epsilon(raw->arena, word->text);
            bare += word->kind == WORD_NAME;
        }
    }
    return quoted > bare;
}

/* A value, a sign or a quoted word is doubted only in a file that has no ε, and outside a list of
 * its like. */
static bool is_mistakable(const RawGrammar *raw, Word *word, bool has_epsilon) {
    const char *name = folded_text(raw, word);
    const bool is_wanted = !has_epsilon && word->stands_apart;
    if (word->kind == WORD_QUOTED) {
        const Word *rule = find_word(raw, "lambda");
        return is_wanted && is_listed(name, "epsilon eps ε λ empty vazio vacio") &&
               (rule == NULL || !rule->has_rules) && quotes_most_terminals(raw);
    }
    return is_listed(name, MISTAKABLE_WORDS) ||
           (word->stands_apart && is_listed(word->text, LOOK_ALIKES)) ||
           (is_wanted &&
            (is_listed(name, MISTAKABLE_VALUES) || is_listed(word->text, MISTAKABLE_SIGNS)));
}

static void doubt_phrase(RawGrammar *raw, TokenSpan body) {
    const GrammarToken *other = NULL;
    for (const GrammarToken *token = body.begin; token != body.end; token++) {
        if (!is_listed(token->word->text, PHRASE_WORDS)) {
            if (other != NULL) {
                return;
            }
            other = token;
        }
    }
    if (other != NULL && token_count(body) > 1 && other->word->kind == WORD_NAME &&
        !other->word->has_rules && !other->word->is_epsilon &&
        is_listed(folded_text(raw, other->word), MISTAKABLE_WORDS)) {
        report_once(raw, DOUBT_MAY_BE_EPSILON, other->range);
    }
}

/* Whether the left side's other alternatives all hold a nonterminal, and one also something more.
 */
static bool is_only_base_case(const RawGrammar *raw, const RawRule *base) {
    bool has_longer = false;
    for (size_t i = 0; i < raw->rules.count; i++) {
        const RawRule *rule = &raw->rules.items[i];
        if (rule->left != base->left || rule == base) {
            continue;
        }
        const GrammarToken *token = rule->body.begin;
        while (token != rule->body.end && !token->word->has_rules) {
            token++;
        }
        if (token == rule->body.end) {
            return false;
        }
        has_longer |= token_count(rule->body) > 1;
    }
    return has_longer;
}

static bool has_other_number(const RawGrammar *raw, const Word *zero) {
    for (size_t i = 0; i < raw->words.count; i++) {
        const Word *word = raw->words.items[i];
        if (word != zero && word->uses > 0 && is_digit(*word->text)) {
            return true;
        }
    }
    return false;
}

/* N -> s N | 0 is a usual grammar, so a 0 must also end several nonterminals, or a tail like E'. */
static bool stands_in_for_epsilon(const RawGrammar *raw, const RawRule *rule) {
    const Word *word = rule->body.begin->word;
    if (is_digit(*word->text) &&
        (has_other_number(raw, word) || (word->uses == 1 && !strchr(rule->left->text, '\'')))) {
        return false;
    }
    return is_only_base_case(raw, rule);
}

static bool is_stand_in(const Word *word) {
    return word->kind == WORD_QUOTED ? string_equals(word->text, " ")
                                     : is_listed(word->text, STAND_INS);
}

/* Each is judged by its first use, so that the rules are searched only a few times. */
static void doubt_stand_in(RawGrammar *raw, const RawRule *rule) {
    const GrammarToken *token = rule->body.begin;
    if (token_count(rule->body) == 1 && token->range.offset == token->word->first_use.offset &&
        is_lone_terminal(token->word) && token->word->declaration == UNDECLARED &&
        is_stand_in(token->word) && stands_in_for_epsilon(raw, rule)) {
        report_once(raw, DOUBT_MAY_BE_EPSILON, token->range);
    }
}

void doubt_epsilon(RawGrammar *raw, bool has_epsilon) {
    for (size_t i = 0; i < raw->words.count; i++) {
        Word *word = raw->words.items[i];
        if (is_lone_terminal(word) && word->kind != WORD_CLASS &&
            is_mistakable(raw, word, has_epsilon)) {
            report_once(raw, DOUBT_MAY_BE_EPSILON, word->first_use);
        }
    }
    for (size_t i = 0; i < raw->rules.count; i++) {
        doubt_phrase(raw, raw->rules.items[i].body);
        if (!has_epsilon) {
            doubt_stand_in(raw, &raw->rules.items[i]);
        }
    }
}
