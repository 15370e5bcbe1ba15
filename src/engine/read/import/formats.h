/* Which tool a file is written for. */
#pragma once

#include "engine/base/source.h"

typedef enum {
    FILE_TEXT, /* no tool's */
    FILE_GALS,
    FILE_JFLAP,
    FILE_ANTLR,
    FILE_JAVACC,
    FILE_COCO,
    FILE_CUP,
    FILE_PLY,
    FILE_MENHIR,
    FILE_YACC,
    FILE_ABNF,
    FILE_LARK,
    FILE_PEG,
    FILE_KIND_COUNT,
} FileKind;

/* What the path's extension suggests, in any case; FILE_TEXT if it is no tool's. Accepts NULL. */
FileKind file_kind_of_path(const char *path);
/* By its extension and its contents. The path may be NULL. */
FileKind file_kind_of(const Source *source, const char *path);
