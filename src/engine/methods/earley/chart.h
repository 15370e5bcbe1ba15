/* The chart that Earley's parser fills, and reading it. */
#pragma once

#include "engine/methods/earley/forest.h"
#include "engine/parse/parse.h"

#define NO_ITEM UINT32_MAX

/* A nonterminal predicted in one set. */
typedef struct {
    uint32_t origin;  /* that set */
    uint32_t parent;  /* the item that predicted it first; NO_ITEM for the start symbol */
    uint32_t waiting; /* the list of items that have their dot before it, latest first */
    /* The last set in which it was completed, counted from 1, and the node made there. */
    uint32_t completed_in;
    ForestNode node;
    uint32_t chain_top; /* see leo.h; 0 until it is asked for */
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

/* A completion that went straight to the top of its chain: see leo.h. */
typedef struct {
    uint32_t prediction;
    ForestNode node;
    ForestNode top_node;
} ChainShortcut;

typedef struct {
    const Analysis *analysis;
    ARRAY(EarleyItem) items;
    ARRAY(Prediction) predictions; /* the first is the start symbol's */
    IndexList set_starts;
    ParseForest forest;
    ARRAY(ChainShortcut) shortcuts;
    Membership membership;
    /* If the input is no sentence: the terminals that the last set could have read. */
    Bitset expected;
    TreeCount tree_count;
} Chart;

/* lhs → α • β, begun at token `origin`, in the set that stands before token `set`. */
typedef struct {
    const Production *rule;
    size_t dot;
    size_t origin;
    size_t set;
} ChartItem;

/* The items of all sets, in the order that they were found. A rejected input has no sets past
 * its error. */
size_t chart_item_count(const Chart *chart);
ChartItem chart_item(const Chart *chart, size_t index);
/* The index of a set's first item; past the last set, the count of items. */
size_t chart_set_start(const Chart *chart, size_t set);
/* The item that read the last good token, and those that predicted it, out to the start. */
IndexList unfinished_items(Arena *arena, const Chart *chart);

/* Different indexes below the parse's tree_count give different trees. Empty if the budget runs
 * out. */
ParseTree chart_tree(Arena *arena, const Chart *chart, uint64_t index, Budget *budget);
/* The rules of a leftmost derivation: of a tree of the input or, if that is no sentence, of a
 * form that begins with all of the input before the error. Fails for lack of work. */
bool chart_derivation(Arena *arena, Chart *chart, uint64_t index, ProductionList *rules,
                      Budget *budget);
