/* LEADING(A) holds the terminals that can come first in what A derives, past at most one
 * nonterminal.
 *
 *     A → a …  or  A → B a …     a is in LEADING(A)
 *     A → B …                    all of LEADING(B) is in LEADING(A)
 *
 * TRAILING is the same from the right. The board repeats this until nothing changes; here the
 * second line is an edge of a graph, over which the sets are closed in one pass. */
#include "engine/methods/operator/sets.h"

#include "engine/analyse/path_search.h"
#include "engine/base/graph.h"

OperatorSets compute_operator_sets(Arena *arena, const Grammar *grammar, OperatorSetKind kind) {
    const size_t count = grammar->nonterminals.count;
    Arena *scratch = arena_create();
    Graph includes = graph_create(scratch, count);
    OperatorSets sets = {.members = bitset_create_many(arena, count, grammar->terminals.count)};
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        const RuleEnd end = rule_end(rule, kind);
        if (end.terminal != NULL) {
            bitset_add(sets.members[rule->lhs->index], end.terminal->index);
        }
        if (end.nonterminal != NULL) {
            graph_add_edge(&includes, rule->lhs->index, end.nonterminal->index);
        }
    }
    const Components components = graph_components(scratch, &includes);
    graph_close_sets(&includes, &components, sets.members);
    for (size_t i = 0; i < count; i++) {
        ARRAY_PUSH(arena, &sets.order, grammar->nonterminals.items[components.order[i]]);
    }
    arena_destroy(scratch);
    return sets;
}

RuleEnd rule_end(const Production *rule, OperatorSetKind kind) {
    const SymbolList rhs = rule->rhs;
    RuleEnd end = {0};
    for (size_t i = 0; i < rhs.count && end.terminal == NULL; i++) {
        const Symbol *symbol = rhs.items[kind == LEADING ? i : rhs.count - 1 - i];
        *(symbol->is_terminal ? &end.terminal : &end.nonterminal) = symbol;
    }
    return end;
}

ProductionList member_chain(Arena *arena, OperatorSetKind kind, const Symbol *nonterminal,
                            const Symbol *terminal) {
    PathSearch *search = path_search_create();
    PathEdge reached = {.symbol = nonterminal};
    do {
        const ProductionList rules = reached.symbol->rules;
        for (size_t i = 0; i < rules.count; i++) {
            const RuleEnd end = rule_end(rules.items[i], kind);
            const Symbol *next = end.terminal == terminal ? terminal : end.nonterminal;
            if (next != NULL) {
                path_offer(search, (PathEdge){.symbol = next, .link = {rules.items[i], 0}}, 1);
            }
        }
    } while (path_advance(search, &reached) && reached.symbol != terminal);
    ProductionList chain = {0};
    if (reached.symbol == terminal) {
        const OccurrenceList links = path_links(arena, search);
        for (size_t i = 0; i < links.count; i++) {
            ARRAY_PUSH(arena, &chain, links.items[i].production);
        }
    }
    path_search_destroy(search);
    return chain;
}
