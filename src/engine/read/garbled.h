/* Text that was saved in one encoding and read in another, such as Chinese read as Windows-1252. */
#pragma once

#include "engine/read/common/raw_grammar.h"

/* Raises a doubt at the first line that looks so, and names the likely encoding. With a grammar,
 * only the lines of its rules count. */
void doubt_garbled_text(RawGrammar *raw, const Grammar *grammar);

/* The text as its bytes read in that encoding, or NULL if they do not. */
const char *ungarbled(Arena *arena, const char *text, const char *encoding);
