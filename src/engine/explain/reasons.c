#include "engine/explain/reasons.h"

#include "engine/analyse/path_search.h"
#include "engine/analyse/sets.h"

/* A hop reaches a nonterminal's FOLLOW set if it is upward, and otherwise its FIRST set. */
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
            path_offer(search->paths, (Hop){.symbol = candidates.items[i], .link = link}, cost);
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
        path_offer(search->paths, (Hop){.symbol = search->terminal}, 0);
        return;
    }
    const FollowersList list = find_followers(search->scratch, search->analysis, nonterminal);
    for (size_t i = 0; i < list.count; i++) {
        const Followers *followers = &list.items[i];
        const Symbol *lhs = followers->use.production->lhs;
        offer_sources(search, followers->next, followers->use);
        if (followers->can_end_rule && follow_has(search->analysis, lhs, search->terminal)) {
            path_offer(search->paths, (Hop){lhs, true, followers->use}, 1);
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

static Reason reason_for(const Grammar *grammar, Hop hop) {
    const Production *rule = hop.link.production;
    if (rule == NULL) {
        return (Reason){.kind = REASON_START, .nonterminal = grammar->start, .source = hop.symbol};
    }
    if (hop.link.position == NONE) {
        return (Reason){REASON_BEGINS, rule->lhs, rule, symbols_until(rule->rhs, hop.symbol),
                        hop.symbol};
    }
    const SymbolList rest = symbols_after(hop.link);
    return (Reason){hop.is_upward ? REASON_ENDS : REASON_FOLLOWED, occurring_symbol(hop.link), rule,
                    hop.is_upward ? rest : symbols_until(rest, hop.symbol), hop.symbol};
}

static ChainSearch start_search(const Analysis *analysis, const Symbol *terminal) {
    return (ChainSearch){analysis, terminal, path_search_create(), arena_create()};
}

static ReasonList finish_search(Arena *arena, const ChainSearch *search) {
    HopList hops = {0};
    for (Hop hop; hops.count == 0 && path_advance(search->paths, &hop);) {
        if (hop.symbol->is_terminal) {
            hops = path_hops(search->scratch, search->paths);
        } else if (hop.is_upward) {
            offer_followers(search, hop.symbol);
        } else {
            offer_beginnings(search, hop.symbol->rules);
        }
    }
    ReasonList chain = {0};
    for (size_t i = 0; i < hops.count; i++) {
        ARRAY_PUSH(arena, &chain, reason_for(search->analysis->grammar, hops.items[i]));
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
    return finish_search(arena, &search);
}

ReasonList why_in_lookahead(Arena *arena, const Analysis *analysis, const Production *rule,
                            const Symbol *terminal) {
    if (entry_origin(analysis, rule, terminal) == ENTRY_FROM_FOLLOW) {
        return why_in_set(arena, analysis, SET_FOLLOW, rule->lhs, terminal);
    }
    const ChainSearch search = start_search(analysis, terminal);
    offer_beginnings(&search, (ProductionList){&rule, 1, 0});
    return finish_search(arena, &search);
}

/* By nonterminal: the rule by which it is first found to vanish, working up level by level. */
static const Production **vanishing_rules(Arena *arena, const Grammar *grammar) {
    const Production **chosen = NEW_ARRAY(arena, const Production *, grammar->nonterminals.count);
    size_t *vanished = NEW_ARRAY(arena, size_t, grammar->productions.count);
    ProductionList queue = {0};
    for (size_t i = 0; i < grammar->productions.count; i++) {
        if (grammar->productions.items[i]->rhs.count == 0) {
            ARRAY_PUSH(arena, &queue, grammar->productions.items[i]);
        }
    }
    for (size_t i = 0; i < queue.count; i++) {
        const Symbol *lhs = queue.items[i]->lhs;
        if (chosen[lhs->index] != NULL) {
            continue;
        }
        chosen[lhs->index] = queue.items[i];
        for (size_t use = 0; use < lhs->uses.count; use++) {
            const Production *user = lhs->uses.items[use].production;
            if (++vanished[user->index] == user->rhs.count) {
                ARRAY_PUSH(arena, &queue, user);
            }
        }
    }
    return chosen;
}

ProductionList why_nullable(Arena *arena, const Analysis *analysis, SymbolList symbols) {
    Arena *scratch = arena_create();
    const Production **unused = vanishing_rules(scratch, analysis->grammar);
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
