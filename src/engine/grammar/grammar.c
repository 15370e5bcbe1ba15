#include "engine/grammar/grammar.h"

#include <string.h>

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
    for (size_t i = 0; i < more.count; i++) {
        list->items[list->count++] = more.items[i];
    }
}
