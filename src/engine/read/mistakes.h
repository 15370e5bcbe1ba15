/* Warnings about a grammar that reads well but is probably not the one that was meant: misspelt
 * names, repeated rules, and a start symbol that reaches few of the rules. */
#pragma once

#include "engine/read/common/raw_grammar.h"

/* The grammar is the one built from `raw`. */
void warn_of_mistakes(RawGrammar *raw, const Grammar *grammar, bool is_start_stated);
