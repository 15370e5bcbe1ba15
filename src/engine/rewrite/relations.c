#include "engine/rewrite/relations.h"

static void add_edges(const Draft *draft, Graph *graph, size_t from, SymbolList rhs, Reach reach) {
    for (size_t i = 0; i < rhs.count; i++) {
        const Symbol *symbol = rhs.items[reach == REACH_LAST ? rhs.count - 1 - i : i];
        if (!symbol->is_terminal) {
            graph_add_edge(graph, from, symbol->index);
        }
        if (reach != REACH_ANYWHERE &&
            (symbol->is_terminal || !draft_entry(draft, symbol)->is_nullable)) {
            return;
        }
    }
}

Graph draft_graph(Draft *draft, Reach reach) {
    Graph graph = graph_create(draft->scratch, draft->entries.count);
    for (size_t i = 0; i < draft->entries.count; i++) {
        const Alternatives rules = draft->entries.items[i].rules;
        for (size_t j = 0; j < rules.count; j++) {
            add_edges(draft, &graph, i, rules.items[j], reach);
        }
    }
    draft_spend(draft, draft->entries.count + draft->rule_count);
    return graph;
}

Components draft_components(Draft *draft, Reach reach) {
    const Graph graph = draft_graph(draft, reach);
    return graph_components(draft->scratch, &graph);
}

void spread_marks(const Graph *graph, bool *marked) {
    IndexList pending = {0};
    for (size_t node = 0; node < graph->node_count; node++) {
        if (marked[node]) {
            ARRAY_PUSH(graph->arena, &pending, node);
        }
    }
    while (pending.count > 0) {
        const IndexList successors = graph->successors[ARRAY_POP(&pending)];
        for (size_t i = 0; i < successors.count; i++) {
            if (!marked[successors.items[i]]) {
                marked[successors.items[i]] = true;
                ARRAY_PUSH(graph->arena, &pending, successors.items[i]);
            }
        }
    }
}

bool all_productive(const Analysis *analysis, SymbolList symbols) {
    for (size_t i = 0; i < symbols.count; i++) {
        if (!symbols.items[i]->is_terminal && !analysis->productive[symbols.items[i]->index]) {
            return false;
        }
    }
    return true;
}

bool sets_meet(Bitset a, Bitset b) {
    for (size_t i = 0; i < a.word_count; i++) {
        if ((a.words[i] & b.words[i]) != 0) {
            return true;
        }
    }
    return false;
}
