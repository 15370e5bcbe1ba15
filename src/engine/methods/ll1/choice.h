/* What the table parser makes of a cell. */
#pragma once

#include "engine/methods/ll1/table.h"

/* The cell's only rule; or, at a conflict, the only rule that begins with the terminal while the
 * others just vanish, unless it loops. NULL for an empty cell and an unsettled conflict. */
const Production *settled_rule(const Analysis *analysis, Cell cell);
/* Whether taking the rule on this terminal brings its left side back to the top of the stack,
 * with no input read and no other choice on the way. */
bool choice_loops(const Analysis *analysis, const Production *rule, const Symbol *terminal);
/* An empty cell whose terminal is in FOLLOW of its nonterminal: panic mode pops there. */
bool is_synch_cell(const Analysis *analysis, Cell cell);
