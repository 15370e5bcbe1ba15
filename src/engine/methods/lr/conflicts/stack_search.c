/* A stack on which a terminal can follow two items at once, by an A* search from the top down.
 *
 *     take the state and the pair of items that promise the fewest tokens:
 *         both have their terminal    go on to state 0 by the shortest way
 *         a dot is at the front       go to each item that called for that rule; what follows there
 *                                     supplies the terminal, or can vanish, or ends this way
 *         otherwise                   move both dots back, into each state that leads here
 *
 * The pairs are finitely many. Finding none shows that canonical LR(1) has no state with both items
 * on that terminal, without building it. */
#include "engine/methods/lr/conflicts/paths.h"

#include "engine/base/heap.h"

enum { WORK_PER_NODE = 4 };

typedef struct {
    uint32_t state;
    LrItemId items[2];
} ItemPair;

typedef struct {
    ItemPair pair;
    size_t previous;
    bool is_lower; /* on the stack, than the one before */
    uint64_t tokens;
} StackSearchNode;

typedef struct {
    Arena *scratch;
    const LrPaths *paths;
    const Analysis *analysis;
    const Symbol *terminal;
    Budget *budget;
    ARRAY(StackSearchNode) nodes;
    Heap waiting;
    Map done;
} StackSearch;

/* Among equal costs, a node that has its terminals comes first. */
static void offer(StackSearch *search, StackSearchNode node) {
    uint64_t lacking = 0;
    for (size_t side = 0; side < 2; side++) {
        LrItemId *item = &node.pair.items[side];
        *item = *item == 0 && search->terminal->is_end
                    ? ANY_ITEM
                    : representative_item(search->paths->items, *item);
        lacking += *item == ANY_ITEM ? 0 : 1;
    }
    budget_spend(search->budget, WORK_PER_NODE);
    const uint64_t tokens = node.tokens + search->paths->distance[node.pair.state];
    heap_push(search->scratch, &search->waiting, (3 * tokens) + lacking, search->nodes.count);
    ARRAY_PUSH(search->scratch, &search->nodes, node);
}

static void climb(StackSearch *search, size_t from, size_t side) {
    const LrItems *items = search->paths->items;
    StackSearchNode node = search->nodes.items[from];
    const LrKernel callers =
        lr_callers(search->paths->table->automaton, node.pair.state, node.pair.items[side]);
    node.previous = from;
    node.is_lower = false;
    for (size_t i = 0; i < callers.count && budget_spend(search->budget, 1); i++) {
        const SymbolList rest = symbols_after_dot(items, callers.items[i]);
        const bool supplies = first_has(search->analysis, rest, search->terminal);
        if (!is_item_ignored(search->analysis, items, callers.items[i]) &&
            (supplies || all_nullable(search->analysis, rest))) {
            node.pair.items[side] = supplies ? ANY_ITEM : callers.items[i] - 1;
            offer(search, node);
        }
    }
}

static void retreat(StackSearch *search, size_t from) {
    const LrPaths *paths = search->paths;
    StackSearchNode node = search->nodes.items[from];
    const IndexList before = paths->predecessors[node.pair.state];
    node.tokens += fewest_tokens(paths->contexts,
                                 paths->table->automaton->states.items[node.pair.state].symbol);
    node.previous = from;
    node.is_lower = true;
    for (size_t side = 0; side < 2; side++) {
        node.pair.items[side] -= node.pair.items[side] == ANY_ITEM ? 0 : 1;
    }
    for (size_t i = 0; i < before.count; i++) {
        node.pair.state = (uint32_t)before.items[i];
        offer(search, node);
    }
}

static IndexList stack_of(Arena *arena, const StackSearch *search, size_t goal) {
    IndexList lower = {0};
    for (size_t state = search->nodes.items[goal].pair.state; state != NONE;
         state = search->paths->nearest[state]) {
        ARRAY_PUSH(search->scratch, &lower, state);
    }
    IndexList stack = {0};
    while (lower.count > 0) {
        ARRAY_PUSH(arena, &stack, ARRAY_POP(&lower));
    }
    for (size_t i = goal; i != NONE; i = search->nodes.items[i].previous) {
        if (search->nodes.items[i].is_lower) {
            ARRAY_PUSH(arena, &stack,
                       search->nodes.items[search->nodes.items[i].previous].pair.state);
        }
    }
    return stack;
}

static bool is_at_front(const LrItems *items, LrItemId item) {
    return item != ANY_ITEM && lr_dot(items, item) == 0;
}

IndexList find_lr_stack(Arena *arena, const LrPaths *paths, const Analysis *analysis, LrPlace place,
                        const LrItemId items[2], Budget *budget) {
    Arena *scratch = arena_create();
    StackSearch search = {scratch,        paths,  analysis,
                          place.terminal, budget, .done = {.arena = scratch}};
    IndexList stack = {0};
    offer(&search,
          (StackSearchNode){{(uint32_t)place.state, {items[0], items[1]}}, .previous = NONE});
    while (stack.count == 0 && search.waiting.count > 0 && !budget_is_over(budget)) {
        const size_t best = heap_pop(&search.waiting).index;
        const ItemPair pair = search.nodes.items[best].pair;
        if (!map_add(&search.done, &pair, sizeof pair)) {
            continue;
        }
        if (pair.items[0] == ANY_ITEM && pair.items[1] == ANY_ITEM) {
            stack = stack_of(arena, &search, best);
        } else if (is_at_front(paths->items, pair.items[0])) {
            climb(&search, best, 0);
        } else if (is_at_front(paths->items, pair.items[1])) {
            climb(&search, best, 1);
        } else {
            retreat(&search, best);
        }
    }
    arena_destroy(scratch);
    return stack;
}
