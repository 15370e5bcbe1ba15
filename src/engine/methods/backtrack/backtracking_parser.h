/* Top-down parsing with no table. It fits any grammar that is not left-recursive. */
#pragma once

#include "engine/methods/top_down/trace.h"

extern const Method BACKTRACK_METHOD;

typedef struct {
    TopDownTrace top_down;
    uint64_t undone_count; /* choices that were taken back */
    /* For OUTCOME_LEFT_RECURSION: what kept coming back, and the next terminal, if it is one. */
    const Symbol *looping;
    const Symbol *next;
} BacktrackTrace;
