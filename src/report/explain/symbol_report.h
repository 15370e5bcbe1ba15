/* Every membership that concerns one symbol, explained: each member of a nonterminal's FIRST and
 * FOLLOW, or each set that holds a terminal. The list stops, and says so, if the budget runs out.
 */
#pragma once

#include <jansson.h>

#include "engine/analyse/analysis.h"
#include "engine/base/budget.h"
#include "report/model/document.h"

void add_symbol_explanation(Document *document, const Analysis *analysis, const Symbol *symbol,
                            Budget *budget);

/* {"symbol", "complete", "members": [{"set", "nonterminal", "member", "chain"}]}. The caller owns
 * the result. */
json_t *symbol_explanation_json(const Analysis *analysis, const Symbol *symbol, Budget *budget);
