/* The project's growable array. A zeroed one is empty. One with items but no capacity is a view
 * of borrowed memory, and is copied when it first grows. Growing may move the items, so pointers
 * into an array, and copies of its header, do not survive a push. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "engine/base/arena.h"

#define ARRAY(Type)                                                                                \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

#define ARRAY_RESERVE(arena, array, wanted)                                                        \
    do {                                                                                           \
        if ((wanted) > (array)->capacity) {                                                        \
            (array)->items = array_grow(arena, (array)->items, (array)->count, &(array)->capacity, \
                                        wanted, sizeof(*(array)->items));                          \
        }                                                                                          \
    } while (0)

#define ARRAY_PUSH(arena, array, ...)                                                              \
    do {                                                                                           \
        ARRAY_RESERVE(arena, array, (array)->count + 1);                                           \
        (array)->items[(array)->count] = (__VA_ARGS__);                                            \
        (array)->count++;                                                                          \
    } while (0)

/* `more` is an array of the same elements, and is evaluated more than once. */
#define ARRAY_APPEND(arena, array, more)                                                           \
    do {                                                                                           \
        for (size_t appended = 0; appended < (more).count; appended++) {                           \
            ARRAY_PUSH(arena, array, (more).items[appended]);                                      \
        }                                                                                          \
    } while (0)

#define ARRAY_POP(array) ((array)->items[--(array)->count])
#define ARRAY_LAST(array) ((array)->items[(array)->count - 1])

/* The number of elements of a C array. */
#define COUNT_OF(elements) (sizeof(elements) / sizeof((elements)[0]))

/* Stands for "no index" wherever an index is a size_t. */
#define NONE SIZE_MAX

typedef ARRAY(size_t) IndexList;
typedef ARRAY(const char *) StringList;

/* For ARRAY_RESERVE. */
void *array_grow(Arena *arena, void *items, size_t count, size_t *capacity, size_t wanted,
                 size_t size);

static inline size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

static inline size_t larger(size_t a, size_t b) {
    return a > b ? a : b;
}
