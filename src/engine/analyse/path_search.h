/* Dijkstra's search from symbol to symbol, by way of places in rules. It pays only for what it
 * visits. Offer the first hops; then advance, and offer the hops onward from each symbol reached.
 */
#pragma once

#include "engine/grammar/grammar.h"

typedef struct PathSearch PathSearch;

typedef struct {
    const Symbol *symbol;
    /* A symbol can be reached once with this set and once without; it means what the caller likes.
     */
    bool is_upward;
    Occurrence link;
} Hop;

typedef ARRAY(Hop) HopList;

PathSearch *path_search_create(void);
void path_search_destroy(PathSearch *search);

/* A hop onward from the symbol reached last. Among equal costs, the first offered wins. */
void path_offer(PathSearch *search, Hop hop, uint64_t cost);
/* Goes to the cheapest symbol not yet reached; false if there is none. */
bool path_advance(PathSearch *search, Hop *reached);

/* The way to the symbol reached last, from the first hop on. */
HopList path_hops(Arena *arena, const PathSearch *search);
OccurrenceList path_links(Arena *arena, const PathSearch *search);
/* How many hops were offered: a measure of the work done. */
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
