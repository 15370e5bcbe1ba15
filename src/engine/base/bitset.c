#include "engine/base/bitset.h"

#include <string.h>

static size_t words_for(size_t size) {
    return (size + BITSET_WORD_BITS - 1) / BITSET_WORD_BITS;
}

Bitset bitset_create(Arena *arena, size_t size) {
    return (Bitset){NEW_ARRAY(arena, uint64_t, words_for(size)), words_for(size)};
}

Bitset *bitset_create_many(Arena *arena, size_t count, size_t size) {
    const size_t word_count = words_for(size);
    uint64_t *words = arena_allocate(arena, count, word_count * sizeof(uint64_t));
    Bitset *sets = NEW_ARRAY(arena, Bitset, count);
    for (size_t i = 0; i < count; i++) {
        sets[i] = (Bitset){words + i * word_count, word_count};
    }
    return sets;
}

void bitset_clear(Bitset set) {
    memset(set.words, 0, set.word_count * sizeof(uint64_t));
}

void bitset_assign(Bitset target, Bitset source) {
    memmove(target.words, source.words, target.word_count * sizeof(uint64_t));
}

bool bitset_unite(Bitset target, Bitset source) {
    uint64_t added = 0;
    for (size_t i = 0; i < source.word_count; i++) {
        added |= source.words[i] & ~target.words[i];
        target.words[i] |= source.words[i];
    }
    return added != 0;
}

void bitset_unite_common(Bitset target, Bitset a, Bitset b) {
    for (size_t i = 0; i < target.word_count; i++) {
        target.words[i] |= a.words[i] & b.words[i];
    }
}

void bitset_subtract(Bitset target, Bitset source) {
    for (size_t i = 0; i < source.word_count; i++) {
        target.words[i] &= ~source.words[i];
    }
}

void bitset_intersect(Bitset target, Bitset source) {
    for (size_t i = 0; i < target.word_count; i++) {
        target.words[i] &= i < source.word_count ? source.words[i] : 0;
    }
}

bool bitset_is_empty(Bitset set) {
    return bitset_next(set, 0) == NONE;
}

size_t bitset_count(Bitset set) {
    size_t count = 0;
    for (size_t i = 0; i < set.word_count; i++) {
        count += set.words[i] == 0 ? 0 : (size_t)__builtin_popcountll(set.words[i]);
    }
    return count;
}

size_t bitset_next(Bitset set, size_t from) {
    uint64_t wanted = UINT64_MAX << from % BITSET_WORD_BITS;
    for (size_t i = from / BITSET_WORD_BITS; i < set.word_count; i++) {
        if ((set.words[i] & wanted) != 0) {
            return i * BITSET_WORD_BITS + (size_t)__builtin_ctzll(set.words[i] & wanted);
        }
        wanted = UINT64_MAX;
    }
    return NONE;
}

size_t bitset_previous(Bitset set, size_t before) {
    for (size_t member = smaller(before, set.word_count * BITSET_WORD_BITS); member-- > 0;) {
        if (bitset_has(set, member)) {
            return member;
        }
    }
    return NONE;
}
