/* Hints for practice. Each points at the real reason without naming what is missing. The mistakes
 * come from engine/explain/mistakes.h; MISTAKE_NONE gets an empty Text. */
#pragma once

#include "engine/methods/ll1/mistakes.h"
#include "report/model/text.h"

Text set_hint(Arena *arena, const Analysis *analysis, SetKind set, const Symbol *nonterminal,
              Mistake mistake);
Text cell_hint(Arena *arena, const Analysis *analysis, Cell cell, Mistake mistake);
