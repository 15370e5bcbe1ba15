/* Names and numbers, for grammars that give no %token patterns. Texts are valid UTF-8. */
#pragma once

#include "engine/grammar/grammar.h"

/* The terminal that has one of the customary names, in any case; or NULL. */
const Symbol *identifier_terminal(Arena *arena, const Grammar *grammar);
const Symbol *number_terminal(Arena *arena, const Grammar *grammar);

/* The length in bytes of what the text begins with; 0 if it does not begin with one. */
size_t name_length(const char *text);
size_t number_length(const char *text);
size_t space_length(const char *text);
