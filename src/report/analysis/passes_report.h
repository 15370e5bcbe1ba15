/* The passes of FIRST and FOLLOW. */
#pragma once

#include <jansson.h>

#include "engine/explain/passes.h"
#include "report/model/document.h"

/* FIRST(A) = { a b }, with what the event added marked MARK_ADDED. */
Text pass_event_text(Arena *arena, const Grammar *grammar, const PassEvent *event);
/* A sentence on why the set grew. */
Text pass_event_reason(Arena *arena, const Analysis *analysis, const PassEvent *event);
/* A sentence for after the last event: how many passes it took, or that they were cut short. */
Text passes_outcome(Arena *arena, const Passes *passes, SetKind set);

/* For each of FIRST and FOLLOW, a heading of this level and a table of rules by passes. */
void add_passes(Document *document, const Analysis *analysis, size_t level, Budget *budget);

/* {"first", "follow"}, each {"passes", "complete", "events"}. The caller owns the result. */
json_t *passes_json(const Analysis *analysis, Budget *budget);
