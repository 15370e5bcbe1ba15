/* The chart of Earley's parser from the inside: earley.c fills it, and chart.c reads it. */
#pragma once

#include "engine/methods/earley/forest.h"

#define NO_ITEM UINT32_MAX

/* A nonterminal predicted in one set. */
typedef struct {
    uint32_t origin;  /* that set */
    uint32_t parent;  /* the item that predicted it first; NO_ITEM for the start symbol */
    uint32_t waiting; /* the list of items that have their dot before it, latest first */
    /* The last set in which it was completed, counted from 1, and the node made there. */
    uint32_t completed_in;
    ForestNode node;
} Prediction;

typedef struct {
    const Production *rule;
    uint32_t dot;
    uint32_t prediction; /* of its left side, at its origin */
    ForestNode node;     /* of the symbols before the dot */
    uint32_t next_waiting;
    /* The same item can be in many sets. Its first copy knows the latest item that has the dot one
     * further on, which keeps that from entering a set twice without a search. */
    uint32_t first_copy;
    uint32_t advanced;
} EarleyItem;

struct Chart {
    const Analysis *analysis;
    ARRAY(EarleyItem) items;
    ARRAY(Prediction) predictions; /* the first is the start symbol's */
    IndexList set_starts;
    ParseForest forest;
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
