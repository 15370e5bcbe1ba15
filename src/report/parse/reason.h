/* Why a parser took a step. */
#pragma once

#include "engine/methods/top_down/trace.h"
#include "report/model/text.h"

/* One or two sentences, each meant for a line of its own. */
TextList step_reasons(Arena *arena, const Trace *trace, size_t step);
