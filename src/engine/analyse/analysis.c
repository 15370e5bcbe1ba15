#include "engine/analyse/analysis.h"

#include "engine/analyse/derivable.h"
#include "engine/analyse/recursion.h"
#include "engine/analyse/sets.h"
#include "engine/analyse/table.h"

const Analysis *analyse(Arena *arena, const Grammar *grammar) {
    Arena *scratch = arena_create();
    Analysis *analysis = NEW(arena, Analysis);
    analysis->grammar = grammar;
    analysis->nullable = find_nullable(arena, grammar);
    analysis->productive = find_productive(arena, grammar);
    analysis->reachable = find_reachable(arena, grammar);

    const Graph corners = left_corner_graph(scratch, analysis);
    analysis->left_corners = graph_components(arena, &corners);
    analysis->cyclic = find_cyclic(arena, analysis);
    analysis->first = compute_first(arena, analysis, &corners);
    analysis->follow = compute_follow(arena, analysis);
    analysis->conflicts = find_conflicts(arena, analysis);

    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        analysis->conflict_count += bitset_count(analysis->conflicts[i]);
        analysis->left_recursive_count += analysis->left_corners.on_cycle[i] ? 1 : 0;
    }
    arena_destroy(scratch);
    return analysis;
}

bool is_ll1(const Analysis *analysis) {
    return analysis->conflict_count == 0 && analysis->left_recursive_count == 0;
}

bool is_nullable(const Analysis *analysis, const Symbol *symbol) {
    return !symbol->is_terminal && analysis->nullable[symbol->index];
}

bool is_left_recursive(const Analysis *analysis, const Symbol *symbol) {
    return !symbol->is_terminal && analysis->left_corners.on_cycle[symbol->index];
}

size_t nullable_prefix(const Analysis *analysis, SymbolList symbols) {
    size_t length = 0;
    while (length < symbols.count && is_nullable(analysis, symbols.items[length])) {
        length++;
    }
    return length;
}

bool all_nullable(const Analysis *analysis, SymbolList symbols) {
    return nullable_prefix(analysis, symbols) == symbols.count;
}

size_t left_corner_count(const Analysis *analysis, SymbolList symbols) {
    return smaller(nullable_prefix(analysis, symbols) + 1, symbols.count);
}
