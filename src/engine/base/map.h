/* A hash map from byte strings to indexes, for interning and for "seen before" checks. */
#pragma once

#include "engine/base/array.h"

typedef struct MapEntry MapEntry;

/* Start one as `Map map = {.arena = arena}`. Keys are copied into that arena. */
typedef struct {
    Arena *arena;
    MapEntry *entries;
    size_t count;
    size_t capacity;
} Map;

/* The key's value, or NONE. */
size_t map_get(const Map *map, const void *key, size_t length);
/* Where the key's value is kept; a new key starts with NONE. Valid until the next call. */
size_t *map_slot(Map *map, const void *key, size_t length);
/* Adds the key, and tells whether it was new. */
bool map_add(Map *map, const void *key, size_t length);
