#include "engine/methods/earley/forest.h"

#include <math.h>
#include <stdlib.h>

#define NO_WAY UINT32_MAX

typedef ARRAY(Way) WayList;

static const TreeCount ONE = {.exact = 1, .approximate = 1};
static const TreeCount INFINITE = {true, UINT64_MAX, HUGE_VAL};

Vertex forest_add_vertex(Forest *forest) {
    ARRAY_PUSH(forest->arena, &forest->newest_ways, NO_WAY);
    return (Vertex)(forest->newest_ways.count - 1);
}

static void add_way(Forest *forest, Vertex vertex, Way way) {
    way.older = forest->newest_ways.items[vertex];
    forest->newest_ways.items[vertex] = (uint32_t)forest->ways.count;
    ARRAY_PUSH(forest->arena, &forest->ways, way);
}

void forest_add_rule(Forest *forest, Vertex vertex, const Production *rule, Vertex body) {
    add_way(forest, vertex,
            (Way){.left = body, .right = NO_VERTEX, .order = (uint32_t)rule->index});
}

void forest_add_pair(Forest *forest, Vertex vertex, Vertex front, Vertex last, size_t split) {
    add_way(forest, vertex, (Way){.left = front, .right = last, .order = ~(uint32_t)split});
}

static TreeCount count_of(const Forest *forest, Vertex vertex) {
    return vertex == NO_VERTEX ? ONE : forest->counts[vertex];
}

static TreeCount count_of_way(const Forest *forest, Way way) {
    const TreeCount a = count_of(forest, way.left);
    const TreeCount b = count_of(forest, way.right);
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
    Vertex vertex;
    uint32_t way;
    TreeCount total;
} Visit;

typedef ARRAY(Visit) VisitList;

/* A vertex counts as infinite while it is open, since reaching it again closes a cycle. */
static bool open_if_new(Arena *scratch, Forest *forest, VisitList *open, Vertex vertex) {
    if (count_of(forest, vertex).exact > 0) {
        return false;
    }
    forest->counts[vertex] = INFINITE;
    ARRAY_PUSH(scratch, open, (Visit){.vertex = vertex, .way = forest->newest_ways.items[vertex]});
    return true;
}

TreeCount forest_count(Forest *forest, Vertex vertex) {
    if (forest->counts == NULL) {
        forest->counts = NEW_ARRAY(forest->arena, TreeCount, forest->newest_ways.count);
    }
    Arena *scratch = arena_create();
    VisitList open = {0};
    open_if_new(scratch, forest, &open, vertex);
    while (open.count > 0) {
        Visit *visit = &ARRAY_LAST(&open);
        if (visit->way == NO_WAY) {
            forest->counts[visit->vertex] = visit->total;
            open.count--;
            continue;
        }
        const Way way = forest->ways.items[visit->way];
        if (!open_if_new(scratch, forest, &open, way.left) &&
            !open_if_new(scratch, forest, &open, way.right)) {
            visit->total = add_counts(visit->total, count_of_way(forest, way));
            visit->way = way.older;
        }
    }
    arena_destroy(scratch);
    return count_of(forest, vertex);
}

static int compare_ways_backwards(const void *a, const void *b) {
    const uint32_t first = ((const Way *)a)->order;
    const uint32_t second = ((const Way *)b)->order;
    return (first < second) - (first > second);
}

/* The way to be taken first is the last of the list. On a cycle that must be the oldest, because
 * only the oldest ways are sure to end. */
static void list_ways(Arena *scratch, const Forest *forest, Vertex vertex, WayList *ways) {
    ways->count = 0;
    uint32_t next = forest->newest_ways.items[vertex];
    do {
        ARRAY_PUSH(scratch, ways, forest->ways.items[next]);
        next = forest->ways.items[next].older;
    } while (next != NO_WAY);
    if (ways->count > 1 && !forest->counts[vertex].is_infinite) {
        qsort(ways->items, ways->count, sizeof(Way), compare_ways_backwards);
    }
}

/* Leaves in `index` the tree's place among those of the way. */
static Way pick_way(const Forest *forest, WayList ways, uint64_t *index) {
    while (ways.count > 1 && *index >= count_of_way(forest, ARRAY_LAST(&ways)).exact) {
        *index -= count_of_way(forest, ARRAY_POP(&ways)).exact;
    }
    return ARRAY_LAST(&ways);
}

typedef struct {
    Vertex vertex;
    uint64_t index;
} Subtree;

bool forest_derive(Arena *arena, const Forest *forest, Vertex vertex, uint64_t index,
                   ProductionList *rules, Budget *budget) {
    Arena *scratch = arena_create();
    ARRAY(Subtree) pending = {0};
    WayList ways = {0};
    ARRAY_PUSH(scratch, &pending, (Subtree){vertex, index});
    while (pending.count > 0 && budget_spend(budget, 1)) {
        Subtree subtree = ARRAY_POP(&pending);
        if (subtree.vertex == NO_VERTEX) {
            continue;
        }
        list_ways(scratch, forest, subtree.vertex, &ways);
        const Way way = pick_way(forest, ways, &subtree.index);
        const uint64_t right_count = count_of(forest, way.right).exact;
        if (way.right == NO_VERTEX) {
            ARRAY_PUSH(arena, rules, forest->grammar->productions.items[way.order]);
        } else {
            ARRAY_PUSH(scratch, &pending, (Subtree){way.right, subtree.index % right_count});
        }
        ARRAY_PUSH(scratch, &pending, (Subtree){way.left, subtree.index / right_count});
    }
    arena_destroy(scratch);
    return pending.count == 0;
}
