/* A parse's steps in words, whatever the method. What would be too long to read is abridged, and
 * says so. */
#pragma once

#include "report/parse/method_report.h"

/* One or two sentences, each meant for a line of its own. */
TextList step_reasons(Arena *arena, const MethodReport *report, const Parse *parse, size_t step);
/* The input before a step: at most `most` tokens of it. */
Text step_input_text(Arena *arena, const MethodReport *report, const Parse *parse, size_t step,
                     size_t most);
/* A row for each step, without a heading. */
void add_trace(Document *document, const MethodReport *report, const Parse *parse, StackSide side);
