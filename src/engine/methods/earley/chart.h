/* The inside of Earley's parser: its sets of items, and how they are filled. */
#pragma once

#include "engine/methods/earley/forest.h"

#define NO_ITEM UINT32_MAX

/* A nonterminal wanted at one place in the input. Items point here in place of their origin, so
 * that completing one finds those that wait for it without a search. */
typedef struct {
    uint32_t set;
    uint32_t caller; /* the item that wanted it first; NO_ITEM for the start symbol */
    uint32_t newest_waiter;
    /* The last set in which it was completed, counted from 1, and the vertex made there. */
    uint32_t completed_in;
    Vertex vertex;
} Call;

typedef struct {
    const Production *rule;
    uint32_t dot;
    uint32_t call;
    Vertex vertex; /* of the symbols before the dot */
    uint32_t older_waiter;
    /* The oldest item with the same rule, dot and call. That one's `successor` is the newest with
     * the dot one further on, which is how an item is kept from entering a set twice. */
    uint32_t eldest;
    uint32_t successor;
} Item;

struct Chart {
    const Analysis *analysis;
    ARRAY(Item) items;
    ARRAY(Call) calls; /* the first is the start symbol's */
    IndexList set_starts;
    Forest forest;
    Membership membership;
    /* If the input is no sentence: the terminals that the last set could have read. */
    Bitset expected;
    TreeCount tree_count;
};

/* The terminals end with the end marker, and are NULL for text that is no token. Without
 * `keeps_trees` the forest stays empty. */
Chart *fill_chart(Arena *arena, const Analysis *analysis, SymbolList terminals, bool keeps_trees,
                  Budget *budget);
/* How many terminals at the front could stand together somewhere in a sentential form, followed
 * by the end marker. If the budget runs out, how many were seen to. If that is not all, `expected`
 * is set to what could come after them. */
size_t fragment_length(const Analysis *analysis, SymbolList terminals, Bitset expected,
                       Budget *budget);

/* The rules of a leftmost derivation: of a tree of the input or, if that is no sentence, of a
 * form that begins with all of the input before the error. Fails for lack of work. */
bool chart_derivation(Arena *arena, Chart *chart, uint64_t index, ProductionList *rules,
                      Budget *budget);
