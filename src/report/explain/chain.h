/* Chains of reasons in words. */
#pragma once

#include "engine/explain/passes.h"
#include "engine/explain/reasons.h"
#include "report/model/document.h"

/* One link, as a sentence. */
Text reason_text(Arena *arena, const Reason *reason, const Symbol *terminal);
/* The sentence for one of why_nullable's rules. */
Text vanishing_text(Arena *arena, const Production *rule);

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
