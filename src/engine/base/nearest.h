/* Misspelt names, by edit distance. An edit adds, drops or changes a byte, or swaps it with its
 * neighbour; case does not count. */
#pragma once

#include "engine/base/array.h"

/* The time is exponential in `edits`, which is meant to be 2 at most. */
bool is_within_edits(const char *a, const char *b, size_t edits);
/* The first of the names that the fewest edits lead to, or NULL if none is near. Near is one edit
 * for three or four bytes, two for more, and none for fewer. */
const char *nearest_name(const char *name, StringList known);
