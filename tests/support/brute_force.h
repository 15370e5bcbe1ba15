/* A language by brute force, sharing no code with the engine's algorithms. It is for grammars
 * whose terminals are one byte each, such as random_grammar's, so that a sentence is a string. */
#pragma once

#include "engine/grammar/grammar.h"

typedef struct {
    StringList sentences;
    Map index;
} Language;

/* Every sentence of at most `length` terminals, in no particular order. */
Language language_up_to(Arena *arena, const Grammar *grammar, size_t length);
bool language_has(const Language *language, const char *sentence);
/* The terminals' texts, run together. */
const char *sentence_string(Arena *arena, SymbolList sentence);
