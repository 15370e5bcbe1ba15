/* The order in which a teacher works out the sets. */
#pragma once

#include "engine/explain/passes.h"

/* Every nonterminal, each after those whose set of this kind flows into its own. Where sets depend
 * on each other, or not at all, grammar order decides. */
SymbolList teaching_order(Arena *arena, const Analysis *analysis, SetKind set);
