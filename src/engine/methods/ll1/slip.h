/* How much of the input one slip could account for. This only decides which errors are reported;
 * the parser does not move. */
#pragma once

#include "engine/methods/ll1/machine.h"

/* The most of `ahead`, the terminals from the present one on, that the parser would get through
 * if a single token were inserted, dropped or replaced here. */
size_t slip_reach(Machine *machine, SymbolList ahead, Budget *budget);
