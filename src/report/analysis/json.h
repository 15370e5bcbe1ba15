/* Pieces of the analysis reports' JSON. */
#pragma once

#include <jansson.h>

#include "engine/explain/passes.h"

/* The terminals' names as JSON strings, which all of a report's sets share to save memory. The
 * caller owns this, as it does the results of the other functions. */
json_t *terminal_names_json(const Grammar *grammar);
json_t *members_json(json_t *terminal_names, Members members);
/* The names of the nonterminals whose flag has this value. */
json_t *flagged_json(const Grammar *grammar, const bool *flags, bool value);
json_t *count_json(size_t count);
