/* The last stage of every reader. */
#pragma once

#include "engine/read/common/raw_grammar.h"

/* In the raw grammar's result arena; NULL if the raw grammar has failed or fails here. The option
 * overrides the file's start symbol, and may be NULL. */
const Grammar *build_grammar(RawGrammar *raw, const char *start_option);
