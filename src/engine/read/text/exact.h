/* The words of %notation exact, in which any name can be written. */
#pragma once

#include "engine/read/common/lexer.h"

extern const LexicalRules EXACT_LEXICAL_RULES;

/* A name with a backslash before all that would be read as something else. */
const char *escaped(Arena *arena, const char *name);
