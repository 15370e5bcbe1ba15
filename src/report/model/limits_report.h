/* How near a search is to its limits. */
#pragma once

#include "engine/base/budget.h"
#include "report/model/text.h"

/* One line: the share of the work that is spent, and the memory that is held. */
Text progress_text(Arena *arena, const Budget *budget);
/* That a search was stopped for memory, and how to allow more. */
Text memory_limit_text(Arena *arena);
