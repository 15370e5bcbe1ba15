/* What can come right after a nonterminal, use by use. */
#pragma once

#include "engine/analyse/analysis.h"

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
