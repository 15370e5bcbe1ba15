/* The table of methods, and the way in to their parsers. */
#pragma once

#include "engine/parse/method.h"

/* The first is the default. */
extern const Method *const METHODS[];
extern const size_t METHOD_COUNT;
extern const Method *const GENERAL_METHOD;

/* A program may have a variable called as a token is. So a rejected input is tried again as
 * input_as_program, and that parse, with its own input, is returned unless it fails sooner. */
const Parse *parse_input(Arena *arena, const Parser *parser, const Input *input,
                         ParseOptions options, Budget *budget);

/* The same with GENERAL_METHOD, which suits every grammar and finds all trees. */
const Parse *parse_generally(Arena *arena, const Analysis *analysis, const Input *input,
                             ParseOptions options, Budget *budget);
