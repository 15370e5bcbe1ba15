/* yacc and Bison files: the rules, the start symbol and the precedence, without the code. */
#pragma once

#include "engine/read/sketch.h"

/* Whether a line holds %% alone. */
bool looks_like_yacc(const Source *source);
void read_yacc(RawGrammar *raw);
