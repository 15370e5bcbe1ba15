/* CYK's triangle, its entries and its trees in words. People count tokens from 1. */
#pragma once

#include "engine/methods/cyk/cyk_method.h"
#include "report/model/document.h"

/* "2–4", or "2" for one token: what a cell is called. */
Text span_name(Arena *arena, InputSpan span);
/* Its tokens; of a long span, the first few. */
Text span_tokens(Arena *arena, const Parse *parse, InputSpan span);

/* A sentence on why one of the triangle's `entries` is in its cell, or why that is empty; and one
 * on what follows from it. */
TextList entry_reasons(Arena *arena, const Parse *parse, CykWay entry);
/* What to ask about a cell that is still hidden, and a sentence that answers it. */
Text cell_question(Arena *arena, const Parse *parse, InputSpan span);
Text cell_reason(Arena *arena, const Parse *parse, InputSpan span);
/* Under a heading of level 2: every way to make the entry, and what each split of its span gives.
 */
void add_entry_explanation(Document *document, const Parse *parse, CykWay entry);

/* These add no heading, and nothing if the parse is undecided. */
void add_triangle(Document *document, const Parse *parse);
/* A row for each step. */
void add_entries(Document *document, const Parse *parse);
/* The tree that was read back and, if the grammar was converted, the same in the user's grammar. */
void add_cyk_trees(Document *document, const Parse *parse);

/* Says what is wrong with an answer for a cell, without giving it away. Empty if it is right. */
Text cell_hint(Arena *arena, const Parse *parse, InputSpan span, Bitset answer);
