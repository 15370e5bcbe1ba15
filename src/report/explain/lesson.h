/* What a teacher says on uncovering a whole set. The order is in engine/explain/order.h. */
#pragma once

#include "engine/explain/passes.h"
#include "report/model/text.h"

/* Where the members of FIRST(nonterminal) or FOLLOW(nonterminal) come from, rule by rule. It fits
 * two lines on a course grammar. */
Text whole_set_reason(Arena *arena, const Analysis *analysis, SetKind set,
                      const Symbol *nonterminal);
