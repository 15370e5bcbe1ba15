/* Every membership that concerns one symbol, explained: each member of a nonterminal's FIRST and
 * FOLLOW, or each set that holds a terminal. The list stops, and says so, if the budget runs out.
 */
#pragma once

#include "engine/analyse/analysis.h"
#include "engine/base/budget.h"
#include "report/format/json.h"
#include "report/model/document.h"

void add_symbol_explanation(Document *document, const Analysis *analysis, const Symbol *symbol,
                            Budget *budget);

/* An element {"symbol", "members": [{"set", "nonterminal", "member", "chain"}], "complete"}. */
void stream_symbol_explanation(JsonStream *stream, const Analysis *analysis, const Symbol *symbol,
                               Budget *budget);
