/* A series of rewriting steps in words and in JSON. */
#pragma once

#include <jansson.h>

#include "engine/rewrite/automatic.h"
#include "report/model/document.h"

/* One sentence on what was reached. */
Text rewriting_verdict_text(Arena *arena, const Rewriting *rewriting);
/* What a reader of the result alone must know: where precedence was assumed or could not be kept,
 * where the language was narrowed, and which useless rules went unasked. Often nothing. */
void add_rewriting_warnings(Document *document, const Rewriting *rewriting);
/* The verdict, what remains and why, and the warnings. */
void add_rewriting_outcome(Document *document, const Rewriting *rewriting);
/* Each step under a heading of the given level, then the resulting grammar and the outcome. */
void add_rewriting(Document *document, const Rewriting *rewriting, size_t level);

/* The caller owns the result. */
json_t *rewriting_json(const Rewriting *rewriting);
