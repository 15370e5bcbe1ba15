/* The passes of FIRST and FOLLOW. */
#pragma once

#include "engine/explain/passes.h"
#include "report/format/json.h"
#include "report/model/document.h"

/* FIRST(A) = { a b }, with what the event added marked MARK_ADDED. */
Text pass_event_text(Arena *arena, const Grammar *grammar, const PassEvent *event);
/* "A gains b", for where the whole set does not fit. */
Text pass_gain_text(Arena *arena, const Grammar *grammar, const PassEvent *event);
/* A sentence on why the set grew. */
Text pass_event_reason(Arena *arena, const Analysis *analysis, const PassEvent *event);
/* A sentence for after the last event: how many passes it took, or that they were cut short. */
Text passes_outcome(Arena *arena, const Passes *passes, SetKind set);

/* For each of FIRST and FOLLOW, a heading of this level and a table of rules by passes. */
void add_passes(Document *document, const Analysis *analysis, size_t level, Budget *budget);

/* The field "passes": {"first", "follow"}, each {"passes", "complete", "events"}. */
void stream_passes(JsonStream *stream, const Analysis *analysis, Budget *budget);
