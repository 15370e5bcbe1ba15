/* A grammar at a glance. */
#pragma once

#include "engine/analyse/analysis.h"
#include "report/model/document.h"

/* A list, without a heading: counts, regular or not, the size of the language, recursion, and last
 * a method's verdict. */
void add_summary(Document *document, const Analysis *analysis, Text verdict);
