#include "engine/analyse/recursion.h"

Graph left_corner_graph(Arena *arena, const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    Graph graph = graph_create(arena, grammar->nonterminals.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        const size_t count = left_corner_count(analysis, rule->rhs);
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
        add_lone_survivors(&graph, analysis, grammar->productions.items[i]);
    }
    const bool *cyclic = graph_components(arena, &graph).on_cycle;
    arena_destroy(scratch);
    return cyclic;
}

/* A breadth-first search within one component, which pays only for what it visits. */
typedef struct {
    Occurrence link;
    size_t previous;
} Arrival;

typedef struct {
    const Analysis *analysis;
    const Symbol *origin;
    Map seen;
    ARRAY(Arrival) arrivals;
} CycleSearch;

static const Symbol *symbol_at(Occurrence occurrence) {
    return occurrence.production->rhs.items[occurrence.position];
}

static void visit_corners(CycleSearch *search, const Symbol *nonterminal, size_t previous) {
    const size_t *component = search->analysis->left_corners.of_node;
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Production *rule = nonterminal->rules.items[i];
        const size_t count = left_corner_count(search->analysis, rule->rhs);
        for (size_t position = 0; position < count; position++) {
            const Symbol *corner = rule->rhs.items[position];
            if (!corner->is_terminal &&
                component[corner->index] == component[search->origin->index] &&
                map_add(&search->seen, &corner->index, sizeof corner->index)) {
                const Arrival arrival = {{rule, position}, previous};
                ARRAY_PUSH(search->seen.arena, &search->arrivals, arrival);
            }
        }
    }
}

static LeftCycle trace_back(Arena *arena, const Arrival *arrivals, size_t last) {
    size_t length = 0;
    for (size_t i = last; i != NONE; i = arrivals[i].previous) {
        length++;
    }
    LeftCycle cycle = {length == 1 ? RECURSION_DIRECT : RECURSION_INDIRECT,
                       {NEW_ARRAY(arena, Occurrence, length), length, 0}};
    for (size_t i = last; i != NONE; i = arrivals[i].previous) {
        cycle.links.items[--length] = arrivals[i].link;
        if (arrivals[i].link.position > 0) {
            cycle.kind = RECURSION_HIDDEN;
        }
    }
    return cycle;
}

LeftCycle left_cycle(Arena *arena, const Analysis *analysis, const Symbol *nonterminal) {
    Arena *scratch = arena_create();
    CycleSearch search = {.analysis = analysis, .origin = nonterminal, .seen = {.arena = scratch}};
    LeftCycle cycle = {0};
    visit_corners(&search, nonterminal, NONE);
    for (size_t i = 0; i < search.arrivals.count; i++) {
        const Symbol *reached = symbol_at(search.arrivals.items[i].link);
        if (reached == nonterminal) {
            cycle = trace_back(arena, search.arrivals.items, i);
            break;
        }
        visit_corners(&search, reached, i);
    }
    arena_destroy(scratch);
    return cycle;
}
