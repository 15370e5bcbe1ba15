/* What was found while reading a file: facts only. src/report/grammar puts them into words. */
#pragma once

#include "engine/base/source.h"

typedef enum { LEVEL_NOTE, LEVEL_WARNING, LEVEL_ERROR } Level;

/* Grouped by level. The comments tell what `subject`, `detail` and `number` hold. */
typedef enum {
    NOTE_ENCODING_GUESSED, /* the encoding */

    WARNING_REPEATED_RULE,

    ERROR_UNREADABLE,       /* the system's reason */
    ERROR_FILE_TOO_LARGE,   /* number: the limit in MiB */
    ERROR_UNKNOWN_ENCODING, /* the encoding */
    ERROR_BAD_BYTES,        /* the encoding */
    ERROR_NOT_TEXT,
    ERROR_NO_RULES,
    ERROR_NOT_A_RULE,
    ERROR_UNKNOWN_START, /* the name */

    DIAGNOSTIC_KIND_COUNT,
    FIRST_WARNING = WARNING_REPEATED_RULE,
    FIRST_ERROR = ERROR_UNREADABLE,
} DiagnosticKind;

typedef struct {
    DiagnosticKind kind;
    /* In the decoded text. One about the whole file has an empty range at offset 0. */
    SourceRange range;
    const char *subject;
    const char *detail;
    size_t number;
} Diagnostic;

typedef ARRAY(Diagnostic) DiagnosticList;

Level diagnostic_level(const Diagnostic *diagnostic);
size_t diagnostics_count(DiagnosticList diagnostics, Level level);
