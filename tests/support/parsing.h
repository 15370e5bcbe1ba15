/* Parses for tests, from the texts of a grammar and an input. */
#pragma once

#include "engine/parse/parse.h"

/* With the default budget. */
const Trace *parse_text(Arena *arena, const Analysis *analysis, const char *text,
                        ParseOptions options);
const Trace *trace_from(Arena *arena, const char *grammar, const char *text, ParseOptions options);
