/* Grammars for tests, from their text. A text that is refused fails the test. */
#pragma once

#include "engine/methods/ll1/table.h"

const Grammar *grammar_from(Arena *arena, const char *text);
const Analysis *analysis_from(Arena *arena, const char *text);
const Ll1Table *table_from(Arena *arena, const char *text);
