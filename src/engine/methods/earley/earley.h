/* Earley's parser, for any context-free grammar. */
#pragma once

#include "engine/base/budget.h"
#include "engine/parse/parse.h"
#include "engine/parse/tree.h"

/* In a longer input an item is completed only if the next token can follow it. That changes no
 * answer and keeps right recursion linear, but leaves out items that a textbook shows. */
enum { MAX_FULL_CHART_TOKENS = 200 };

/* lhs → α • β, begun at token `origin`, in the set that stands before token `set`. */
typedef struct {
    const Production *rule;
    size_t dot;
    size_t origin;
    size_t set;
} ChartItem;

typedef struct Chart Chart;

/* The items of all sets, in the order that they were found. A rejected input has no sets past
 * its error. */
size_t chart_item_count(const Chart *chart);
ChartItem chart_item(const Chart *chart, size_t index);
/* The index of a set's first item; past the last set, the count of items. */
size_t chart_set_start(const Chart *chart, size_t set);
/* Different indexes below the parse's tree_count give different trees. Empty if the budget runs
 * out. */
ParseTree chart_tree(Arena *arena, const Chart *chart, uint64_t index, Budget *budget);
