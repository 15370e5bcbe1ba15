/* Looks for a sentence with two trees that part at a given conflict. */
#pragma once

#include "engine/explain/witness.h"

/* A witness whose two sentences are equal, and short; or NULL if none was found. As ambiguity is
 * undecidable, the search may take all of the budget, and memory in proportion. */
const Witness *find_ambiguity(Arena *arena, const Inquiry *inquiry, Cell cell, Budget *budget);
