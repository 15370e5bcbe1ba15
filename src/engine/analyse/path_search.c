#include "engine/analyse/path_search.h"

#include "engine/analyse/shortest.h"
#include "engine/base/heap.h"

typedef struct {
    Hop hop;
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

void path_offer(PathSearch *search, Hop hop, uint64_t cost) {
    const uint64_t total = add_lengths(search->current.cost, cost);
    heap_push(search->arena, &search->waiting, total, search->offers.count);
    ARRAY_PUSH(search->arena, &search->offers, (Offer){hop, search->current.index});
}

bool path_advance(PathSearch *search, Hop *reached) {
    while (search->waiting.count > 0) {
        const HeapEntry best = heap_pop(&search->waiting);
        const Hop hop = search->offers.items[best.index].hop;
        const uintptr_t key[] = {(uintptr_t)hop.symbol, hop.is_upward};
        if (map_add(&search->reached, key, sizeof key)) {
            search->current = best;
            *reached = hop;
            return true;
        }
    }
    return false;
}

HopList path_hops(Arena *arena, const PathSearch *search) {
    const Offer *offers = search->offers.items;
    size_t length = 0;
    for (size_t i = search->current.index; i != NONE; i = offers[i].previous) {
        length++;
    }
    const HopList hops = {NEW_ARRAY(arena, Hop, length), length, 0};
    for (size_t i = search->current.index; i != NONE; i = offers[i].previous) {
        hops.items[--length] = offers[i].hop;
    }
    return hops;
}

OccurrenceList path_links(Arena *arena, const PathSearch *search) {
    const HopList hops = path_hops(search->arena, search);
    OccurrenceList links = {0};
    for (size_t i = 0; i < hops.count; i++) {
        ARRAY_PUSH(arena, &links, hops.items[i].link);
    }
    return links;
}

size_t path_offer_count(const PathSearch *search) {
    return search->offers.count;
}
