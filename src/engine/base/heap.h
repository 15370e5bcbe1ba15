/* A priority queue of indexes: least cost first, and least index among equal costs. */
#pragma once

#include "engine/base/array.h"

typedef struct {
    uint64_t cost;
    size_t index;
} HeapEntry;

typedef ARRAY(HeapEntry) Heap;

void heap_push(Arena *arena, Heap *heap, uint64_t cost, size_t index);
/* The heap must not be empty. */
HeapEntry heap_pop(Heap *heap);
