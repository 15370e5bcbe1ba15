/* Earley's parser as a method. It fits every grammar. Its steps replay one of the trees that it
 * found, as a top-down parser that always guessed right would build it. */
#pragma once

#include "engine/methods/earley/earley.h"
#include "engine/methods/top_down/trace.h"

extern const Method EARLEY_METHOD;

typedef struct {
    TopDownTrace top_down;
    const Chart *chart; /* NULL in a quiet parse, and if the work ran out */
} EarleyTrace;

const Chart *earley_chart(const Parse *parse);
/* Tells whether the input is in the language, for a parser that could not. */
void check_membership(Parse *parse, Budget *budget);
/* Adds the error of a whole input, for a parser that rejects it but cannot tell where it goes
 * wrong. It adds none if the budget runs out. */
void locate_error(Arena *arena, Parse *parse, size_t step, Budget *budget);
