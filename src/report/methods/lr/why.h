/* Why an item is in its state, a lookahead on its item, and an action in its cell. */
#pragma once

#include "report/methods/lr/notation.h"

/* See TableReport. */
Text lr_brief_reason(Arena *arena, const Parser *parser, Subject subject);
void add_lr_explanation(Document *document, const Parser *parser, Subject subject, Budget *budget);

/* A clause that can follow "because": "T → T • * F waits for *". */
Text lr_action_reason(Arena *arena, const LrTable *table, LrPlace place, LrAction action);
/* A sentence on the state's first complete item that does not reduce on the terminal; empty if
 * there is none. */
Text ruled_out_text(Arena *arena, const LrTable *table, LrPlace place);
/* A sentence on how precedence settled the cell; empty if it played no part. */
Text precedence_text(Arena *arena, const LrTable *table, LrPlace place);
/* Items that lead back to where a reduction's terminal comes from. None in LR(0). */
void add_reduction_chain(Document *document, const LrTable *table, LrPlace place,
                         const Production *rule, Budget *budget);
