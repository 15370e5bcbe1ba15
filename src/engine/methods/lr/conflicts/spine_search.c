/* The rules under way on a given stack, by Dijkstra's search from its top item down to S' → • S.
 *
 *     from an item, move the dot to the front, going as far down the stack
 *     go to each item there that called for the rule, at the cost of what follows in it
 *
 * Until the follower has been supplied, what follows must begin with it or vanish. */
#include "engine/methods/lr/conflicts/paths.h"

#include "engine/base/heap.h"

enum { WORK_PER_NODE = 4 };

typedef struct {
    LrItemId item;
    size_t height; /* the place on the stack of the item's state */
    bool awaits_follower;
    size_t previous;
    uint64_t tokens;
} SpineNode;

typedef struct {
    Arena *scratch;
    const LrPaths *paths;
    IndexList stack;
    const Symbol *follower;
    Budget *budget;
    ARRAY(SpineNode) nodes;
    Heap waiting;
    Map done;
} SpineSearch;

static void offer(SpineSearch *search, SpineNode node, SymbolList rest) {
    const LrPaths *paths = search->paths;
    if (is_item_ignored(paths->contexts->useful, paths->items, node.item)) {
        return;
    }
    for (size_t i = 0; i < rest.count; i++) {
        node.tokens += fewest_tokens(paths->contexts, rest.items[i]);
    }
    budget_spend(search->budget, WORK_PER_NODE + rest.count);
    heap_push(search->scratch, &search->waiting, node.tokens, search->nodes.count);
    ARRAY_PUSH(search->scratch, &search->nodes, node);
}

static void climb(SpineSearch *search, size_t from) {
    const LrItems *items = search->paths->items;
    const Analysis *useful = search->paths->contexts->useful;
    const SpineNode node = search->nodes.items[from];
    const size_t dot = lr_dot(items, node.item);
    const size_t height = node.height - dot;
    const LrItemId front = representative_item(items, node.item - (LrItemId)dot);
    const size_t key[] = {height, front, node.awaits_follower};
    if (!map_add(&search->done, key, sizeof key)) {
        return;
    }
    const LrKernel callers =
        lr_callers(search->paths->table->automaton, search->stack.items[height], front);
    for (size_t i = 0; i < callers.count; i++) {
        const SymbolList rest = symbols_after_dot(items, callers.items[i]);
        const bool awaits = node.awaits_follower && !first_has(useful, rest, search->follower);
        if (!awaits || all_nullable(useful, rest)) {
            offer(search, (SpineNode){callers.items[i] - 1, height, awaits, from, node.tokens},
                  rest);
        }
    }
}

static const LrSpine *spine_of(Arena *arena, const SpineSearch *search, size_t goal) {
    const LrItems *items = search->paths->items;
    LrSpine *spine = NEW(arena, LrSpine);
    const SpineNode *node = &search->nodes.items[goal];
    for (; node->previous != NONE; node = &search->nodes.items[node->previous]) {
        if (node->item != 0) {
            ARRAY_PUSH(arena, &spine->uses,
                       (Occurrence){items->rules[node->item], lr_dot(items, node->item)});
        }
    }
    spine->item = node->item;
    return spine;
}

const LrSpine *find_lr_spine(Arena *arena, const LrPaths *paths, IndexList stack,
                             LrItemIdList items, const Symbol *follower, Budget *budget) {
    Arena *scratch = arena_create();
    SpineSearch search = {scratch, paths, stack, follower, budget, .done = {.arena = scratch}};
    for (size_t i = 0; i < items.count && stack.count > 0; i++) {
        offer(&search, (SpineNode){items.items[i], stack.count - 1, follower != NULL, NONE, 0},
              symbols_after_dot(paths->items, items.items[i]));
    }
    const LrSpine *spine = NULL;
    while (spine == NULL && search.waiting.count > 0 && !budget_is_over(budget)) {
        const size_t best = heap_pop(&search.waiting).index;
        const SpineNode node = search.nodes.items[best];
        const bool is_found = paths->items->rules[node.item] == paths->items->start_rule &&
                              (follower == NULL || !node.awaits_follower || follower->is_end);
        if (is_found) {
            spine = spine_of(arena, &search, best);
        } else {
            climb(&search, best);
        }
    }
    arena_destroy(scratch);
    return spine;
}
