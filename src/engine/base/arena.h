/* Region allocation. Every object lives in an arena and is freed with it: a function that
 * returns new objects takes the arena to put them in, and keeps its temporaries in its own. */
#pragma once

#include <stddef.h>

typedef struct Arena Arena;

/* The one policy for a failed allocation. The engine only declares it; each program that links
 * the engine defines it. No allocation in this project returns NULL. */
_Noreturn void out_of_memory(void);

Arena *arena_create(void);
/* Frees everything allocated in the arena. Accepts NULL. */
void arena_destroy(Arena *arena);

/* Zeroed memory for `count` objects, aligned for pointers and 64-bit numbers. */
void *arena_allocate(Arena *arena, size_t count, size_t size);
/* Enlarges a block of this arena, which may move. The added part is not zeroed. */
void *arena_grow(Arena *arena, void *block, size_t old_count, size_t new_count, size_t size);

#define NEW(arena, Type) ((Type *)arena_allocate(arena, 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_allocate(arena, count, sizeof(Type)))
