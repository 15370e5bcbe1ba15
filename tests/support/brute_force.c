#include "support/brute_force.h"

#include <string.h>

#include "engine/base/string_builder.h"

static bool add_sentence(Arena *arena, Language *language, const char *sentence) {
    language->index.arena = arena;
    const bool is_new = map_add(&language->index, sentence, strlen(sentence));
    if (is_new) {
        ARRAY_PUSH(arena, &language->sentences, string_copy(arena, sentence));
    }
    return is_new;
}

static StringList concatenate(Arena *arena, StringList heads, StringList tails, size_t length) {
    Language joined = {0};
    StringBuilder sentence = {.arena = arena};
    for (size_t head = 0; head < heads.count; head++) {
        for (size_t tail = 0; tail < tails.count; tail++) {
            if (strlen(heads.items[head]) + strlen(tails.items[tail]) <= length) {
                sentence.length = 0;
                string_append(&sentence, heads.items[head]);
                string_append(&sentence, tails.items[tail]);
                add_sentence(arena, &joined, string_built(&sentence));
            }
        }
    }
    return joined.sentences;
}

static bool apply_rule(Arena *arena, Language *languages, const Production *rule, size_t length) {
    Arena *scratch = arena_create();
    StringList derived = {0};
    ARRAY_PUSH(scratch, &derived, "");
    for (size_t i = 0; i < rule->rhs.count; i++) {
        const Symbol *symbol = rule->rhs.items[i];
        const char *text = symbol->text;
        const StringList tails =
            symbol->is_terminal ? (StringList){&text, 1, 0} : languages[symbol->index].sentences;
        derived = concatenate(scratch, derived, tails, length);
    }
    bool changed = false;
    for (size_t i = 0; i < derived.count; i++) {
        changed |= add_sentence(arena, &languages[rule->lhs->index], derived.items[i]);
    }
    arena_destroy(scratch);
    return changed;
}

Language language_up_to(Arena *arena, const Grammar *grammar, size_t length) {
    Language *languages = NEW_ARRAY(arena, Language, grammar->nonterminals.count);
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < grammar->productions.count; i++) {
            changed |= apply_rule(arena, languages, grammar->productions.items[i], length);
        }
    }
    return languages[grammar->start->index];
}

bool language_has(const Language *language, const char *sentence) {
    return map_get(&language->index, sentence, strlen(sentence)) != NONE;
}

const char *sentence_string(Arena *arena, SymbolList sentence) {
    StringBuilder builder = {.arena = arena};
    for (size_t i = 0; i < sentence.count; i++) {
        string_append(&builder, sentence.items[i]->text);
    }
    return string_built(&builder);
}
