/* A set of small numbers. The struct is a handle: copying it shares the members. Operations on
 * two sets need sets of one size. A zeroed Bitset is an empty set that cannot be added to. */
#pragma once

#include "engine/base/array.h"

enum { BITSET_WORD_BITS = 64 };

typedef struct {
    uint64_t *words;
    size_t word_count;
} Bitset;

/* An empty set with room for the numbers below `size`. */
Bitset bitset_create(Arena *arena, size_t size);
Bitset *bitset_create_many(Arena *arena, size_t count, size_t size);

static inline bool bitset_has(Bitset set, size_t member) {
    const size_t word = member / BITSET_WORD_BITS;
    return word < set.word_count && (set.words[word] >> member % BITSET_WORD_BITS & 1U) != 0;
}

static inline void bitset_add(Bitset set, size_t member) {
    set.words[member / BITSET_WORD_BITS] |= UINT64_C(1) << member % BITSET_WORD_BITS;
}

void bitset_clear(Bitset set);
void bitset_assign(Bitset target, Bitset source);
/* Adds the members of `source`, and tells whether any was new. */
bool bitset_unite(Bitset target, Bitset source);
/* Adds the members that `a` and `b` have in common. */
void bitset_unite_common(Bitset target, Bitset a, Bitset b);
void bitset_subtract(Bitset target, Bitset source);
void bitset_intersect(Bitset target, Bitset source);
bool bitset_is_empty(Bitset set);
size_t bitset_count(Bitset set);
/* The least member that is at least `from`, or NONE. */
size_t bitset_next(Bitset set, size_t from);
/* The greatest member below `before`, or NONE. */
size_t bitset_previous(Bitset set, size_t before);
