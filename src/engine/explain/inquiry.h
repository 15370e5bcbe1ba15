/* What the searches about one grammar's conflicts share. Making it takes about as long as the
 * analysis, so keep it for as many cells as there are to look into. */
#pragma once

#include "engine/analyse/shortest.h"
#include "engine/analyse/table.h"

enum { MAX_WITNESS_STEPS = 1000000 };

typedef struct Inquiry Inquiry;

/* The analysis must outlive it. */
const Inquiry *inquiry_create(Arena *arena, const Analysis *analysis);
