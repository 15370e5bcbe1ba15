/* Why a member is in its set, a rule in its cell, or either is empty. */
#pragma once

#include "engine/analyse/analysis.h"
#include "engine/base/budget.h"
#include "engine/methods/ll1/table.h"
#include "report/model/document.h"

/* The nearest reason, which fits two lines on a course grammar. It is cheap enough for every move
 * of the cursor. Empty for SUBJECT_NONE. */
Text brief_reason(Arena *arena, const Analysis *analysis, Subject subject);

/* The whole explanation, starting with a heading of level 2. Each link of a chain is an item whose
 * `link` is the fact that it rests on. */
void add_explanation(Document *document, const Ll1Table *table, Subject subject, Budget *budget);
