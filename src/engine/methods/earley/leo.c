/* Leo's improvement. With L → x L | x, each x completes an L for every x before it, one after
 * another, which takes quadratic time. But if the only item that waits for B in its set is
 *
 *     [A → α • B β, i]     where β derives nothing but ε
 *
 * then completing B can do nothing but complete A. Such predictions are the links of a chain. Each
 * remembers the last link above it, and the completer goes straight there.
 *
 * The skipped completions are nodes of the trees. They are made at the end, and only for the
 * shortcuts that some tree of the whole input uses, so the forest is the one that the textbook's
 * parser would have made. */
#include "engine/methods/earley/leo.h"

#include "engine/analyse/derivable.h"

enum { LINK_WORK = 4 };

static bool derives_only_empty(const Analysis *analysis, const Symbol *symbol) {
    return is_nullable(analysis, symbol) && bitset_is_empty(analysis->first[symbol->index]);
}

static const EarleyItem *parent_of(const Chart *chart, uint32_t prediction) {
    return &chart->items.items[chart->predictions.items[prediction].parent];
}

/* The β of an item [A → α • B β]. */
static SymbolList tail_of(const EarleyItem *item) {
    return symbols_from(item->rule->rhs, item->dot + 1);
}

/* A cyclic nonterminal is no link, since the order of its node's alternatives matters. */
static bool is_link(const Chart *chart, uint32_t index) {
    const Prediction *prediction = &chart->predictions.items[index];
    if (prediction->parent == NO_ITEM || prediction->waiting != prediction->parent) {
        return false;
    }
    const EarleyItem *item = parent_of(chart, index);
    const SymbolList tail = tail_of(item);
    for (size_t i = 0; i < tail.count; i++) {
        if (!derives_only_empty(chart->analysis, tail.items[i])) {
            return false;
        }
    }
    return !chart->analysis->cyclic[item->rule->rhs.items[item->dot]->index];
}

uint32_t chain_top(Chart *chart, uint32_t prediction) {
    Prediction *predictions = chart->predictions.items;
    uint32_t last = prediction;
    while (predictions[last].chain_top == 0 && is_link(chart, last) &&
           is_link(chart, parent_of(chart, last)->prediction)) {
        last = parent_of(chart, last)->prediction;
    }
    const uint32_t top = predictions[last].chain_top == 0 ? last : predictions[last].chain_top;
    for (uint32_t link = prediction; link != last; link = parent_of(chart, link)->prediction) {
        predictions[link].chain_top = top;
    }
    return top;
}

/* A link's node in the set of one top node. */
typedef struct {
    ForestNode node;
    size_t top_node; /* counted from 1 */
} LinkNode;

typedef struct {
    Chart *chart;
    Budget *budget;
    LinkNode *links;         /* by prediction */
    ForestNode *empty_nodes; /* by nonterminal, for those that derive only ε */
    /* The shortcuts as a list for each top node. Both count them from 1. */
    uint32_t *first_shortcut;
    uint32_t *next_shortcut;
} Restoration;

/* The node of `front` followed by symbols that derive only ε. */
static ForestNode with_empty_tail(const Restoration *restoration, ForestNode front,
                                  SymbolList tail) {
    ParseForest *forest = &restoration->chart->forest;
    for (size_t i = 0; i < tail.count; i++) {
        const ForestNode longer = forest_add_node(forest);
        forest_add_pair(forest, longer, front, restoration->empty_nodes[tail.items[i]->index], 0);
        front = longer;
    }
    return front;
}

static void add_empty_rule(const Restoration *restoration, const Production *rule) {
    forest_add_rule(&restoration->chart->forest, restoration->empty_nodes[rule->lhs->index], rule,
                    with_empty_tail(restoration, NO_FOREST_NODE, rule->rhs));
}

/* The trees of ε are the same in every set. Each node starts with a rule that is sure to end. */
static void add_empty_trees(Arena *scratch, const Restoration *restoration) {
    const Analysis *analysis = restoration->chart->analysis;
    const Grammar *grammar = analysis->grammar;
    const Production **lowest = find_nullable_rules(scratch, grammar);
    SymbolList empty = {0};
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        if (derives_only_empty(analysis, grammar->nonterminals.items[i])) {
            restoration->empty_nodes[i] = forest_add_node(&restoration->chart->forest);
            ARRAY_PUSH(scratch, &empty, grammar->nonterminals.items[i]);
        }
    }
    for (size_t i = 0; i < empty.count; i++) {
        const ProductionList rules = empty.items[i]->rules;
        const Production *first = lowest[empty.items[i]->index];
        add_empty_rule(restoration, first);
        for (size_t j = 0; j < rules.count; j++) {
            if (rules.items[j] != first && all_nullable(analysis, rules.items[j]->rhs)) {
                add_empty_rule(restoration, rules.items[j]);
            }
        }
    }
}

/* What the completer would have recorded on completing one link, whose parent has a node. */
static void restore_link(const Restoration *restoration, uint32_t link) {
    Chart *chart = restoration->chart;
    const EarleyItem *item = parent_of(chart, link);
    const ForestNode above = restoration->links[item->prediction].node;
    ForestNode front = forest_front(&chart->forest, above, item->rule, tail_of(item).count);
    if (front == NO_FOREST_NODE) {
        front = forest_add_node(&chart->forest);
        forest_add_rule(&chart->forest, above, item->rule,
                        with_empty_tail(restoration, front, tail_of(item)));
    }
    forest_add_pair(&chart->forest, front, item->node, restoration->links[link].node,
                    chart->predictions.items[link].origin);
}

/* Climbs from a shortcut's link until it meets one that has a node already. */
static void restore_chain(const Restoration *restoration, uint32_t link) {
    const size_t top_node = restoration->links[link].top_node;
    for (bool has_met = false; !has_met && budget_spend(restoration->budget, LINK_WORK);) {
        const uint32_t above = parent_of(restoration->chart, link)->prediction;
        has_met = restoration->links[above].top_node == top_node;
        if (!has_met) {
            restoration->links[above] =
                (LinkNode){forest_add_node(&restoration->chart->forest), top_node};
        }
        restore_link(restoration, link);
        link = above;
    }
}

/* In an ambiguous input several shortcuts lead to one top, and their chains merge. */
static void restore_under(const Restoration *restoration, ForestNode top_node) {
    Chart *chart = restoration->chart;
    const uint32_t first = restoration->first_shortcut[top_node];
    const size_t mark = (size_t)top_node + 1;
    for (uint32_t i = first; i > 0; i = restoration->next_shortcut[i - 1]) {
        const ChainShortcut shortcut = chart->shortcuts.items[i - 1];
        restoration->links[shortcut.prediction] = (LinkNode){shortcut.node, mark};
        restoration->links[chain_top(chart, shortcut.prediction)] = (LinkNode){top_node, mark};
    }
    for (uint32_t i = first; i > 0; i = restoration->next_shortcut[i - 1]) {
        restore_chain(restoration, chart->shortcuts.items[i - 1].prediction);
    }
}

static Restoration start_restoration(Arena *scratch, Chart *chart, Budget *budget) {
    const Restoration restoration = {
        .chart = chart,
        .budget = budget,
        .links = NEW_ARRAY(scratch, LinkNode, chart->predictions.count),
        .empty_nodes = NEW_ARRAY(scratch, ForestNode, chart->analysis->grammar->nonterminals.count),
        .first_shortcut = NEW_ARRAY(scratch, uint32_t, chart->forest.newest.count),
        .next_shortcut = NEW_ARRAY(scratch, uint32_t, chart->shortcuts.count)};
    for (uint32_t i = 0; i < chart->shortcuts.count; i++) {
        uint32_t *first = &restoration.first_shortcut[chart->shortcuts.items[i].top_node];
        restoration.next_shortcut[i] = *first;
        *first = i + 1;
    }
    add_empty_trees(scratch, &restoration);
    return restoration;
}

static IndexList roots_of(Arena *arena, const Chart *chart, bool is_sentence) {
    IndexList roots = is_sentence ? (IndexList){0} : unfinished_items(arena, chart);
    for (size_t i = 0; i < roots.count; i++) {
        roots.items[i] = chart->items.items[roots.items[i]].node;
    }
    if (is_sentence) {
        ARRAY_PUSH(arena, &roots, chart->predictions.items[0].node);
    }
    return roots;
}

void restore_chains(Chart *chart, bool is_sentence, Budget *budget) {
    Arena *scratch = arena_create();
    const size_t old_count = chart->forest.newest.count;
    const Restoration restoration = start_restoration(scratch, chart, budget);
    ARRAY(bool) is_seen = {0};
    IndexList pending = roots_of(scratch, chart, is_sentence);
    while (pending.count > 0 && !budget_is_over(budget)) {
        const ForestNode node = (ForestNode)ARRAY_POP(&pending);
        while (node != NO_FOREST_NODE && is_seen.count <= node) {
            ARRAY_PUSH(scratch, &is_seen, false);
        }
        if (node == NO_FOREST_NODE || is_seen.items[node]) {
            continue;
        }
        is_seen.items[node] = true;
        if (node < old_count) {
            restore_under(&restoration, node);
        }
        forest_list_children(scratch, &chart->forest, node, &pending);
    }
    arena_destroy(scratch);
}
