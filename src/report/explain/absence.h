/* Why a set or a cell is empty. */
#pragma once

#include "engine/analyse/table.h"
#include "engine/explain/passes.h"
#include "report/model/text.h"

/* For a set without terminals. */
Text empty_set_reason(Arena *arena, const Analysis *analysis, SetKind set,
                      const Symbol *nonterminal);
Text empty_lookahead_reason(Arena *arena, const Analysis *analysis, const Production *rule);
Text empty_cell_reason(Arena *arena, const Analysis *analysis, Cell cell);
