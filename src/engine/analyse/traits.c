#include "engine/analyse/traits.h"

#include "engine/analyse/derivable.h"

static void find_linearity(const Grammar *grammar, Traits *traits) {
    for (size_t i = grammar->productions.count; i-- > 0;) {
        const Production *rule = grammar->productions.items[i];
        const SymbolList rhs = rule->rhs;
        const bool right =
            rhs.count < 2 || count_nonterminals(symbols_between(rhs, 0, rhs.count - 1)) == 0;
        const bool left = rhs.count < 2 || count_nonterminals(symbols_from(rhs, 1)) == 0;
        const bool has_neither =
            traits->not_left_linear != NULL && traits->not_left_linear == traits->not_right_linear;
        if (!has_neither || (!right && !left)) {
            traits->not_right_linear = right ? traits->not_right_linear : rule;
            traits->not_left_linear = left ? traits->not_left_linear : rule;
        }
    }
    traits->is_right_linear = traits->not_right_linear == NULL;
    traits->is_left_linear = traits->not_left_linear == NULL;
}

static const bool *find_right_recursive(Arena *arena, const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    Graph graph = graph_create(arena, grammar->nonterminals.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        bool can_be_last = true;
        for (size_t position = rule->rhs.count; can_be_last && position-- > 0;) {
            const Symbol *symbol = rule->rhs.items[position];
            if (!symbol->is_terminal) {
                graph_add_edge(&graph, rule->lhs->index, symbol->index);
            }
            can_be_last = is_nullable(analysis, symbol);
        }
    }
    return graph_components(arena, &graph).on_cycle;
}

static Graph usage_graph(Arena *arena, const Analysis *useful) {
    const SymbolList nonterminals = useful->grammar->nonterminals;
    Graph graph = graph_create(arena, nonterminals.count);
    for (size_t i = 0; i < nonterminals.count; i++) {
        const OccurrenceList uses = nonterminals.items[i]->uses;
        ARRAY_RESERVE(arena, &graph.successors[i], uses.count);
        for (size_t use = 0; use < uses.count; use++) {
            if (!is_ignored(useful, uses.items[use].production)) {
                graph_add_edge(&graph, i, uses.items[use].production->lhs->index);
            }
        }
    }
    return graph;
}

/* The language is infinite if a useful rule leads back to its left side with a token to spare. */
static bool pumps(const Analysis *useful, const size_t *component, const Production *rule) {
    bool leads_back = false;
    size_t giving_tokens = 0;
    for (size_t i = 0; i < rule->rhs.count; i++) {
        const Symbol *symbol = rule->rhs.items[i];
        if (symbol->is_terminal) {
            giving_tokens++;
        } else if (!bitset_is_empty(useful->first[symbol->index])) {
            giving_tokens++;
            leads_back = leads_back || component[symbol->index] == component[rule->lhs->index];
        }
    }
    return leads_back && giving_tokens > 1;
}

static LanguageSize find_size(Arena *scratch, const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    if (!analysis->productive[grammar->start->index]) {
        return LANGUAGE_EMPTY;
    }
    const Analysis *useful = useful_part(scratch, analysis);
    const Graph graph = usage_graph(scratch, useful);
    const size_t *component = graph_components(scratch, &graph).of_node;
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        if (!is_ignored(useful, rule) && pumps(useful, component, rule)) {
            return LANGUAGE_INFINITE;
        }
    }
    return LANGUAGE_FINITE;
}

Traits find_traits(Arena *arena, const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    Arena *scratch = arena_create();
    Traits traits = {
        .left_recursive = nonterminals_where(arena, grammar, analysis->left_corners.on_cycle, true),
        .right_recursive =
            nonterminals_where(arena, grammar, find_right_recursive(scratch, analysis), true),
        .size = find_size(scratch, analysis),
    };
    find_linearity(grammar, &traits);
    arena_destroy(scratch);
    return traits;
}
