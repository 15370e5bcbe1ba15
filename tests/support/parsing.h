/* Parses for tests, from the texts of a grammar and an input. */
#pragma once

#include "engine/methods/backtrack/backtracking_parser.h"
#include "engine/methods/earley/earley_method.h"
#include "engine/methods/ll1/table_parser.h"
#include "engine/methods/methods.h"

/* Zeroed, it asks for the table parser. */
typedef struct {
    const Method *method;
    ParseOptions options;
} ParseRequest;

const Parse *parse_by(Arena *arena, const Analysis *analysis, const Input *input,
                      ParseRequest request, Budget *budget);
/* Of a top-down parse. */
const Step *final_step(const Parse *parse);

/* With the default budget. */
const Parse *parse_text(Arena *arena, const Analysis *analysis, const char *text,
                        ParseRequest request);
const Parse *parse_from(Arena *arena, const char *grammar, const char *text, ParseRequest request);
