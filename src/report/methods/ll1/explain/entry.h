/* Why a rule is in a cell, and which sets collide in a conflict. */
#pragma once

#include "engine/methods/ll1/table.h"
#include "report/explain/chain.h"

/* "FIRST/FOLLOW" */
const char *conflict_kind_name(ConflictKind kind);

/* A clause that can follow "because": "a ∈ FIRST(α)", or "it can vanish and a ∈ FOLLOW(A)". */
Text entry_reason(Arena *arena, const Analysis *analysis, const Production *rule,
                  const Symbol *terminal);
/* The chain behind entry_reason. It is empty where the rule itself begins with the terminal. */
void add_entry_chain(Document *document, const Analysis *analysis, const Production *rule,
                     const Symbol *terminal, ChainStyle style);

/* A conflict's kind, rules and colliding sets. */
Text conflict_brief(Arena *arena, const Analysis *analysis, Cell cell);
