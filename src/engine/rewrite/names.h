/* Names for new nonterminals. None equals a symbol or a %prec name of the grammar, or one given
 * before. Angle brackets stay outermost: <expr'>. */
#pragma once

#include "engine/grammar/grammar.h"

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    Map taken;
    /* By stem, the last number tried. */
    Map primes;
    Map levels;
} Namer;

typedef enum {
    NAME_PRIMED,   /* E', E'', E''', then E_4, E_5 */
    NAME_NUMBERED, /* E1, E2 */
    NAME_MATCHED,  /* S_matched, S_matched2 */
    NAME_UNMATCHED,
    NAME_AS_GIVEN, /* E if that is free, then E1, E2 */
} NameStyle;

Namer namer_create(Arena *arena, const Grammar *grammar);
const char *new_name(Namer *namer, const char *origin, NameStyle style);
/* Whether the names differ only in their primes. */
bool have_same_stem(const Namer *namer, const char *a, const char *b);
