#include "engine/analyse/path_search.h"

#include "engine/analyse/shortest.h"
#include "engine/base/heap.h"

typedef struct {
    PathEdge edge;
    size_t previous;
} Offer;

struct PathSearch {
    Arena *arena;
    ARRAY(Offer) offers;
    Heap waiting;
    Map reached;
    HeapEntry current;
};

PathSearch *path_search_create(void) {
    Arena *arena = arena_create();
    PathSearch *search = NEW(arena, PathSearch);
    *search = (PathSearch){.arena = arena, .reached = {.arena = arena}, .current = {0, NONE}};
    return search;
}

void path_search_destroy(PathSearch *search) {
    arena_destroy(search->arena);
}

void path_offer(PathSearch *search, PathEdge edge, uint64_t cost) {
    const uint64_t total = add_lengths(search->current.cost, cost);
    heap_push(search->arena, &search->waiting, total, search->offers.count);
    ARRAY_PUSH(search->arena, &search->offers, (Offer){edge, search->current.index});
}

bool path_advance(PathSearch *search, PathEdge *reached) {
    while (search->waiting.count > 0) {
        const HeapEntry best = heap_pop(&search->waiting);
        const PathEdge edge = search->offers.items[best.index].edge;
        const uintptr_t key[] = {(uintptr_t)edge.symbol, edge.is_for_follow};
        if (map_add(&search->reached, key, sizeof key)) {
            search->current = best;
            *reached = edge;
            return true;
        }
    }
    return false;
}

PathEdgeList path_edges(Arena *arena, const PathSearch *search) {
    const Offer *offers = search->offers.items;
    size_t length = 0;
    for (size_t i = search->current.index; i != NONE; i = offers[i].previous) {
        length++;
    }
    const PathEdgeList edges = {NEW_ARRAY(arena, PathEdge, length), length, 0};
    for (size_t i = search->current.index; i != NONE; i = offers[i].previous) {
        edges.items[--length] = offers[i].edge;
    }
    return edges;
}

OccurrenceList path_links(Arena *arena, const PathSearch *search) {
    const PathEdgeList edges = path_edges(search->arena, search);
    OccurrenceList links = {0};
    for (size_t i = 0; i < edges.count; i++) {
        ARRAY_PUSH(arena, &links, edges.items[i].link);
    }
    return links;
}

size_t path_offer_count(const PathSearch *search) {
    return search->offers.count;
}
