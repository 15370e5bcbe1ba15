#include "engine/rewrite/difference.h"

#include <string.h>

#include "engine/base/string_builder.h"

static StringBuilder spelling(Arena *arena, SymbolList symbols) {
    StringBuilder key = {.arena = arena};
    for (size_t i = 0; i < symbols.count; i++) {
        string_append(&key, symbols.items[i]->is_terminal ? "t" : "n");
        string_append_bytes(&key, symbols.items[i]->text, strlen(symbols.items[i]->text) + 1);
    }
    return key;
}

const bool *shared_rules(Arena *arena, const Symbol *nonterminal, const Symbol *other) {
    bool *is_shared = NEW_ARRAY(arena, bool, nonterminal->rules.count);
    if (other == NULL) {
        return is_shared;
    }
    Map others = {.arena = arena_create()};
    for (size_t i = 0; i < other->rules.count; i++) {
        const StringBuilder key = spelling(others.arena, other->rules.items[i]->rhs);
        map_add(&others, string_built(&key), key.length);
    }
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const StringBuilder key = spelling(others.arena, nonterminal->rules.items[i]->rhs);
        is_shared[i] = map_get(&others, string_built(&key), key.length) != NONE;
    }
    arena_destroy(others.arena);
    return is_shared;
}

static bool have_same_rules(const Symbol *nonterminal, const Symbol *other) {
    bool is_same = other != NULL && nonterminal->rules.count == other->rules.count;
    for (size_t i = 0; is_same && i < nonterminal->rules.count; i++) {
        is_same = are_spelt_alike(nonterminal->rules.items[i]->rhs, other->rules.items[i]->rhs);
    }
    return is_same;
}

SymbolList changed_nonterminals(Arena *arena, const Grammar *a, const Grammar *b) {
    SymbolList changed = {0};
    for (size_t i = 0; i < a->nonterminals.count; i++) {
        const Symbol *nonterminal = a->nonterminals.items[i];
        if (!have_same_rules(nonterminal, grammar_nonterminal(b, nonterminal->text))) {
            ARRAY_PUSH(arena, &changed, nonterminal);
        }
    }
    return changed;
}
