/* The final sets. */
#pragma once

#include "engine/analyse/analysis.h"
#include "report/format/json.h"
#include "report/model/document.h"

/* Two tables, without headings: nullable, FIRST and FOLLOW by nonterminal; LOOKAHEAD by rule. */
void add_sets(Document *document, const Analysis *analysis);

/* The fields "first", "follow", "lookahead" and "nullable". */
void stream_sets(JsonStream *stream, const Analysis *analysis);
