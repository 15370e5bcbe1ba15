#include "engine/explain/order.h"

#include "engine/analyse/recursion.h"
#include "engine/explain/followers.h"

/* B → A wherever FOLLOW(B) includes FOLLOW(A). */
static Graph follow_graph(Arena *arena, const Analysis *analysis) {
    const SymbolList nonterminals = analysis->grammar->nonterminals;
    Graph graph = graph_create(arena, nonterminals.count);
    for (size_t i = 0; i < nonterminals.count; i++) {
        const FollowersList list = find_followers(arena, analysis, nonterminals.items[i]);
        for (size_t use = 0; use < list.count; use++) {
            if (list.items[use].can_end_rule) {
                graph_add_edge(&graph, i, list.items[use].use.production->lhs->index);
            }
        }
    }
    return graph;
}

SymbolList teaching_order(Arena *arena, const Analysis *analysis, SetKind set) {
    const SymbolList nonterminals = analysis->grammar->nonterminals;
    Arena *scratch = arena_create();
    const Graph graph =
        set == SET_FIRST ? left_corner_graph(scratch, analysis) : follow_graph(scratch, analysis);
    const Components components = graph_components(scratch, &graph);
    SymbolList *members = NEW_ARRAY(scratch, SymbolList, components.count);
    for (size_t i = 0; i < nonterminals.count; i++) {
        ARRAY_PUSH(scratch, &members[components.of_node[i]], nonterminals.items[i]);
    }
    SymbolList order = {0};
    for (size_t i = 0; i < components.count; i++) {
        symbols_append(arena, &order, members[i]);
    }
    arena_destroy(scratch);
    return order;
}
