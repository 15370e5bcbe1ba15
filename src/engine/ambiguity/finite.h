/* Ambiguity of a grammar whose language is finite, by listing its derivations. */
#pragma once

#include "engine/methods/ll1/conflicts/witness.h"

typedef struct {
    /* Two trees of one sentence, or NULL. */
    const Ll1Witness *proof;
    /* All were listed, and each sentence has one. */
    bool is_complete;
} DerivationCensus;

/* `useful` is a useful_part, of a language that is not empty. */
DerivationCensus list_all_derivations(Arena *arena, const Analysis *useful, Budget *budget);
