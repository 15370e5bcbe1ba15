/* Dijkstra's search from symbol to symbol, by way of places in rules. The graph is never built:
 * offer the first edges; then advance, and offer the edges that leave each symbol reached. */
#pragma once

#include "engine/grammar/grammar.h"

typedef struct PathSearch PathSearch;

typedef struct {
    const Symbol *symbol;
    /* Each symbol is two nodes: one for what it begins with, and one for what follows it. */
    bool is_for_follow;
    Occurrence link;
} PathEdge;

typedef ARRAY(PathEdge) PathEdgeList;

PathSearch *path_search_create(void);
void path_search_destroy(PathSearch *search);

/* An edge from the symbol reached last. Among equal costs, the first offered wins. */
void path_offer(PathSearch *search, PathEdge edge, uint64_t cost);
/* Goes to the cheapest symbol not yet reached; false if there is none. */
bool path_advance(PathSearch *search, PathEdge *reached);

/* The way to the symbol reached last, from the first edge on. */
PathEdgeList path_edges(Arena *arena, const PathSearch *search);
OccurrenceList path_links(Arena *arena, const PathSearch *search);
/* How many edges were offered: a measure of the work done. */
size_t path_offer_count(const PathSearch *search);

static inline const Symbol *occurring_symbol(Occurrence place) {
    return place.production->rhs.items[place.position];
}

static inline SymbolList symbols_before(Occurrence place) {
    return symbols_between(place.production->rhs, 0, place.position);
}

static inline SymbolList symbols_after(Occurrence place) {
    return symbols_from(place.production->rhs, place.position + 1);
}
