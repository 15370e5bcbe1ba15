/* The shift-reduce parser's steps and outcome in words. See MethodReport. */
#pragma once

#include "report/parse/method_report.h"

/* States and symbols in turn: "0 T 2 * 7". */
Text lr_stack_text(Arena *arena, const Parse *parse, size_t step, StackSide side, size_t most);
Text lr_step_action(Arena *arena, const Parse *parse, size_t step);
TextList lr_step_reasons(Arena *arena, const Parse *parse, size_t step);
Text lr_convention_text(Arena *arena, const Parse *parse, size_t step);
void word_lr_outcome(Arena *arena, const Parse *parse, OutcomeWords *words);
void stream_lr_outcome(JsonStream *stream, const Parse *parse);
void stream_lr_step(JsonStream *stream, const Parse *parse, size_t step);
