/* "Make it LL(1)": a choice of steps that changes as little as it can. No method succeeds on every
 * grammar, so this one is bounded in work and growth, and keeps the best grammar that it meets. */
#pragma once

#include "engine/rewrite/rewriting.h"

/* The table must outlive the result. A cancelled search returns what it had reached. */
const Rewriting *make_ll1(Arena *arena, const Ll1Table *table, Budget *budget);
