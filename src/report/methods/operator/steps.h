/* The steps of the operator-precedence parser in words, for the method's row. */
#pragma once

#include "report/parse/method_report.h"

Text operator_stack_text(Arena *arena, const Parse *parse, size_t step, StackSide side,
                         size_t most);
Text operator_step_action(Arena *arena, const Parse *parse, size_t step);
TextList operator_step_reasons(Arena *arena, const Parse *parse, size_t step);
void word_operator_outcome(Arena *arena, const Parse *parse, OutcomeWords *words);
void stream_operator_outcome(JsonStream *stream, const Parse *parse);
void stream_operator_step(JsonStream *stream, const Parse *parse, size_t step);
