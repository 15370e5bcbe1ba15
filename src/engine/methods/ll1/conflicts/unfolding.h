/* Builds a sentence from left to right together with its leftmost derivation. */
#pragma once

#include "engine/methods/ll1/conflicts/inquiry.h"

/* Start one with the first three fields. Once it has failed, nothing more is added. */
typedef struct {
    Arena *arena;
    const Inquiry *inquiry;
    Budget *budget;
    SymbolList sentence;
    ProductionList derivation;
    /* If not NULL, the first symbols that can begin with this terminal are made to. */
    const Symbol *awaited;
} Unfolding;

/* The budget ran out, or the derivation grew past MAX_WITNESS_STEPS. */
bool unfolding_failed(const Unfolding *unfolding);

/* Records a prediction. Deriving its right side is up to the caller. */
void unfold_rule(Unfolding *unfolding, const Production *rule);
/* Derives a shortest string from useful symbols, or a shortest that begins with what is awaited. */
void unfold_symbols(Unfolding *unfolding, SymbolList symbols);

/* For uses that each lie in a rule of the one before: derives all that is left of the last one,
 * and all that is right of it. */
void unfold_down_to(Unfolding *unfolding, OccurrenceList uses);
void unfold_up_from(Unfolding *unfolding, OccurrenceList uses);
