/* Breaking displayable text into lines. */
#pragma once

#include "report/model/text.h"

/* Lines of at most `width` columns, broken at spaces, and not inside a cited rule or a command that
 * fits two thirds of a line. There is always at least one. */
TextList text_wrapped(Arena *arena, Text text, size_t width);
