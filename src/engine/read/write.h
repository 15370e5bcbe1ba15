/* A grammar in the plain notation. */
#pragma once

#include "engine/grammar/grammar.h"

/* UTF-8 lines that each end in LF. They read back as the same grammar, whatever its names. */
const char *write_grammar(Arena *arena, const Grammar *grammar);
