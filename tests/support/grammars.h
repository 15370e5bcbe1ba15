/* Grammars for tests, from their text. A text that is refused fails the test. */
#pragma once

#include "engine/analyse/analysis.h"

const Grammar *grammar_from(Arena *arena, const char *text);
const Analysis *analysis_from(Arena *arena, const char *text);
