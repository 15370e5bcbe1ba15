#include "engine/grammar/grammar.h"

#include <string.h>

#include "engine/base/string_builder.h"

static const Symbol *find(const Map *by_text, SymbolList symbols, const char *text) {
    const size_t index = map_get(by_text, text, strlen(text));
    return index == NONE ? NULL : symbols.items[index];
}

const Symbol *grammar_terminal(const Grammar *grammar, const char *text) {
    return find(&grammar->terminal_by_text, grammar->terminals, text);
}

const Symbol *grammar_nonterminal(const Grammar *grammar, const char *text) {
    return find(&grammar->nonterminal_by_text, grammar->nonterminals, text);
}

size_t precedence_level(const Grammar *grammar, const char *text) {
    return map_get(&grammar->level_by_text, text, strlen(text));
}

SymbolList grammar_terminals_in(Arena *arena, const Grammar *grammar, Bitset set) {
    SymbolList terminals = {0};
    for (size_t i = bitset_next(set, 0); i != NONE; i = bitset_next(set, i + 1)) {
        ARRAY_PUSH(arena, &terminals, grammar->terminals.items[i]);
    }
    return terminals;
}

SymbolList symbols_between(SymbolList list, size_t begin, size_t end) {
    return begin < end ? (SymbolList){list.items + begin, end - begin, 0} : (SymbolList){0};
}

SymbolList symbols_from(SymbolList list, size_t begin) {
    return symbols_between(list, begin, list.count);
}

bool symbols_equal(SymbolList a, SymbolList b) {
    return a.count == b.count &&
           (a.count == 0 || memcmp(a.items, b.items, a.count * sizeof(const Symbol *)) == 0);
}

void symbols_append(Arena *arena, SymbolList *list, SymbolList more) {
    ARRAY_RESERVE(arena, list, list->count + more.count);
    ARRAY_APPEND(arena, list, more);
}

static bool same_string(const char *a, const char *b) {
    return a == NULL || b == NULL ? a == b : string_equals(a, b);
}

static bool same_symbol(const Symbol *a, const Symbol *b) {
    return a->is_terminal == b->is_terminal && string_equals(a->text, b->text);
}

bool are_spelt_alike(SymbolList a, SymbolList b) {
    bool same = a.count == b.count;
    for (size_t i = 0; same && i < a.count; i++) {
        same = same_symbol(a.items[i], b.items[i]);
    }
    return same;
}

static bool same_rule(const Production *a, const Production *b) {
    return same_symbol(a->lhs, b->lhs) && are_spelt_alike(a->rhs, b->rhs) &&
           same_string(a->precedence, b->precedence);
}

static bool same_pattern(const TokenPattern *a, const TokenPattern *b) {
    return same_string(a->terminal, b->terminal) && string_equals(a->pattern, b->pattern);
}

static bool same_level(const PrecedenceLevel *a, const PrecedenceLevel *b) {
    bool same = a->associativity == b->associativity && a->operators.count == b->operators.count;
    for (size_t i = 0; same && i < a->operators.count; i++) {
        same = string_equals(a->operators.items[i], b->operators.items[i]);
    }
    return same;
}

bool grammars_equal(const Grammar *a, const Grammar *b) {
    bool same = same_symbol(a->start, b->start) && a->productions.count == b->productions.count &&
                a->patterns.count == b->patterns.count &&
                a->precedence.count == b->precedence.count;
    for (size_t i = 0; same && i < a->productions.count; i++) {
        same = same_rule(a->productions.items[i], b->productions.items[i]);
    }
    for (size_t i = 0; same && i < a->patterns.count; i++) {
        same = same_pattern(&a->patterns.items[i], &b->patterns.items[i]);
    }
    for (size_t i = 0; same && i < a->precedence.count; i++) {
        same = same_level(&a->precedence.items[i], &b->precedence.items[i]);
    }
    return same;
}

Grammar grammar_without_precedence(const Grammar *grammar) {
    Grammar bare = *grammar;
    bare.precedence.count = 0;
    bare.level_by_text = (Map){0};
    return bare;
}
