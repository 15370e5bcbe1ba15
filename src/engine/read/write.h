/* A grammar in the plain notation. */
#pragma once

#include "engine/grammar/grammar.h"

/* UTF-8 lines that each end in LF. They read back as the same grammar with nothing guessed,
 * whatever its names; only the marks on EBNF helpers are lost. The grammar must have a rule. */
const char *write_grammar(Arena *arena, const Grammar *grammar);
/* The same with "λ" or "%empty" for the empty string. Names that need %notation exact turn λ back
 * into ε. */
const char *write_grammar_spelling(Arena *arena, const Grammar *grammar, const char *empty);
/* Such as "%left". */
const char *associativity_directive(Associativity associativity);
