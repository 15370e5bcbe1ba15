/* Why a member is in its set, a rule in its cell, or either is empty. See TableReport. */
#pragma once

#include "report/parse/method_report.h"

Text brief_reason(Arena *arena, const Analysis *analysis, Subject subject);
/* Each link of a chain is an item whose `link` is the fact that it rests on. */
void add_explanation(Document *document, const Parser *parser, Subject subject, Budget *budget);
