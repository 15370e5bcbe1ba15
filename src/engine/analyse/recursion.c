#include "engine/analyse/recursion.h"

#include "engine/analyse/path_search.h"

Graph left_corner_graph(Arena *arena, const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    Graph graph = graph_create(arena, grammar->nonterminals.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        const size_t count = rule_corner_count(analysis, rule);
        for (size_t position = 0; position < count; position++) {
            if (!rule->rhs.items[position]->is_terminal) {
                graph_add_edge(&graph, rule->lhs->index, rule->rhs.items[position]->index);
            }
        }
    }
    return graph;
}

/* Adds A → B for each B that the rule can leave alone, everything else in it vanishing. */
static void add_lone_survivors(Graph *graph, const Analysis *analysis, const Production *rule) {
    const SymbolList rhs = rule->rhs;
    const size_t prefix = nullable_prefix(analysis, rhs);
    if (prefix == rhs.count) {
        for (size_t position = 0; position < rhs.count; position++) {
            graph_add_edge(graph, rule->lhs->index, rhs.items[position]->index);
        }
    } else if (!rhs.items[prefix]->is_terminal &&
               all_nullable(analysis, symbols_from(rhs, prefix + 1))) {
        graph_add_edge(graph, rule->lhs->index, rhs.items[prefix]->index);
    }
}

const bool *find_cyclic(Arena *arena, const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    Arena *scratch = arena_create();
    Graph graph = graph_create(scratch, grammar->nonterminals.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        if (!is_ignored(analysis, grammar->productions.items[i])) {
            add_lone_survivors(&graph, analysis, grammar->productions.items[i]);
        }
    }
    const bool *cyclic = graph_components(arena, &graph).on_cycle;
    arena_destroy(scratch);
    return cyclic;
}

static bool leads_back(const Analysis *analysis, Occurrence corner) {
    const size_t *component = analysis->left_corners.of_node;
    const Symbol *symbol = occurring_symbol(corner);
    return !symbol->is_terminal &&
           component[symbol->index] == component[corner.production->lhs->index];
}

bool is_left_recursive_rule(const Analysis *analysis, const Production *rule) {
    const size_t count = rule_corner_count(analysis, rule);
    for (size_t position = 0; position < count; position++) {
        if (leads_back(analysis, (Occurrence){rule, position})) {
            return true;
        }
    }
    return false;
}

static void offer_corners(PathSearch *search, const Analysis *analysis, ProductionList rules) {
    for (size_t i = 0; i < rules.count; i++) {
        const size_t count = rule_corner_count(analysis, rules.items[i]);
        for (size_t position = 0; position < count; position++) {
            const Occurrence corner = {rules.items[i], position};
            if (leads_back(analysis, corner)) {
                path_offer(search, (Hop){.symbol = occurring_symbol(corner), .link = corner}, 1);
            }
        }
    }
}

static RecursionKind recursion_kind(OccurrenceList links) {
    for (size_t i = 0; i < links.count; i++) {
        if (links.items[i].position > 0) {
            return RECURSION_HIDDEN;
        }
    }
    return links.count > 1 ? RECURSION_INDIRECT : RECURSION_DIRECT;
}

static LeftCycle shortest_cycle(Arena *arena, const Analysis *analysis, const Symbol *origin,
                                ProductionList first_rules) {
    PathSearch *search = path_search_create();
    OccurrenceList links = {0};
    offer_corners(search, analysis, first_rules);
    for (Hop hop; path_advance(search, &hop);) {
        if (hop.symbol == origin) {
            links = path_links(arena, search);
            break;
        }
        offer_corners(search, analysis, hop.symbol->rules);
    }
    path_search_destroy(search);
    return (LeftCycle){recursion_kind(links), links};
}

LeftCycle left_cycle(Arena *arena, const Analysis *analysis, const Symbol *nonterminal) {
    return shortest_cycle(arena, analysis, nonterminal, nonterminal->rules);
}

LeftCycle left_cycle_from(Arena *arena, const Analysis *analysis, const Production *rule) {
    return shortest_cycle(arena, analysis, rule->lhs, (ProductionList){&rule, 1, 0});
}
