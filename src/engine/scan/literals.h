/* The fixed spellings of a grammar's terminals, and the longest of them at the front of a text. */
#pragma once

#include <limits.h>

#include "engine/grammar/grammar.h"

typedef struct {
    const char *text;
    size_t length;
    const Symbol *terminal;
} Literal;

typedef struct {
    ARRAY(Literal) sorted;
    /* By byte: where in `sorted` the literals that begin with it start. */
    size_t starts[UCHAR_MAX + 2];
} Literals;

/* Each terminal's text and name; and, where no other terminal is spelt so, `id` for <id> and the
 * minus and times signs of slides for - and *. `left_out` has terminals that get none. */
const Literals *collect_literals(Arena *arena, const Grammar *grammar, Bitset left_out);
/* NULL if none fits. */
const Literal *longest_literal(const Literals *literals, const char *text);

/* The terminal's text, without the angle brackets if it has them. */
const char *bare_text(Arena *arena, const Symbol *terminal);
