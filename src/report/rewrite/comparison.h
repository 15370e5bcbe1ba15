/* The comparison of two grammars in words and in JSON. */
#pragma once

#include <jansson.h>

#include "engine/compare/compare.h"
#include "report/model/text.h"

/* `names` are what to call the two grammars: file names, or "the grammar as opened". */
Text comparison_text(Arena *arena, const Comparison *comparison, const Text names[2]);

/* The caller owns the result. */
json_t *comparison_json(const Comparison *comparison);
