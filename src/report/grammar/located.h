/* A message about a place in a file, as compilers print it:
 *
 *     expr.bnf:2:6: warning: Statment has no rules; did you mean Statement?
 *         2 | S -> Statment S
 *           |      ^~~~~~~~
 */
#pragma once

#include "engine/read/common/diagnostic.h"
#include "report/model/text.h"

typedef struct {
    const char *file_name;
    /* NULL or empty for a message about the file as a whole, which gets no line or caret. */
    const Source *source;
    SourceRange range;
} Place;

Role level_role(Level level);
/* "note", "warning", "doubt" or "error", translated and styled. */
Text level_text(Arena *arena, Level level);

/* The message's line and the excerpt below it. */
TextList located_lines(Arena *arena, Place place, Level level, Text message);
/* Only the source line and the caret. A long line is cut to a window around the range. */
TextList excerpt_lines(Arena *arena, const Source *source, SourceRange range);
