/* An LR table's conflicts in words and in JSON. See TableReport. */
#pragma once

#include "engine/methods/lr/table.h"
#include "report/parse/method_report.h"

/* The whole explanation of one cell. It adds no heading. */
void add_lr_conflict(Document *document, const Parser *parser, LrPlace place, Budget *budget);
/* The field "conflicts". */
void stream_lr_conflicts(JsonStream *stream, const Parser *parser, Budget *budget);

Problems find_lr_problems(Arena *arena, const Parser *parser);
ProblemSummary summarise_lr_problem(Arena *arena, Problems problems, size_t index);
size_t lr_problem_of(Problems problems, Subject subject);
void add_lr_problems(Document *document, Problems all, size_t first, size_t count,
                     ProblemStyle style, Budget *budget);
bool find_lr_ambiguous_sentence(Arena *arena, const Parser *parser, Budget *budget,
                                SymbolList *sentence);
const Rewriting *find_lr_fix(Arena *arena, const Parser *parser, Subject subject, Budget *budget);
