/* A grammar at a glance. */
#pragma once

#include "engine/analyse/analysis.h"
#include "engine/base/budget.h"
#include "engine/methods/ll1/table.h"
#include "report/model/document.h"

/* "✓ LL(1)", "✗ 3 conflicts" or "✗ left recursion", as ROLE_GOOD or ROLE_CONFLICT. */
Text verdict_text(Arena *arena, const Ll1Table *table);

/* A list, without a heading: counts, regular or not, recursion, the size of the language, and LL(1)
 * or the least strong LL(k) found. Only a grammar with conflicts uses the budget. */
void add_summary(Document *document, const Ll1Table *table, Budget *budget);
