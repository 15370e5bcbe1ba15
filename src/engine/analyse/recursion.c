/* Left recursion and cycles. X is a left corner of A → α X β if α is nullable.
 *
 *     A is left-recursive (A ⇒+ A γ)   if it is on a cycle of the edges from A to each such X
 *     A is cyclic (A ⇒+ A)             if it is so with only the edges whose β is nullable too
 *
 * Strongly connected components answer for all nonterminals at once. A cycle to show is found only
 * when asked for, by a breadth-first search within the component. */
#include "engine/analyse/recursion.h"

#include "engine/analyse/path_search.h"

/* On a right side, from `begin` up to `end`. */
typedef struct {
    size_t begin;
    size_t end;
} Positions;

/* Which symbols of a rule get an edge from its left side. */
typedef Positions (*EdgesOfRule)(const Analysis *analysis, const Production *rule);

static Positions left_corners(const Analysis *analysis, const Production *rule) {
    return (Positions){0, rule_corner_count(analysis, rule)};
}

/* The left corners that have only nullable symbols after them. */
static Positions unit_corners(const Analysis *analysis, const Production *rule) {
    const size_t count = rule_corner_count(analysis, rule);
    if (count == 0 || !all_nullable(analysis, symbols_from(rule->rhs, count))) {
        return (Positions){0, 0};
    }
    return (Positions){is_nullable(analysis, rule->rhs.items[count - 1]) ? 0 : count - 1, count};
}

static Graph graph_of(Arena *arena, const Analysis *analysis, EdgesOfRule edges_of) {
    const Grammar *grammar = analysis->grammar;
    Graph graph = graph_create(arena, grammar->nonterminals.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        const Positions positions = edges_of(analysis, rule);
        for (size_t position = positions.begin; position < positions.end; position++) {
            if (!rule->rhs.items[position]->is_terminal) {
                graph_add_edge(&graph, rule->lhs->index, rule->rhs.items[position]->index);
            }
        }
    }
    return graph;
}

Graph left_corner_graph(Arena *arena, const Analysis *analysis) {
    return graph_of(arena, analysis, left_corners);
}

const bool *find_cyclic(Arena *arena, const Analysis *analysis) {
    Arena *scratch = arena_create();
    const Graph graph = graph_of(scratch, analysis, unit_corners);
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

static void offer_corners(PathSearch *search, const Analysis *analysis, ProductionList rules,
                          EdgesOfRule edges_of) {
    for (size_t i = 0; i < rules.count; i++) {
        const Positions positions = edges_of(analysis, rules.items[i]);
        for (size_t position = positions.begin; position < positions.end; position++) {
            const Occurrence corner = {rules.items[i], position};
            if (leads_back(analysis, corner)) {
                path_offer(search, (PathEdge){.symbol = occurring_symbol(corner), .link = corner},
                           1);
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
                                ProductionList first_rules, EdgesOfRule edges_of) {
    PathSearch *search = path_search_create();
    OccurrenceList links = {0};
    offer_corners(search, analysis, first_rules, edges_of);
    for (PathEdge edge; path_advance(search, &edge);) {
        if (edge.symbol == origin) {
            links = path_links(arena, search);
            break;
        }
        offer_corners(search, analysis, edge.symbol->rules, edges_of);
    }
    path_search_destroy(search);
    return (LeftCycle){recursion_kind(links), links};
}

LeftCycle left_cycle(Arena *arena, const Analysis *analysis, const Symbol *nonterminal) {
    return shortest_cycle(arena, analysis, nonterminal, nonterminal->rules, left_corners);
}

LeftCycle left_cycle_from(Arena *arena, const Analysis *analysis, const Production *rule) {
    return shortest_cycle(arena, analysis, rule->lhs, (ProductionList){&rule, 1, 0}, left_corners);
}

LeftCycle unit_cycle(Arena *arena, const Analysis *analysis, const Symbol *nonterminal) {
    return shortest_cycle(arena, analysis, nonterminal, nonterminal->rules, unit_corners);
}
