/* What a grammar's symbols are called in generated code. */
#pragma once

#include "engine/grammar/grammar.h"

/* Within each array the names are all different, whatever the grammar's symbols are. */
typedef struct {
    /* By nonterminal: an ASCII identifier that starts with parse_. */
    const char *const *functions;
    /* By terminal: an ASCII identifier that starts with TOKEN_; or END_OF_INPUT. */
    const char *const *constants;
    /* By terminal: how the input spells it, which is with _ for any white space. NULL for $. */
    const char *const *words;
} GeneratedNames;

GeneratedNames choose_names(Arena *arena, const Grammar *grammar);
