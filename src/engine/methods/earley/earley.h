/* Earley's parser, for any context-free grammar. */
#pragma once

#include "engine/methods/earley/chart.h"

/* Up to this length, a chart that can be shown is the textbook's. */
enum { MAX_FULL_CHART_TOKENS = 200 };

typedef struct {
    /* Without it the forest stays empty. */
    bool keeps_trees;
    /* Leave out the items that the next token rules out, and those that Leo's improvement skips.
     * That changes no answer, and makes the parser linear on every LR(k) grammar. */
    bool is_abridged;
} ChartOptions;

/* The terminals end with the end marker, and are NULL for text that is no token. */
Chart *fill_chart(Arena *arena, const Analysis *analysis, SymbolList terminals,
                  ChartOptions options, Budget *budget);
/* How many terminals at the front could stand together somewhere in a sentential form, followed
 * by the end marker. If the budget runs out, how many were seen to. If that is not all, `expected`
 * is set to what could come after them. */
size_t fragment_length(const Analysis *analysis, SymbolList terminals, Bitset expected,
                       Budget *budget);
