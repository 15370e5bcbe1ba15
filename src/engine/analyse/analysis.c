#include "engine/analyse/analysis.h"

#include "engine/analyse/derivable.h"
#include "engine/analyse/recursion.h"
#include "engine/analyse/sets.h"

static void analyse_rules(Arena *arena, Analysis *analysis) {
    Arena *scratch = arena_create();
    const Graph corners = left_corner_graph(scratch, analysis);
    const Components components = graph_components(arena, &corners);
    analysis->left_corners = components;
    analysis->first = compute_first(arena, analysis, &corners);
    arena_destroy(scratch);
    analysis->follow = compute_follow(arena, analysis);

    analysis->left_recursive_count = 0;
    for (size_t i = 0; i < analysis->grammar->nonterminals.count; i++) {
        analysis->left_recursive_count += components.on_cycle[i] ? 1 : 0;
    }
    /* Every cycle is left-recursive, so most grammars need not be searched for one. */
    analysis->cyclic =
        analysis->left_recursive_count == 0 ? components.on_cycle : find_cyclic(arena, analysis);
}

const Analysis *analyse(Arena *arena, const Grammar *grammar) {
    Analysis *analysis = NEW(arena, Analysis);
    *analysis = (Analysis){.grammar = grammar,
                           .nullable = find_nullable(arena, grammar),
                           .productive = find_productive(arena, grammar),
                           .reachable = find_reachable(arena, grammar)};
    analyse_rules(arena, analysis);
    return analysis;
}

static bool has_useless_symbols(const Analysis *analysis) {
    for (size_t i = 0; i < analysis->grammar->nonterminals.count; i++) {
        if (!analysis->productive[i] || !analysis->reachable[i]) {
            return true;
        }
    }
    return false;
}

const Analysis *useful_part(Arena *arena, const Analysis *analysis) {
    if (analysis->ignored != NULL || !has_useless_symbols(analysis)) {
        return analysis;
    }
    Analysis *useful = NEW(arena, Analysis);
    *useful = *analysis;
    useful->ignored = find_useless_rules(arena, analysis->grammar, analysis->productive);
    analyse_rules(arena, useful);
    return useful;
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

size_t rule_corner_count(const Analysis *analysis, const Production *rule) {
    return is_ignored(analysis, rule) ? 0 : left_corner_count(analysis, rule->rhs);
}

SymbolList nonterminals_where(Arena *arena, const Grammar *grammar, const bool *flags, bool value) {
    SymbolList found = {0};
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        if (flags[i] == value) {
            ARRAY_PUSH(arena, &found, grammar->nonterminals.items[i]);
        }
    }
    return found;
}
