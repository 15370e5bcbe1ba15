/* How far the building of an LR automaton has come. Zeroed, nothing is built. */
#pragma once

#include <stddef.h>

typedef struct {
    /* The states below this one are finished. */
    size_t state;
    /* Of that state, in the board's order: the items that are written, those of them that have
     * their lookaheads, and the transitions that are drawn. */
    size_t items;
    size_t lookaheads;
    size_t gotos;
    /* The states below this one have their kernels. */
    size_t found;
} LrProgress;
