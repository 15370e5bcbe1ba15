/* What `llscope check` says about a file. */
#pragma once

#include "engine/read/read.h"
#include "report/parse/method_report.h"

typedef struct {
    const char *file_name;
    GrammarWords words;
    const Reading *reading;
    const MethodReport *method;
    /* NULL if the reading has no grammar. */
    const Parser *parser;
} CheckedFile;

/* The file's name and its verdict. */
Text check_line(Arena *arena, const CheckedFile *file);
/* That line, the summary, and each problem as a compiler's diagnostic with its explanation. */
void add_check(Document *document, const CheckedFile *file, Budget *budget);
/* For after several files. */
Text check_tally(Arena *arena, const MethodReport *method, size_t fit, size_t unfit, size_t unread);
void stream_check(JsonStream *stream, const CheckedFile *file, Budget *budget);

/* Every problem of a parser that has a table; nothing if there are none. */
void add_all_problems(Document *document, const Parser *parser, ProblemStyle style, Budget *budget);
