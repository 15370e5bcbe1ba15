#include "engine/sentences/prefixes.h"

#include <stdlib.h>
#include <string.h>

#include "engine/base/heap.h"

enum { ITEM_WORK = 8, PREFIX_WORK = 24 };

typedef ARRAY(PrefixItem) ItemList;

/* A nonterminal wanted after some prefix. */
typedef struct {
    const Prefix *prefix;
    const Symbol *nonterminal;
    ItemList waiters;
    uint64_t after; /* the least that must follow it, to the end of the sentence */
    const Prefix *completed_in;
} Call;

struct PrefixTree {
    Arena *arena;
    const Analysis *analysis;
    Budget *budget;
    ShortestYields yields;
    uint64_t *rule_lengths;
    ARRAY(Call) calls;    /* the first is the start symbol's */
    size_t *newest_calls; /* by nonterminal, counted from 1 */
};

/* The work on one prefix. */
typedef struct {
    Arena *scratch;
    PrefixTree *tree;
    Prefix *prefix;
    size_t first_call;
    ItemList items;
    Map seen;
    Heap unsettled; /* calls, by what must follow them */
} Closure;

PrefixTree *prefix_tree_create(Arena *arena, const Analysis *analysis, Budget *budget) {
    const Grammar *grammar = analysis->grammar;
    PrefixTree *tree = NEW(arena, PrefixTree);
    *tree = (PrefixTree){
        .arena = arena,
        .analysis = analysis,
        .budget = budget,
        .yields = find_shortest_yields(arena, grammar),
        .rule_lengths = NEW_ARRAY(arena, uint64_t, grammar->productions.count),
        .newest_calls = NEW_ARRAY(arena, size_t, grammar->nonterminals.count),
    };
    for (size_t i = 0; i < grammar->productions.count; i++) {
        tree->rule_lengths[i] = shortest_length(&tree->yields, grammar->productions.items[i]->rhs);
    }
    return tree;
}

static const Symbol *symbol_after_dot(PrefixItem item) {
    return item.dot < item.rule->rhs.count ? item.rule->rhs.items[item.dot] : NULL;
}

static PrefixItem advanced(const PrefixTree *tree, PrefixItem item) {
    item.rest -=
        shortest_length(&tree->yields, symbols_between(item.rule->rhs, item.dot, item.dot + 1));
    item.dot++;
    return item;
}

static void add_advanced(Closure *closure, PrefixItem item) {
    const uint32_t key[] = {(uint32_t)item.rule->index, (uint32_t)item.dot, (uint32_t)item.call};
    budget_spend(closure->tree->budget, 1);
    if (map_add(&closure->seen, key, sizeof key)) {
        ARRAY_PUSH(closure->scratch, &closure->items, advanced(closure->tree, item));
    }
}

static Call *find_call(Closure *closure, const Symbol *nonterminal) {
    PrefixTree *tree = closure->tree;
    size_t *newest = &tree->newest_calls[nonterminal->index];
    if (*newest > closure->first_call) {
        return &tree->calls.items[*newest - 1];
    }
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Production *rule = nonterminal->rules.items[i];
        const PrefixItem item = {rule, 0, tree->calls.count, tree->rule_lengths[rule->index]};
        if (item.rest != ENDLESS) {
            ARRAY_PUSH(closure->scratch, &closure->items, item);
        }
    }
    ARRAY_PUSH(tree->arena, &tree->calls,
               (Call){.prefix = closure->prefix, .nonterminal = nonterminal, .after = ENDLESS});
    *newest = tree->calls.count;
    return &ARRAY_LAST(&tree->calls);
}

static void complete(Closure *closure, size_t index) {
    Call *call = &closure->tree->calls.items[index];
    closure->prefix->is_sentence = closure->prefix->is_sentence || index == 0;
    if (call->prefix == closure->prefix || call->completed_in == closure->prefix) {
        return;
    }
    call->completed_in = closure->prefix;
    for (size_t i = 0; i < call->waiters.count; i++) {
        add_advanced(closure, call->waiters.items[i]);
    }
}

static void close_item(Closure *closure, PrefixItem item) {
    PrefixTree *tree = closure->tree;
    const Symbol *next = symbol_after_dot(item);
    if (next == NULL) {
        complete(closure, item.call);
    } else if (next->is_terminal) {
        ARRAY_PUSH(tree->arena, &closure->prefix->readers, item);
    } else {
        Call *call = find_call(closure, next);
        ARRAY_PUSH(tree->arena, &call->waiters, item);
        if (is_nullable(tree->analysis, next)) {
            add_advanced(closure, item);
        }
    }
}

/* The call that the item waits for can be followed by the item's rest, and what follows that. */
static void offer(Closure *closure, PrefixItem item) {
    const PrefixTree *tree = closure->tree;
    const Symbol *next = symbol_after_dot(item);
    if (next != NULL && !next->is_terminal &&
        tree->newest_calls[next->index] > closure->first_call) {
        const uint64_t after =
            add_lengths(advanced(tree, item).rest, tree->calls.items[item.call].after);
        heap_push(closure->scratch, &closure->unsettled, after,
                  tree->newest_calls[next->index] - 1);
    }
}

static void offer_from(Closure *closure, size_t call) {
    const PrefixTree *tree = closure->tree;
    const ProductionList rules = tree->calls.items[call].nonterminal->rules;
    for (size_t i = 0; i < rules.count; i++) {
        PrefixItem item = {rules.items[i], 0, call, tree->rule_lengths[rules.items[i]->index]};
        const size_t corners =
            item.rest == ENDLESS ? 0 : left_corner_count(tree->analysis, item.rule->rhs);
        for (; item.dot < corners; item = advanced(tree, item)) {
            offer(closure, item);
        }
    }
}

/* Dijkstra's method over this prefix's calls, from the items that began earlier. */
static void settle_calls(Closure *closure) {
    for (size_t i = 0; i < closure->items.count; i++) {
        if (closure->items.items[i].call < closure->first_call) {
            offer(closure, closure->items.items[i]);
        }
    }
    while (closure->unsettled.count > 0) {
        const HeapEntry best = heap_pop(&closure->unsettled);
        Call *call = &closure->tree->calls.items[best.index];
        if (best.cost < call->after) {
            call->after = best.cost;
            offer_from(closure, best.index);
        }
    }
}

static int compare_readers(const void *a, const void *b) {
    const Symbol *first = symbol_after_dot(*(const PrefixItem *)a);
    const Symbol *second = symbol_after_dot(*(const PrefixItem *)b);
    return first == second ? 0 : strcmp(first->text, second->text);
}

static void find_extensions(const PrefixTree *tree, Prefix *prefix) {
    if (prefix->readers.count > 1) {
        qsort(prefix->readers.items, prefix->readers.count, sizeof(PrefixItem), compare_readers);
    }
    for (size_t i = 0; i < prefix->readers.count; i++) {
        const PrefixItem item = prefix->readers.items[i];
        const Symbol *terminal = symbol_after_dot(item);
        if (i == 0 || ARRAY_LAST(&prefix->extensions).terminal != terminal) {
            ARRAY_PUSH(tree->arena, &prefix->extensions, (Extension){terminal, ENDLESS, NULL, i});
        }
        const uint64_t rest = add_lengths(item.rest, tree->calls.items[item.call].after);
        const uint64_t length = add_lengths(prefix->length, rest);
        Extension *extension = &ARRAY_LAST(&prefix->extensions);
        extension->shortest = length < extension->shortest ? length : extension->shortest;
    }
}

static Closure start_prefix(PrefixTree *tree, size_t length) {
    Arena *scratch = arena_create();
    Prefix *prefix = NEW(tree->arena, Prefix);
    prefix->length = length;
    budget_spend(tree->budget, PREFIX_WORK);
    return (Closure){.scratch = scratch,
                     .tree = tree,
                     .prefix = prefix,
                     .first_call = tree->calls.count,
                     .seen = {.arena = scratch}};
}

static Prefix *finish_prefix(Closure *closure) {
    for (size_t i = 0; i < closure->items.count && budget_spend(closure->tree->budget, ITEM_WORK);
         i++) {
        close_item(closure, closure->items.items[i]);
    }
    settle_calls(closure);
    find_extensions(closure->tree, closure->prefix);
    arena_destroy(closure->scratch);
    return closure->prefix;
}

Prefix *empty_prefix(PrefixTree *tree) {
    Closure closure = start_prefix(tree, 0);
    find_call(&closure, tree->analysis->grammar->start);
    heap_push(closure.scratch, &closure.unsettled, 0, 0);
    return finish_prefix(&closure);
}

Prefix *extend_prefix(PrefixTree *tree, Prefix *prefix, size_t extension) {
    Extension *chosen = &prefix->extensions.items[extension];
    if (chosen->prefix == NULL) {
        Closure closure = start_prefix(tree, prefix->length + 1);
        for (size_t i = chosen->first_reader;
             i < prefix->readers.count &&
             symbol_after_dot(prefix->readers.items[i]) == chosen->terminal;
             i++) {
            add_advanced(&closure, prefix->readers.items[i]);
        }
        chosen->prefix = finish_prefix(&closure);
    }
    return chosen->prefix;
}
