/* %start, %token, %skip, %left and the like. */
#pragma once

#include "engine/read/text/dialect.h"

/* Carries out the line's directive, or reports its misuse. False if it is none of these. */
bool read_directive(RawGrammar *raw, Dialect *dialect, TokenSpan line);
