/* The final sets. */
#pragma once

#include "engine/analyse/analysis.h"
#include "engine/explain/passes.h"
#include "report/format/json.h"
#include "report/model/document.h"

/* "first" or "follow" */
const char *set_key(SetKind set);
void stream_members(JsonStream *stream, const char *key, const Grammar *grammar, Members members);
/* The nonterminals whose flag has this value. */
void stream_flagged(JsonStream *stream, const char *key, const Grammar *grammar, const bool *flags,
                    bool value);

/* A table without a heading: nullable, FIRST and FOLLOW by nonterminal. */
void add_first_and_follow(Document *document, const Analysis *analysis);
/* Another, of LOOKAHEAD by rule; and the two together. */
void add_lookahead_sets(Document *document, const Analysis *analysis);
void add_sets(Document *document, const Analysis *analysis);

/* The fields "first", "follow", "lookahead" and "nullable". */
void stream_sets(JsonStream *stream, const Analysis *analysis);
