/* The cause of a conflict, or of left recursion, in plain words. */
#pragma once

#include "engine/analyse/recursion.h"
#include "engine/methods/ll1/conflicts/conflict.h"
#include "report/model/text.h"

/* A few sentences. `useful` is the useful_part of the analysis. */
Text cause_text(Arena *arena, const Analysis *analysis, const Analysis *useful,
                const Conflict *conflict);
/* What kind of left recursion it is, by which rules, and why that defeats a top-down parser. */
Text left_recursion_text(Arena *arena, LeftCycle cycle);
/* The rules of the cycle, as a series. */
Text cycle_rules_text(Arena *arena, LeftCycle cycle, size_t most);
