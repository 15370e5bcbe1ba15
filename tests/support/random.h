/* Seeded randomness for property tests. */
#pragma once

#include "engine/grammar/grammar.h"

/* Start one as `Random random = {seed}`. */
typedef struct {
    uint64_t state;
} Random;

size_t random_below(Random *random, size_t bound);

/* Up to five nonterminals (S, A, B, C, D) over up to three terminals (a, b, c). ε-rules, cycles,
 * left recursion and useless symbols are all common; every nonterminal has a rule. */
const Grammar *random_grammar(Arena *arena, Random *random);
