/* A node has the sum of its alternatives' trees, and an alternative the product of its children's.
 * The nth tree is read off by those counts, from the root down, without listing the others. */
#include "engine/methods/earley/forest.h"

#include <math.h>
#include <stdlib.h>

#define NO_PACKED_NODE UINT32_MAX

typedef ARRAY(PackedNode) PackedNodeList;

static const TreeCount ONE = {.exact = 1, .approximate = 1};
static const TreeCount INFINITE = {true, UINT64_MAX, HUGE_VAL};

ForestNode forest_add_node(ParseForest *forest) {
    ARRAY_PUSH(forest->arena, &forest->newest, NO_PACKED_NODE);
    return (ForestNode)(forest->newest.count - 1);
}

static void add_packed(ParseForest *forest, ForestNode node, PackedNode packed) {
    packed.older = forest->newest.items[node];
    forest->newest.items[node] = (uint32_t)forest->alternatives.count;
    ARRAY_PUSH(forest->arena, &forest->alternatives, packed);
}

void forest_add_rule(ParseForest *forest, ForestNode node, const Production *rule,
                     ForestNode body) {
    add_packed(forest, node,
               (PackedNode){.left = body, .right = NO_FOREST_NODE, .order = (uint32_t)rule->index});
}

void forest_add_pair(ParseForest *forest, ForestNode node, ForestNode front, ForestNode last,
                     size_t split) {
    add_packed(forest, node, (PackedNode){.left = front, .right = last, .order = ~(uint32_t)split});
}

void forest_list_children(Arena *arena, const ParseForest *forest, ForestNode node,
                          IndexList *children) {
    for (uint32_t next = forest->newest.items[node]; next != NO_PACKED_NODE;
         next = forest->alternatives.items[next].older) {
        ARRAY_PUSH(arena, children, forest->alternatives.items[next].left);
        ARRAY_PUSH(arena, children, forest->alternatives.items[next].right);
    }
}

ForestNode forest_front(const ParseForest *forest, ForestNode node, const Production *rule,
                        size_t dropped) {
    uint32_t next = forest->newest.items[node];
    while (next != NO_PACKED_NODE && forest->alternatives.items[next].order != rule->index) {
        next = forest->alternatives.items[next].older;
    }
    if (next == NO_PACKED_NODE) {
        return NO_FOREST_NODE;
    }
    ForestNode front = forest->alternatives.items[next].left;
    for (size_t i = 0; i < dropped; i++) {
        front = forest->alternatives.items[forest->newest.items[front]].left;
    }
    return front;
}

static TreeCount count_of(const ParseForest *forest, ForestNode node) {
    return node == NO_FOREST_NODE ? ONE : forest->counts[node];
}

static TreeCount count_of_packed(const ParseForest *forest, PackedNode packed) {
    const TreeCount a = count_of(forest, packed.left);
    const TreeCount b = count_of(forest, packed.right);
    uint64_t product = 0;
    const bool overflows = __builtin_mul_overflow(a.exact, b.exact, &product);
    return (TreeCount){a.is_infinite || b.is_infinite, overflows ? UINT64_MAX : product,
                       a.approximate * b.approximate};
}

static TreeCount add_counts(TreeCount a, TreeCount b) {
    const uint64_t sum = a.exact > UINT64_MAX - b.exact ? UINT64_MAX : a.exact + b.exact;
    return (TreeCount){a.is_infinite || b.is_infinite, sum, a.approximate + b.approximate};
}

typedef struct {
    ForestNode node;
    uint32_t packed;
    TreeCount total;
} Visit;

typedef ARRAY(Visit) VisitList;

/* A node counts as infinite while it is open, since reaching it again closes a cycle. */
static bool open_if_new(Arena *scratch, ParseForest *forest, VisitList *open, ForestNode node) {
    if (count_of(forest, node).exact > 0) {
        return false;
    }
    forest->counts[node] = INFINITE;
    ARRAY_PUSH(scratch, open, (Visit){.node = node, .packed = forest->newest.items[node]});
    return true;
}

TreeCount forest_count(ParseForest *forest, ForestNode node) {
    if (forest->counts == NULL) {
        forest->counts = NEW_ARRAY(forest->arena, TreeCount, forest->newest.count);
    }
    Arena *scratch = arena_create();
    VisitList open = {0};
    open_if_new(scratch, forest, &open, node);
    while (open.count > 0) {
        Visit *visit = &ARRAY_LAST(&open);
        if (visit->packed == NO_PACKED_NODE) {
            forest->counts[visit->node] = visit->total;
            open.count--;
            continue;
        }
        const PackedNode packed = forest->alternatives.items[visit->packed];
        if (!open_if_new(scratch, forest, &open, packed.left) &&
            !open_if_new(scratch, forest, &open, packed.right)) {
            visit->total = add_counts(visit->total, count_of_packed(forest, packed));
            visit->packed = packed.older;
        }
    }
    arena_destroy(scratch);
    return count_of(forest, node);
}

static int compare_backwards(const void *a, const void *b) {
    const uint32_t first = ((const PackedNode *)a)->order;
    const uint32_t second = ((const PackedNode *)b)->order;
    return (first < second) - (first > second);
}

/* The alternative to be taken first is the last of the list. On a cycle that must be the oldest,
 * because only the oldest alternatives are sure to end. */
static void list_alternatives(Arena *scratch, const ParseForest *forest, ForestNode node,
                              PackedNodeList *alternatives) {
    alternatives->count = 0;
    uint32_t next = forest->newest.items[node];
    do {
        ARRAY_PUSH(scratch, alternatives, forest->alternatives.items[next]);
        next = forest->alternatives.items[next].older;
    } while (next != NO_PACKED_NODE);
    if (alternatives->count > 1 && !forest->counts[node].is_infinite) {
        qsort(alternatives->items, alternatives->count, sizeof(PackedNode), compare_backwards);
    }
}

/* Leaves in `index` the tree's place among those of the alternative. */
static PackedNode pick_alternative(const ParseForest *forest, PackedNodeList alternatives,
                                   uint64_t *index) {
    while (alternatives.count > 1 &&
           *index >= count_of_packed(forest, ARRAY_LAST(&alternatives)).exact) {
        *index -= count_of_packed(forest, ARRAY_POP(&alternatives)).exact;
    }
    return ARRAY_LAST(&alternatives);
}

typedef struct {
    ForestNode node;
    uint64_t index;
} Subtree;

bool forest_derive(Arena *arena, const ParseForest *forest, ForestNode node, uint64_t index,
                   ProductionList *rules, Budget *budget) {
    Arena *scratch = arena_create();
    ARRAY(Subtree) pending = {0};
    PackedNodeList alternatives = {0};
    ARRAY_PUSH(scratch, &pending, (Subtree){node, index});
    while (pending.count > 0 && budget_spend(budget, 1)) {
        Subtree subtree = ARRAY_POP(&pending);
        if (subtree.node == NO_FOREST_NODE) {
            continue;
        }
        list_alternatives(scratch, forest, subtree.node, &alternatives);
        const PackedNode packed = pick_alternative(forest, alternatives, &subtree.index);
        const uint64_t right_count = count_of(forest, packed.right).exact;
        if (packed.right == NO_FOREST_NODE) {
            ARRAY_PUSH(arena, rules, forest->grammar->productions.items[packed.order]);
        } else {
            ARRAY_PUSH(scratch, &pending, (Subtree){packed.right, subtree.index % right_count});
        }
        ARRAY_PUSH(scratch, &pending, (Subtree){packed.left, subtree.index / right_count});
    }
    arena_destroy(scratch);
    return pending.count == 0;
}
