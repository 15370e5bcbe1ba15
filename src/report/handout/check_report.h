/* What `llscope check` says about a file. */
#pragma once

#include "engine/analyse/analysis.h"
#include "engine/base/budget.h"
#include "engine/methods/ll1/table.h"
#include "engine/read/read.h"
#include "report/format/json.h"
#include "report/model/document.h"
#include "report/rewrite/command_text.h"

typedef struct {
    const char *file_name;
    GrammarWords words;
    const Reading *reading;
    /* NULL if the reading has no grammar. */
    const Ll1Table *table;
} CheckedFile;

/* The file's name and its verdict. */
Text check_line(Arena *arena, const CheckedFile *file);
/* That line, the summary, and each problem as a compiler's diagnostic with its explanation. */
void add_check(Document *document, const CheckedFile *file, Budget *budget);
/* For after several files. */
Text check_tally(Arena *arena, size_t ll1, size_t not_ll1, size_t unread);

void stream_check(JsonStream *stream, const CheckedFile *file, Budget *budget);
