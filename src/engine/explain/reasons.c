/* Why a terminal is in a set. The nodes of a graph are the FIRST and FOLLOW sets that hold it, and
 * each clause of the textbook that passes it from one to another is an edge. A shortest path from
 * the set in question to the terminal itself is the shortest explanation. */
#include "engine/explain/reasons.h"

#include "engine/analyse/derivable.h"
#include "engine/analyse/path_search.h"
#include "engine/analyse/sets.h"

typedef struct {
    const Analysis *analysis;
    const Symbol *terminal;
    PathSearch *paths;
    Arena *scratch;
} ChainSearch;

static void offer_sources(const ChainSearch *search, SymbolList candidates, Occurrence link) {
    for (size_t i = 0; i < candidates.count; i++) {
        if (can_begin_with(search->analysis, candidates.items[i], search->terminal)) {
            /* Reaching the terminal itself saves a reason. */
            const uint64_t cost = candidates.items[i]->is_terminal ? 0 : 1;
            path_offer(search->paths, (PathEdge){.symbol = candidates.items[i], .link = link},
                       cost);
        }
    }
}

static void offer_beginnings(const ChainSearch *search, ProductionList rules) {
    for (size_t i = 0; i < rules.count; i++) {
        const Production *rule = rules.items[i];
        const size_t count = rule_corner_count(search->analysis, rule);
        offer_sources(search, symbols_between(rule->rhs, 0, count), (Occurrence){rule, NONE});
    }
}

static void offer_followers(const ChainSearch *search, const Symbol *nonterminal) {
    if (search->terminal->is_end && nonterminal == search->analysis->grammar->start) {
        path_offer(search->paths, (PathEdge){.symbol = search->terminal}, 0);
        return;
    }
    const FollowersList list = find_followers(search->scratch, search->analysis, nonterminal);
    for (size_t i = 0; i < list.count; i++) {
        const Followers *followers = &list.items[i];
        const Symbol *lhs = followers->use.production->lhs;
        offer_sources(search, followers->next, followers->use);
        if (followers->can_end_rule && follow_has(search->analysis, lhs, search->terminal)) {
            path_offer(search->paths, (PathEdge){lhs, true, followers->use}, 1);
        }
    }
}

static SymbolList symbols_until(SymbolList symbols, const Symbol *stop) {
    size_t count = 0;
    while (symbols.items[count] != stop) {
        count++;
    }
    return symbols_between(symbols, 0, count);
}

static Reason reason_for(const Grammar *grammar, PathEdge edge) {
    const Production *rule = edge.link.production;
    if (rule == NULL) {
        return (Reason){.kind = REASON_START, .nonterminal = grammar->start, .source = edge.symbol};
    }
    if (edge.link.position == NONE) {
        return (Reason){REASON_BEGINS, rule->lhs, rule, symbols_until(rule->rhs, edge.symbol),
                        edge.symbol};
    }
    const SymbolList rest = symbols_after(edge.link);
    return (Reason){edge.is_for_follow ? REASON_ENDS : REASON_FOLLOWED, occurring_symbol(edge.link),
                    rule, edge.is_for_follow ? rest : symbols_until(rest, edge.symbol),
                    edge.symbol};
}

static ChainSearch start_search(const Analysis *analysis, const Symbol *terminal) {
    return (ChainSearch){analysis, terminal, path_search_create(), arena_create()};
}

static ReasonList shortest_chain(Arena *arena, const ChainSearch *search) {
    PathEdgeList edges = {0};
    for (PathEdge edge; edges.count == 0 && path_advance(search->paths, &edge);) {
        if (edge.symbol->is_terminal) {
            edges = path_edges(search->scratch, search->paths);
        } else if (edge.is_for_follow) {
            offer_followers(search, edge.symbol);
        } else {
            offer_beginnings(search, edge.symbol->rules);
        }
    }
    ReasonList chain = {0};
    for (size_t i = 0; i < edges.count; i++) {
        ARRAY_PUSH(arena, &chain, reason_for(search->analysis->grammar, edges.items[i]));
    }
    path_search_destroy(search->paths);
    arena_destroy(search->scratch);
    return chain;
}

ReasonList why_in_set(Arena *arena, const Analysis *analysis, SetKind set,
                      const Symbol *nonterminal, const Symbol *terminal) {
    const ChainSearch search = start_search(analysis, terminal);
    if (set == SET_FIRST) {
        offer_beginnings(&search, nonterminal->rules);
    } else {
        offer_followers(&search, nonterminal);
    }
    return shortest_chain(arena, &search);
}

ReasonList why_in_lookahead(Arena *arena, const Analysis *analysis, const Production *rule,
                            const Symbol *terminal) {
    if (entry_origin(analysis, rule, terminal) == ENTRY_FROM_FOLLOW) {
        return why_in_set(arena, analysis, SET_FOLLOW, rule->lhs, terminal);
    }
    const ChainSearch search = start_search(analysis, terminal);
    offer_beginnings(&search, (ProductionList){&rule, 1, 0});
    return shortest_chain(arena, &search);
}

ProductionList why_nullable(Arena *arena, const Analysis *analysis, SymbolList symbols) {
    Arena *scratch = arena_create();
    const Production **unused = find_nullable_rules(scratch, analysis->grammar);
    SymbolList queue = {0};
    symbols_append(scratch, &queue, symbols);
    ProductionList rules = {0};
    for (size_t i = 0; i < queue.count; i++) {
        const Production *rule = unused[queue.items[i]->index];
        if (rule != NULL) {
            unused[rule->lhs->index] = NULL;
            ARRAY_PUSH(arena, &rules, rule);
            symbols_append(scratch, &queue, rule->rhs);
        }
    }
    arena_destroy(scratch);
    return rules;
}
