/* Graphs over the nonterminals of a draft, as its rules stand. */
#pragma once

#include "engine/rewrite/draft.h"

/* Where B must stand in a rule of A for there to be an edge A → B. */
typedef enum { REACH_ANYWHERE, REACH_FIRST, REACH_LAST } Reach;

/* Symbols that can vanish let their neighbours come first or last. */
Graph draft_graph(Draft *draft, Reach reach);
Components draft_components(Draft *draft, Reach reach);
/* Marks every node that a marked one leads to. */
void spread_marks(const Graph *graph, bool *marked);
/* Whether every symbol derives a sentence. They must be the analysed grammar's. */
bool all_productive(const Analysis *analysis, SymbolList symbols);
bool sets_meet(Bitset a, Bitset b);
