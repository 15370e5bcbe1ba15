/* The final sets. */
#pragma once

#include <jansson.h>

#include "engine/analyse/analysis.h"
#include "report/model/document.h"

/* Two tables, without headings: nullable, FIRST and FOLLOW by nonterminal; LOOKAHEAD by rule. */
void add_sets(Document *document, const Analysis *analysis);

/* {"first", "follow", "lookahead", "nullable"}. The caller owns the result. */
json_t *sets_json(const Analysis *analysis);
