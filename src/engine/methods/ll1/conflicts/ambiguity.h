/* Looks for a sentence with two trees that part at a given conflict. */
#pragma once

#include "engine/methods/ll1/conflicts/problems.h"
#include "engine/methods/ll1/conflicts/witness.h"

/* A witness whose two sentences are equal, and short; or NULL if none was found. As ambiguity is
 * undecidable, the search may take all of the budget. */
const Witness *find_ambiguity(Arena *arena, const Inquiry *inquiry, Cell cell, Budget *budget);
/* The same for the first of these cells that has one. Only a few of them are searched, as the
 * cells of one cause are much alike, and a few are better searched well than all badly. */
const Witness *find_ambiguity_among(Arena *arena, const Inquiry *inquiry, CellList cells,
                                    Budget *budget);
/* The same for the whole grammar, with an equal part of the budget for each of its problems. */
const Witness *find_any_ambiguity(Arena *arena, const Inquiry *inquiry, Budget *budget);
