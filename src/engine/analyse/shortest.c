/* Shortest yields, by Knuth's generalisation of Dijkstra's algorithm to grammars.
 *
 *     a rule is ready once the lengths of all its nonterminals are known
 *     repeat: take the ready rule with the shortest right side;
 *             if its left side has no length yet, that is its length */
#include "engine/analyse/shortest.h"

#include "engine/analyse/derivable.h"
#include "engine/base/heap.h"

uint64_t add_lengths(uint64_t a, uint64_t b) {
    if (a == ENDLESS || b == ENDLESS) {
        return ENDLESS;
    }
    return a >= ENDLESS - 1 - b ? ENDLESS - 1 : a + b;
}

uint64_t shortest_length(const ShortestYields *yields, SymbolList symbols) {
    uint64_t length = 0;
    for (size_t i = 0; i < symbols.count; i++) {
        const Symbol *symbol = symbols.items[i];
        length = add_lengths(length, symbol->is_terminal ? 1 : yields->length[symbol->index]);
    }
    return length;
}

typedef struct {
    Arena *scratch;
    ShortestYields yields;
    size_t *unsettled; /* by rule: its nonterminals whose length is not yet known */
    Heap ready;        /* rules with none left */
} YieldWork;

static void offer_if_ready(YieldWork *work, const Production *rule) {
    if (work->unsettled[rule->index] == 0) {
        const uint64_t length = shortest_length(&work->yields, rule->rhs);
        heap_push(work->scratch, &work->ready, length, rule->index);
    }
}

ShortestYields find_shortest_yields(Arena *arena, const Grammar *grammar) {
    uint64_t *lengths = NEW_ARRAY(arena, uint64_t, grammar->nonterminals.count);
    const Production **rules = NEW_ARRAY(arena, const Production *, grammar->nonterminals.count);
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        lengths[i] = ENDLESS;
    }
    YieldWork work = {.scratch = arena_create(), .yields = {lengths, rules}};
    work.unsettled = NEW_ARRAY(work.scratch, size_t, grammar->productions.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        work.unsettled[i] = count_nonterminals(grammar->productions.items[i]->rhs);
        offer_if_ready(&work, grammar->productions.items[i]);
    }
    while (work.ready.count > 0) {
        const HeapEntry best = heap_pop(&work.ready);
        const Production *rule = grammar->productions.items[best.index];
        if (rules[rule->lhs->index] != NULL) {
            continue;
        }
        rules[rule->lhs->index] = rule;
        lengths[rule->lhs->index] = best.cost;
        for (size_t i = 0; i < rule->lhs->uses.count; i++) {
            const Production *user = rule->lhs->uses.items[i].production;
            work.unsettled[user->index]--;
            offer_if_ready(&work, user);
        }
    }
    arena_destroy(work.scratch);
    return work.yields;
}
