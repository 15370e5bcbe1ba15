/* Why a member is in FIRST or FOLLOW, or a set is empty. Every method shares these. */
#pragma once

#include "engine/analyse/analysis.h"
#include "engine/explain/passes.h"
#include "engine/explain/reasons.h"
#include "report/model/document.h"
#include "report/model/text.h"

typedef struct {
    size_t level;
    /* Under each link, give the textbook's clause and why its symbols can vanish. */
    bool in_full;
} ChainStyle;

/* An item for each link, which leads to the fact that it rests on. The middle of a very long chain
 * is left out. */
void add_chain(Document *document, ReasonList chain, const Symbol *terminal, ChainStyle style);
/* The same for why these symbols can vanish. */
void add_vanishing_chain(Document *document, const Analysis *analysis, SymbolList symbols,
                         ChainStyle style);

/* The nearest reason for a member, or a rule's LOOKAHEAD. It fits two lines on a course grammar. */
Text set_reason(Arena *arena, const Analysis *analysis, Subject subject);
/* The whole explanation of a member, starting with a heading of level 2. */
void add_set_explanation(Document *document, const Analysis *analysis, Subject subject);

/* Parts of an explanation. */
void add_member_heading(Document *document, Text member, Text set);
/* An item for each rule, with its LOOKAHEAD. */
void add_rule_items(Document *document, const Analysis *analysis, ProductionList rules);
/* Whether a list has room for item `index`; if not, it is closed with a count of the rest. */
bool list_has_room(Document *document, size_t index, size_t count);

/* Where the members of FIRST(nonterminal) or FOLLOW(nonterminal) come from, rule by rule. It fits
 * two lines on a course grammar. */
Text whole_set_reason(Arena *arena, const Analysis *analysis, SetKind set,
                      const Symbol *nonterminal);
