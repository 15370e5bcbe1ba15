/* Walking an LR automaton backwards, from an item to the items that called for it. */
#pragma once

#include "engine/methods/lr/table.h"
#include "engine/sentences/builder.h"

/* What all the searches on one table share. */
typedef struct {
    const LrTable *table;
    const LrItems *items;
    const ShortestContexts *contexts;
    /* By state: those that lead to it; the fewest tokens that reach it, and the state before it on
     * that way. */
    const IndexList *predecessors;
    const uint64_t *distance;
    const size_t *nearest;
} LrPaths;

/* The automaton must be complete. It takes time about linear in that. */
const LrPaths *find_lr_paths(Arena *arena, const LrTable *table);

/* The items of a state for which a cell holds the action: one, except for a shift. */
LrItemIdList items_of_lr_action(Arena *arena, const LrAutomaton *automaton, LrPlace place,
                                LrAction action);

/* The items of a state that have the left side of `item` after their dots, each with its dot moved
 * over it. So they are a kernel. `item` has its dot at the front. */
LrKernel lr_callers(const LrAutomaton *automaton, size_t state, LrItemId item);
SymbolList symbols_after_dot(const LrItems *items, LrItemId item);
bool is_item_ignored(const Analysis *analysis, const LrItems *items, LrItemId item);
/* Items with the dot at the front have the same callers if they have the same left side, so a
 * search takes one of them for all. */
LrItemId representative_item(const LrItems *items, LrItemId item);

/* Stands for an item that needs nothing of the stack. */
#define ANY_ITEM UINT32_MAX

/* The states of a stack, from state 0 up to the place's, on which the place's terminal can come
 * right after the rule of each of the two items. It is one that the fewest tokens build. It is
 * empty if there is none, or if the budget runs out. The analysis says which rules count. */
IndexList find_lr_stack(Arena *arena, const LrPaths *paths, const Analysis *analysis, LrPlace place,
                        const LrItemId items[2], Budget *budget);

/* The rules that are under way when the parser is at an item. */
typedef struct {
    LrItemId item;
    /* From a rule of the start symbol down to the use of the item's left side. */
    OccurrenceList uses;
} LrSpine;

/* For a stack with one of these items on top, the spine that the fewest tokens finish. If there is
 * a `follower`, it can come right after the item's rule. NULL if useful rules give none. */
const LrSpine *find_lr_spine(Arena *arena, const LrPaths *paths, IndexList stack,
                             LrItemIdList items, const Symbol *follower, Budget *budget);
