/* Reading a finished chart: its items, and its trees. */
#include "engine/methods/earley/chart.h"

size_t chart_item_count(const Chart *chart) {
    return chart->items.count;
}

static size_t set_of_item(const Chart *chart, size_t index) {
    size_t low = 0;
    size_t high = chart->set_starts.count;
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        *(chart->set_starts.items[middle] <= index ? &low : &high) = middle;
    }
    return low;
}

ChartItem chart_item(const Chart *chart, size_t index) {
    const EarleyItem *item = &chart->items.items[index];
    return (ChartItem){item->rule, item->dot, chart->predictions.items[item->prediction].origin,
                       set_of_item(chart, index)};
}

size_t chart_set_start(const Chart *chart, size_t set) {
    return set < chart->set_starts.count ? chart->set_starts.items[set] : chart->items.count;
}

ParseTree chart_tree(Arena *arena, const Chart *chart, uint64_t index, Budget *budget) {
    Arena *scratch = arena_create();
    ProductionList rules = {0};
    ParseTree tree = {0};
    if (index < chart->tree_count.exact &&
        forest_derive(scratch, &chart->forest, chart->predictions.items[0].node, index, &rules,
                      budget)) {
        tree = tree_of_derivation(arena, rules);
    }
    arena_destroy(scratch);
    return tree;
}

IndexList unfinished_items(Arena *arena, const Chart *chart) {
    IndexList items = {0};
    size_t index = chart->set_starts.count > 1 ? ARRAY_LAST(&chart->set_starts) : NO_ITEM;
    for (; index != NO_ITEM;
         index = chart->predictions.items[chart->items.items[index].prediction].parent) {
        ARRAY_PUSH(arena, &items, index);
    }
    return items;
}

bool chart_derivation(Arena *arena, Chart *chart, uint64_t index, ProductionList *rules,
                      Budget *budget) {
    if (chart->membership == MEMBERSHIP_YES) {
        return forest_derive(arena, &chart->forest, chart->predictions.items[0].node, index, rules,
                             budget);
    }
    IndexList unfinished = unfinished_items(arena, chart);
    bool derived = true;
    while (derived && unfinished.count > 0) {
        const EarleyItem *item = &chart->items.items[ARRAY_POP(&unfinished)];
        ARRAY_PUSH(arena, rules, item->rule);
        forest_count(&chart->forest, item->node);
        derived = forest_derive(arena, &chart->forest, item->node, 0, rules, budget);
    }
    return derived;
}
