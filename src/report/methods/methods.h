/* The table of how each method is put into words. */
#pragma once

#include "report/parse/method_report.h"

const MethodReport *report_of(const Method *method);

/* The row's verdict, and its sentence on that, qualified if the grammar is doubtful. Nothing else
 * calls those two. */
Text verdict_text(Arena *arena, const MethodReport *report, const Parser *parser);
Text verdict_reason_text(Arena *arena, const MethodReport *report, const Parser *parser,
                         Budget *budget);
