/* Names that are one slip of the fingers apart. */
#pragma once

#include "engine/base/map.h"

/* Finds near names in time that does not grow with their number. Start one as
 * `NameIndex index = {.variants = {.arena = arena}}`. */
typedef struct {
    Map variants; /* each name, and each with a byte left out */
    StringList names;
} NameIndex;

/* The name is borrowed. */
void index_name(NameIndex *index, const char *name);
/* The places, in `names`, of some that differ from this one by at most one byte added, left out,
 * changed, or swapped with its neighbour. A place may repeat. */
IndexList find_near_names(Arena *arena, const NameIndex *index, const char *name);
