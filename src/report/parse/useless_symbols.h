/* The warnings about symbols that no sentence uses, which are the same under every method. */
#pragma once

#include "report/parse/method_report.h"

/* Each takes all the nonterminals of its kind, of which there must be one at least. */
ProblemSummary summarise_unproductive(Arena *arena, const Analysis *analysis, SymbolList symbols);
ProblemSummary summarise_unreachable(Arena *arena, SymbolList symbols);
/* The cause and the fix, with no heading. */
void add_unproductive(Document *document, const Analysis *analysis, SymbolList symbols);
void add_unreachable(Document *document, const Grammar *grammar, SymbolList symbols,
                     ProblemStyle style);
