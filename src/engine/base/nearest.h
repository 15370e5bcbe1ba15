/* Which known name a slip of the fingers was meant to be. */
#pragma once

#include "engine/base/array.h"

/* The first of the names that the fewest slips lead to, or NULL if none is near. A slip is a byte
 * added, dropped, changed or swapped with its neighbour; case does not count. Near is one slip for
 * three or four bytes, two for more, and none for fewer. */
const char *nearest_name(const char *name, StringList known);
