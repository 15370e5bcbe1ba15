/* The words of %notation exact, in which any name can be written. */
#pragma once

#include "engine/read/text/lexemes.h"

LexemeMatcher match_exact_name, match_exact_quoted, match_exact_bar, match_exact_sign;
LexemeMatcher match_exact_pattern, match_exact_comment;

/* A name with a backslash before all that would be read as something else, and the inverse. */
const char *escaped(Arena *arena, const char *name);
const char *unescaped(Arena *arena, const char *spelling);
