/* A grammar in the plain notation. */
#pragma once

#include "engine/grammar/grammar.h"

/* UTF-8 lines that each end in LF. They read back as the same grammar with nothing guessed,
 * whatever its names; only the marks on EBNF helpers are lost. The grammar must have a rule. */
const char *write_grammar(Arena *arena, const Grammar *grammar);
