/* Sets in the analysis reports' JSON. Keys are as in report/format/json.h. */
#pragma once

#include "engine/explain/passes.h"
#include "report/format/json.h"

/* "first" or "follow" */
const char *set_key(SetKind set);
void stream_members(JsonStream *stream, const char *key, const Grammar *grammar, Members members);
/* The nonterminals whose flag has this value. */
void stream_flagged(JsonStream *stream, const char *key, const Grammar *grammar, const bool *flags,
                    bool value);
