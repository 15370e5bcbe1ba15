/* The lookaheads of LALR(1). */
#pragma once

#include "engine/methods/lr/automaton.h"

/* Gives them to the kernels and the reductions of LR(0) states. Fails if the budget runs out. */
bool add_lalr_lookaheads(Arena *arena, const LrAutomaton *automaton, Budget *budget);
