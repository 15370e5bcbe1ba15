/* The cells that a parse uses. A table can have billions, and working one out from the sets at each
 * step would make a long input several times slower. So each is kept in a slot of a cache that
 * holds a course's table whole. */
#pragma once

#include "engine/methods/ll1/table.h"

enum { MOST_CACHED_CELLS = 1 << 18 };

typedef struct {
    const Production *rule; /* what settled_rule gives */
    uint32_t key;           /* 0 in a free slot */
    bool is_conflict;
} CachedCell;

typedef struct {
    const Analysis *analysis;
    CachedCell *slots;
    size_t mask;
} CellCache;

static inline CellCache cell_cache_create(Arena *arena, const Analysis *analysis) {
    const size_t cells = analysis->grammar->nonterminals.count * analysis->grammar->terminals.count;
    size_t slots = 1;
    while (slots < smaller(cells, MOST_CACHED_CELLS)) {
        slots *= 2;
    }
    return (CellCache){analysis, NEW_ARRAY(arena, CachedCell, slots), slots - 1};
}

static inline const CachedCell *look_up_cell(const CellCache *cache, Cell cell) {
    const size_t columns = cache->analysis->grammar->terminals.count;
    const uint32_t key = (uint32_t)(cell.nonterminal->index * columns + cell.terminal->index + 1);
    CachedCell *slot = &cache->slots[key & cache->mask];
    if (slot->key != key) {
        *slot = (CachedCell){settled_rule(cache->analysis, cell), key,
                             is_conflict(cache->analysis, cell)};
    }
    return slot;
}
