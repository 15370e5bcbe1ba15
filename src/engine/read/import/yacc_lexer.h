/* The tokens of a yacc or Bison file, up to its second %%. */
#pragma once

#include "engine/read/common/raw_grammar.h"

/* Code in braces, %{ %} and <tags> are WORD_ACTION; a semicolon ends the list. Comments and named
 * references such as [left] are left out. */
GrammarTokenList scan_yacc(RawGrammar *raw);
