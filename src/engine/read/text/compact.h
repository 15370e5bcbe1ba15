/* Compact text, in which nothing separates the symbols: S -> aSb. */
#pragma once

#include "engine/read/text/dialect.h"

/* Splits the words of the rules if the file is compact, and tells whether it is. */
bool split_compact_words(RawGrammar *raw, const Dialect *dialect);
