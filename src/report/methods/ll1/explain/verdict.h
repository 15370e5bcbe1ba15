/* Whether a grammar is LL(1), in words and in JSON. */
#pragma once

#include "report/parse/method_report.h"

/* "✓ LL(1)", "✗ 3 conflicts" or "✗ left recursion", as ROLE_GOOD or ROLE_CONFLICT. */
Text ll1_verdict(Arena *arena, const Parser *parser);
/* LL(1), or the least strong LL(k) found. Only a grammar with conflicts uses the budget. */
Text ll1_verdict_reason(Arena *arena, const Parser *parser, Budget *budget);
void stream_ll1_check(JsonStream *stream, const Parser *parser, Budget *budget);
