/* A stack to try things on: the bottom of the machine's stack, shared, under symbols of its own.
 * It is valid until the machine moves. */
#pragma once

#include "engine/parse/machine.h"

typedef struct {
    Machine *machine;
    Arena *arena;
    size_t shared;
    SymbolList own; /* the top is last */
} Trial;

/* The machine's stack as it is, and as it was before its predictions on the present token. */
Trial trial_of_stack(Arena *arena, Machine *machine);
Trial trial_before_run(Arena *arena, Machine *machine);
/* Makes `target` a copy, reusing its memory. */
void trial_assign(Trial *target, const Trial *source);

/* Counted from the top. Nothing is below the end marker. */
const Symbol *trial_symbol(const Trial *trial, size_t depth);
void trial_pop(Trial *trial);
/* Adds the terminals that can come next to the set. */
void add_expected(const Trial *trial, Bitset set);
/* Predicts until the terminal is on top, and matches it. Tells whether that worked. */
bool trial_read(Trial *trial, const Symbol *terminal, Budget *budget);
