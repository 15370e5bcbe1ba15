/* Which words stand for the empty string. */
#pragma once

#include "engine/read/text/dialect.h"

/* Whether some file could mean ε by it. */
bool could_spell_epsilon(Arena *arena, const Dialect *dialect, const char *text);
/* Sets `is_epsilon`. The rules must be split into alternatives. */
void mark_epsilon(RawGrammar *raw, const Dialect *dialect);
