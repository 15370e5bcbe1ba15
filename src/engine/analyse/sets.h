/* FIRST, FOLLOW and LOOKAHEAD. */
#pragma once

#include "engine/analyse/analysis.h"

/* An empty set with room for the grammar's terminals. */
Bitset terminal_set(Arena *arena, const Grammar *grammar);

/* Adds FIRST(symbols), without ε, to the set. Tells whether the symbols can all vanish. */
bool add_first(const Analysis *analysis, SymbolList symbols, Bitset set);
bool can_begin_with(const Analysis *analysis, const Symbol *symbol, const Symbol *terminal);
bool first_has(const Analysis *analysis, SymbolList symbols, const Symbol *terminal);
bool follow_has(const Analysis *analysis, const Symbol *nonterminal, const Symbol *terminal);
/* Makes the set LOOKAHEAD(rule). It is computed when asked for, and not stored. */
void assign_lookahead(const Analysis *analysis, const Production *rule, Bitset set);

/* Why a terminal is in a rule's LOOKAHEAD. If both reasons hold, it is ENTRY_FROM_FIRST. */
typedef enum { ENTRY_ABSENT, ENTRY_FROM_FIRST, ENTRY_FROM_FOLLOW } EntryOrigin;
EntryOrigin entry_origin(const Analysis *analysis, const Production *rule, const Symbol *terminal);

/* What can come right after one use of a nonterminal. */
typedef struct {
    Occurrence use;
    /* The symbols after the use, up to and including the first that cannot vanish. */
    SymbolList next;
    /* They can all vanish, so the use can end its rule. */
    bool can_end_rule;
} Followers;

typedef ARRAY(Followers) FollowersList;

/* In rule order. A use that an earlier one reaches over vanishing symbols adds nothing to it, and
 * is left out, so that the list is linear in the grammar. */
FollowersList find_followers(Arena *arena, const Analysis *analysis, const Symbol *nonterminal);

/* Stages of analyse(), which need the fields that it has filled before them. */
const Bitset *compute_first(Arena *arena, const Analysis *analysis, const Graph *left_corners);
const Bitset *compute_follow(Arena *arena, const Analysis *analysis);
