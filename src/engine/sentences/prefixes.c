/* Each prefix is an Earley set (methods/earley/earley.c has the algorithm, and why this is apart
 * from it). To extend a prefix is to scan a terminal, and to predict and complete what comes of
 * that. Then Dijkstra's search finds the fewest tokens that must follow each prediction, which
 * gives the shortest sentence that each extension can end in. */
#include "engine/sentences/prefixes.h"

#include <stdlib.h>
#include <string.h>

#include "engine/base/heap.h"

enum { ITEM_WORK = 8, PREFIX_WORK = 24 };

typedef ARRAY(PrefixItem) PrefixItemList;

/* A nonterminal predicted after some prefix. */
typedef struct {
    const Prefix *prefix;
    const Symbol *nonterminal;
    PrefixItemList waiting;
    uint64_t after; /* the least that must follow it, to the end of the sentence */
    const Prefix *completed_in;
} PrefixPrediction;

struct PrefixTree {
    Arena *arena;
    const Analysis *analysis;
    Budget *budget;
    ShortestYields yields;
    uint64_t *rule_lengths;
    ARRAY(PrefixPrediction) predictions; /* the first is the start symbol's */
    size_t *newest;                      /* by nonterminal, counted from 1 */
};

/* The work on one prefix. */
typedef struct {
    Arena *scratch;
    PrefixTree *tree;
    Prefix *prefix;
    size_t first_prediction;
    PrefixItemList items;
    Map seen;
    Heap unsettled; /* predictions, by what must follow them */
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
        .newest = NEW_ARRAY(arena, size_t, grammar->nonterminals.count),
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
    const uint32_t key[] = {(uint32_t)item.rule->index, (uint32_t)item.dot,
                            (uint32_t)item.prediction};
    budget_spend(closure->tree->budget, 1);
    if (map_add(&closure->seen, key, sizeof key)) {
        ARRAY_PUSH(closure->scratch, &closure->items, advanced(closure->tree, item));
    }
}

static PrefixPrediction *predict(Closure *closure, const Symbol *nonterminal) {
    PrefixTree *tree = closure->tree;
    size_t *newest = &tree->newest[nonterminal->index];
    if (*newest > closure->first_prediction) {
        return &tree->predictions.items[*newest - 1];
    }
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Production *rule = nonterminal->rules.items[i];
        const PrefixItem item = {rule, 0, tree->predictions.count, tree->rule_lengths[rule->index]};
        if (item.rest != ENDLESS) {
            ARRAY_PUSH(closure->scratch, &closure->items, item);
        }
    }
    ARRAY_PUSH(tree->arena, &tree->predictions,
               (PrefixPrediction){
                   .prefix = closure->prefix, .nonterminal = nonterminal, .after = ENDLESS});
    *newest = tree->predictions.count;
    return &ARRAY_LAST(&tree->predictions);
}

static void complete(Closure *closure, size_t index) {
    PrefixPrediction *prediction = &closure->tree->predictions.items[index];
    closure->prefix->is_sentence = closure->prefix->is_sentence || index == 0;
    if (prediction->prefix == closure->prefix || prediction->completed_in == closure->prefix) {
        return;
    }
    prediction->completed_in = closure->prefix;
    for (size_t i = 0; i < prediction->waiting.count; i++) {
        add_advanced(closure, prediction->waiting.items[i]);
    }
}

/* The prediction that the item waits for can be followed by the item's rest, and what follows that.
 */
static void offer(Closure *closure, PrefixItem item) {
    const PrefixTree *tree = closure->tree;
    const Symbol *next = symbol_after_dot(item);
    if (next != NULL && !next->is_terminal &&
        tree->newest[next->index] > closure->first_prediction) {
        const uint64_t after =
            add_lengths(advanced(tree, item).rest, tree->predictions.items[item.prediction].after);
        heap_push(closure->scratch, &closure->unsettled, after, tree->newest[next->index] - 1);
    }
}

static void offer_from(Closure *closure, size_t prediction) {
    const PrefixTree *tree = closure->tree;
    const ProductionList rules = tree->predictions.items[prediction].nonterminal->rules;
    for (size_t i = 0; i < rules.count; i++) {
        PrefixItem item = {rules.items[i], 0, prediction,
                           tree->rule_lengths[rules.items[i]->index]};
        const size_t corners =
            item.rest == ENDLESS ? 0 : left_corner_count(tree->analysis, item.rule->rhs);
        for (; item.dot < corners; item = advanced(tree, item)) {
            offer(closure, item);
        }
    }
}

/* Dijkstra's method over this prefix's predictions, from the items that began earlier. */
static void settle_predictions(Closure *closure) {
    for (size_t i = 0; i < closure->items.count; i++) {
        if (closure->items.items[i].prediction < closure->first_prediction) {
            offer(closure, closure->items.items[i]);
        }
    }
    while (closure->unsettled.count > 0) {
        const HeapEntry best = heap_pop(&closure->unsettled);
        PrefixPrediction *prediction = &closure->tree->predictions.items[best.index];
        if (best.cost < prediction->after) {
            prediction->after = best.cost;
            offer_from(closure, best.index);
        }
    }
}

static int compare_scannable(const void *a, const void *b) {
    const Symbol *first = symbol_after_dot(*(const PrefixItem *)a);
    const Symbol *second = symbol_after_dot(*(const PrefixItem *)b);
    return first == second ? 0 : strcmp(first->text, second->text);
}

static void find_extensions(const PrefixTree *tree, Prefix *prefix) {
    if (prefix->scannable.count > 1) {
        qsort(prefix->scannable.items, prefix->scannable.count, sizeof(PrefixItem),
              compare_scannable);
    }
    for (size_t i = 0; i < prefix->scannable.count; i++) {
        const PrefixItem item = prefix->scannable.items[i];
        const Symbol *terminal = symbol_after_dot(item);
        if (i == 0 || ARRAY_LAST(&prefix->extensions).terminal != terminal) {
            ARRAY_PUSH(tree->arena, &prefix->extensions,
                       (PrefixExtension){terminal, ENDLESS, NULL, i});
        }
        const uint64_t rest =
            add_lengths(item.rest, tree->predictions.items[item.prediction].after);
        const uint64_t length = add_lengths(prefix->length, rest);
        PrefixExtension *extension = &ARRAY_LAST(&prefix->extensions);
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
                     .first_prediction = tree->predictions.count,
                     .seen = {.arena = scratch}};
}

static Prefix *close_prefix(Closure *closure) {
    PrefixTree *tree = closure->tree;
    for (size_t i = 0; i < closure->items.count && budget_spend(tree->budget, ITEM_WORK); i++) {
        const PrefixItem item = closure->items.items[i];
        const Symbol *next = symbol_after_dot(item);
        if (next == NULL) {
            complete(closure, item.prediction);
        } else if (next->is_terminal) {
            ARRAY_PUSH(tree->arena, &closure->prefix->scannable, item);
        } else {
            PrefixPrediction *prediction = predict(closure, next);
            ARRAY_PUSH(tree->arena, &prediction->waiting, item);
            if (is_nullable(tree->analysis, next)) {
                add_advanced(closure, item);
            }
        }
    }
    settle_predictions(closure);
    find_extensions(closure->tree, closure->prefix);
    arena_destroy(closure->scratch);
    return closure->prefix;
}

Prefix *empty_prefix(PrefixTree *tree) {
    Closure closure = start_prefix(tree, 0);
    predict(&closure, tree->analysis->grammar->start);
    heap_push(closure.scratch, &closure.unsettled, 0, 0);
    return close_prefix(&closure);
}

Prefix *extend_prefix(PrefixTree *tree, Prefix *prefix, size_t extension) {
    PrefixExtension *chosen = &prefix->extensions.items[extension];
    if (chosen->prefix == NULL) {
        Closure closure = start_prefix(tree, prefix->length + 1);
        for (size_t i = chosen->first_scannable;
             i < prefix->scannable.count &&
             symbol_after_dot(prefix->scannable.items[i]) == chosen->terminal;
             i++) {
            add_advanced(&closure, prefix->scannable.items[i]);
        }
        chosen->prefix = close_prefix(&closure);
    }
    return chosen->prefix;
}
