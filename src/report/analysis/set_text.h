/* Sets and cells in writing. */
#pragma once

#include "engine/analyse/table.h"
#include "engine/explain/passes.h"
#include "report/model/text.h"

/* FIRST(A) or FOLLOW(A) */
Text set_name(Arena *arena, SetKind set, const Symbol *nonterminal);
/* FIRST(α), shortened if α is very long. */
Text first_of_name(Arena *arena, SymbolList symbols);
/* LOOKAHEAD(A → α) */
Text lookahead_name(Arena *arena, const Production *rule);
/* M[A, a] */
Text cell_name(Arena *arena, Cell cell);

/* All the members, separated by spaces, with ε last; ∅ if there are none. */
Text members_text(Arena *arena, const Grammar *grammar, Members members);
/* For use in a sentence: { a b ε }, with a count in place of all but the first few. */
Text braced_members(Arena *arena, const Grammar *grammar, Members members);
