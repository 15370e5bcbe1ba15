/* Errors in the input, in words. */
#pragma once

#include "engine/methods/top_down/trace.h"
#include "report/model/text.h"

/* What was found and what was expected, as a sentence after its line and column. */
Text placed_error_text(Arena *arena, const Trace *trace, const ParseError *error);
/* All of them as a compiler prints them. Only the first hundred quote their line. */
TextList parse_error_lines(Arena *arena, const Trace *trace, const char *file_name);
