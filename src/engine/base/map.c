#include "engine/base/map.h"

#include <string.h>

#include "engine/base/string_builder.h"

enum { FIRST_CAPACITY = 16 };

struct MapEntry {
    const char *key; /* NULL in a free entry */
    uint32_t length;
    uint32_t hash;
    size_t value;
};

/* FNV-1a, with the high half folded in because only the low bits choose an entry. */
static uint32_t hash_bytes(const unsigned char *bytes, size_t length) {
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ bytes[i]) * UINT64_C(0x100000001b3);
    }
    return (uint32_t)(hash ^ hash >> 32U);
}

static MapEntry *find_entry(const Map *map, const void *key, size_t length, uint32_t hash) {
    for (size_t i = hash;; i++) {
        MapEntry *entry = &map->entries[i & (map->capacity - 1)];
        if (entry->key == NULL || (entry->hash == hash && entry->length == length &&
                                   (length == 0 || memcmp(entry->key, key, length) == 0))) {
            return entry;
        }
    }
}

static void grow(Map *map) {
    const Map old = *map;
    map->capacity = larger(old.capacity * 2, FIRST_CAPACITY);
    map->entries = NEW_ARRAY(map->arena, MapEntry, map->capacity);
    for (size_t i = 0; i < old.capacity; i++) {
        const MapEntry *entry = &old.entries[i];
        if (entry->key != NULL) {
            *find_entry(map, entry->key, entry->length, entry->hash) = *entry;
        }
    }
}

size_t map_get(const Map *map, const void *key, size_t length) {
    if (map->count == 0) {
        return NONE;
    }
    const MapEntry *entry = find_entry(map, key, length, hash_bytes(key, length));
    return entry->key == NULL ? NONE : entry->value;
}

size_t *map_slot(Map *map, const void *key, size_t length) {
    if (map->count * 4 >= map->capacity * 3) {
        grow(map);
    }
    const uint32_t hash = hash_bytes(key, length);
    MapEntry *entry = find_entry(map, key, length, hash);
    if (entry->key == NULL) {
        const char *copy = string_copy_bytes(map->arena, key, length);
        *entry = (MapEntry){copy, (uint32_t)length, hash, NONE};
        map->count++;
    }
    return &entry->value;
}

bool map_add(Map *map, const void *key, size_t length) {
    size_t *slot = map_slot(map, key, length);
    if (*slot != NONE) {
        return false;
    }
    *slot = map->count - 1;
    return true;
}
