/* Seeded randomness, in 64-bit arithmetic alone, so that a seed means the same on every machine.
 * C leaves the order of a call's arguments open: draw at most once in an expression. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* Start one as `Random random = {seed}`. */
typedef struct {
    uint64_t state;
} Random;

size_t random_below(Random *random, size_t bound);
