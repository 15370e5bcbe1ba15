#include "engine/base/arena.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "engine/base/memory_meter.h"

/* Under AddressSanitizer every object gets a block of its own, so that overruns are seen. */
#ifdef LLSCOPE_SANITIZE
enum { OWN_BLOCK_FROM = 0 };
#else
enum { OWN_BLOCK_FROM = 4096 };
#endif
enum { SHARED_BLOCK_SIZE = 32 * 1024, ALIGNMENT = 8 };

typedef struct Block {
    struct Block *previous;
    struct Block *next;
    size_t size;
} Block;

struct Arena {
    Block ring;
    char *spare;
    size_t spare_size;
};

static size_t aligned_size(size_t count, size_t size) {
    size_t total = 0;
    if (__builtin_mul_overflow(count, size, &total) || total > SIZE_MAX / 2) {
        out_of_memory();
    }
    return OWN_BLOCK_FROM == 0 ? total : (total + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
}

static bool has_own_block(size_t size) {
    return size + 1 > OWN_BLOCK_FROM;
}

static void *checked(void *memory) {
    if (memory == NULL) {
        out_of_memory();
    }
    return memory;
}

static void count_taken(size_t size) {
    MemoryMeter *meter = memory_meter();
    meter->held += size;
    if (meter->on_excess != NULL && meter->limit > 0 && meter->held > meter->limit) {
        meter->on_excess();
    }
}

static void *link_block(Block *block) {
    block->previous->next = block;
    block->next->previous = block;
    return block + 1;
}

static void *add_block(Arena *arena, size_t size) {
    count_taken(sizeof(Block) + size);
    Block *block = checked(calloc(1, sizeof(Block) + size));
    *block = (Block){&arena->ring, arena->ring.next, sizeof(Block) + size};
    return link_block(block);
}

Arena *arena_create(void) {
    Arena *arena = checked(calloc(1, sizeof(Arena)));
    arena->ring = (Block){&arena->ring, &arena->ring, 0};
    return arena;
}

void arena_destroy(Arena *arena) {
    if (arena == NULL) {
        return;
    }
    for (Block *block = arena->ring.next; block != &arena->ring;) {
        Block *next = block->next;
        memory_meter()->held -= block->size;
        free(block);
        block = next;
    }
    free(arena);
}

void *arena_allocate(Arena *arena, size_t count, size_t size) {
    const size_t total = aligned_size(count, size);
    if (has_own_block(total)) {
        return add_block(arena, total);
    }
    if (total >= arena->spare_size) {
        arena->spare = add_block(arena, SHARED_BLOCK_SIZE);
        arena->spare_size = SHARED_BLOCK_SIZE;
    }
    void *memory = arena->spare;
    arena->spare += total;
    arena->spare_size -= total;
    return memory;
}

void *arena_grow(Arena *arena, void *block, size_t old_count, size_t new_count, size_t size) {
    if (has_own_block(aligned_size(old_count, size))) {
        const size_t total = sizeof(Block) + aligned_size(new_count, size);
        Block *grown = (Block *)block - 1;
        count_taken(total - grown->size);
        grown->size = total;
        return link_block(checked(realloc(grown, total)));
    }
    return memcpy(arena_allocate(arena, new_count, size), block, old_count * size);
}
