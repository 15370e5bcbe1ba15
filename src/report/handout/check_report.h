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

/* Which problems are explained in full. When it is zeroed, the first few are. */
typedef struct {
    bool all;
    size_t number; /* of the only one, from 1 up to count_problems; or 0 */
} ProblemChoice;

size_t count_problems(const CheckedFile *file);
/* That line, the summary, a line for each problem, and the chosen problems as a compiler's
 * diagnostics with their explanations. For one chosen problem, only the first and the last. */
void add_check(Document *document, const CheckedFile *file, ProblemChoice choice, Budget *budget);

/* How many files came to each verdict. */
typedef struct {
    size_t fit;
    size_t unfit;
    size_t undecided;
    size_t unread;
} CheckTally;

Text check_tally(Arena *arena, const MethodReport *method, CheckTally tally);
void stream_check(JsonStream *stream, const CheckedFile *file, Budget *budget);

/* Every problem of a parser that has a table, with commands for fixes; nothing if there are none.
 */
void add_all_problems(Document *document, const Parser *parser, ProblemStyle style, Budget *budget);
