#include "engine/base/array.h"

#include <string.h>

enum { FIRST_CAPACITY = 4 };

void *array_grow(Arena *arena, void *items, size_t count, size_t *capacity, size_t wanted,
                 size_t size) {
    const size_t old_capacity = *capacity;
    *capacity = larger(larger(wanted, count), larger(old_capacity * 2, FIRST_CAPACITY));
    if (old_capacity > 0) {
        return arena_grow(arena, items, old_capacity, *capacity, size);
    }
    void *copy = arena_allocate(arena, *capacity, size);
    return count > 0 ? memcpy(copy, items, count * size) : copy;
}
