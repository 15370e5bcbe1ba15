#include "engine/base/heap.h"

static bool precedes(HeapEntry a, HeapEntry b) {
    return a.cost != b.cost ? a.cost < b.cost : a.index < b.index;
}

void heap_push(Arena *arena, Heap *heap, uint64_t cost, size_t index) {
    const HeapEntry entry = {cost, index};
    ARRAY_PUSH(arena, heap, entry);
    size_t place = heap->count - 1;
    while (place > 0 && precedes(entry, heap->items[(place - 1) / 2])) {
        heap->items[place] = heap->items[(place - 1) / 2];
        place = (place - 1) / 2;
    }
    heap->items[place] = entry;
}

HeapEntry heap_pop(Heap *heap) {
    const HeapEntry least = heap->items[0];
    const HeapEntry moved = ARRAY_POP(heap);
    size_t place = 0;
    for (size_t child = 1; child < heap->count; child = 2 * place + 1) {
        if (child + 1 < heap->count && precedes(heap->items[child + 1], heap->items[child])) {
            child++;
        }
        if (!precedes(heap->items[child], moved)) {
            break;
        }
        heap->items[place] = heap->items[child];
        place = child;
    }
    heap->items[place] = moved;
    return least;
}
