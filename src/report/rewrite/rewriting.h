/* A series of rewriting steps in words and in JSON. */
#pragma once

#include <jansson.h>

#include "engine/rewrite/automatic.h"
#include "report/model/document.h"

/* One sentence on what was reached. */
Text rewriting_verdict_text(Arena *arena, const Rewriting *rewriting);
/* That sentence, the conflicts that remain, and what may help. Rules cited are the result's. */
void add_rewriting_outcome(Document *document, const Rewriting *rewriting);
/* Each step under a heading of the given level, then the resulting grammar and the outcome. */
void add_rewriting(Document *document, const Rewriting *rewriting, size_t level);

/* The caller owns the result. */
json_t *rewriting_json(const Rewriting *rewriting);
