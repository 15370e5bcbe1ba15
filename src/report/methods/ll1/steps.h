/* The table parser's steps and outcome in words. */
#pragma once

#include "report/parse/method_report.h"

TextList ll1_step_reasons(Arena *arena, const Parse *parse, size_t step);
Text ll1_convention_text(Arena *arena, const Parse *parse, size_t step);
void word_ll1_outcome(Arena *arena, const Parse *parse, OutcomeWords *words);
