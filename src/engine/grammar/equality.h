/* Whether two grammars say the same, however they were written or made. */
#pragma once

#include "engine/grammar/grammar.h"

/* The same start symbol, and the same rules, patterns and precedence in the same order. */
bool grammars_equal(const Grammar *a, const Grammar *b);
