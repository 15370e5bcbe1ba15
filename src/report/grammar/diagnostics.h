/* The reader's diagnostics, in words. */
#pragma once

#include <jansson.h>

#include "report/grammar/located.h"

/* One line, with neither place nor level. */
Text diagnostic_message(Arena *arena, const Diagnostic *diagnostic);

/* Each diagnostic as located_lines gives it; the reader keeps their number within bounds. The
 * source may be NULL for a file that could not be read. */
TextList diagnostic_lines(Arena *arena, const char *file_name, const Source *source,
                          DiagnosticList diagnostics);

/* A new reference to [{"level", "line", "column", "message"}]. */
json_t *diagnostics_json(const Source *source, DiagnosticList diagnostics);
/* A new reference. A file's name need not be UTF-8, as a JSON string must. */
json_t *file_name_json(const char *name);
