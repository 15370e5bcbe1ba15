/* What a doubt about the reading does to the words that are said of the grammar. */
#pragma once

#include "engine/read/answers.h"
#include "report/model/text.h"

/* Every verdict passes through this, whatever the method. Under a doubt it says so first, and has
 * neither a tick nor the colour of success. */
Text qualified_verdict(Arena *arena, bool is_doubtful, Text verdict);
/* The same for a sentence that explains a verdict. */
Text qualified_reason(Arena *arena, bool is_doubtful, Text reason);

/* A few words that name one of a doubt's two readings. */
Text answer_label(Arena *arena, const Diagnostic *doubt, AnswerSide side);
