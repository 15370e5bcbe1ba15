/* Hints for practice on the sets. Each points at the real reason without naming what is missing. */
#pragma once

#include "engine/explain/mistakes.h"
#include "report/model/text.h"

/* Empty for MISTAKE_NONE. */
Text set_hint(Arena *arena, const Analysis *analysis, SetKind set, const Symbol *nonterminal,
              SetMistake mistake);
