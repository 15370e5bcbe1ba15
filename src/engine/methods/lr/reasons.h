/* Why an item is in its state, and a lookahead on its item. */
#pragma once

#include "engine/methods/lr/automaton.h"

typedef struct {
    size_t state;
    LrItem item;
} LrStateItem;

typedef ARRAY(LrStateItem) LrStateItemList;

/* The place among a state's items of the first with the symbol after its dot, or NONE. For a
 * nonterminal, that is the item for which the closure added its rules. */
size_t first_item_before(LrItemList items, const Symbol *symbol);
/* NONE if it is not among them. */
size_t find_lr_item(LrItemList items, const Production *rule, size_t dot);
/* The symbols of a shortest way from state 0. */
SymbolList lr_way_to(Arena *arena, const LrAutomaton *automaton, size_t state);

/* A shortest chain from the item back to where its lookahead comes from. Each link is the item that
 * handed the terminal to the one before: the same rule in an earlier state, or the item that called
 * for the rule. The last has the terminal in FIRST of what follows its nonterminal, or is S' → • S.
 * It is empty if the item has no such lookahead, or the budget runs out. The links have no
 * lookaheads. */
LrStateItemList why_lr_lookahead(Arena *arena, const LrAutomaton *automaton, LrStateItem origin,
                                 const Symbol *terminal, Budget *budget);
