/* The lines of a grammar or an input as the user wrote them, in colour. */
#pragma once

#include "engine/read/read.h"
#include "report/model/display.h"

/* A stretch of the source that stands out: in a role, unless that is ROLE_PLAIN, or by a mark. */
typedef struct {
    SourceRange range;
    Role role;
    Mark mark;
} Accent;

typedef ARRAY(Accent) AccentList;

typedef struct {
    const Source *source;
    /* Words that are its symbols take their colours. May be NULL. */
    const Grammar *grammar;
    AccentList accents;
    Spelling spelling;
} SourceView;

/* Displayable. The line is counted from 1; of a very long one, no more than `columns` is made. */
Text source_line_text(Arena *arena, const SourceView *view, size_t line, size_t columns);
/* The accents for a reading's warnings and errors on those lines. */
AccentList diagnostic_accents(Arena *arena, const Reading *reading, size_t first, size_t last);
/* The gravest diagnostic that begins on the line, or NULL. */
const Diagnostic *diagnostic_on_line(const Reading *reading, size_t line);
/* The first of the gravest in the whole reading, or NULL. */
const Diagnostic *gravest_diagnostic(const Reading *reading);
/* A whole sentence: "Line 3: warning: ..." */
Text diagnostic_note(Arena *arena, const Reading *reading, const Diagnostic *diagnostic);
/* One character in the level's role, for a margin. */
Text level_sign(Arena *arena, Level level);
