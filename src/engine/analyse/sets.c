/* FIRST and FOLLOW.
 *
 *     for each rule A → α X β where α is nullable:   FIRST(A) ⊇ FIRST(X), and FIRST(a) = { a }
 *
 *     $ is in FOLLOW of the start symbol
 *     for each rule A → α B β:                       FOLLOW(B) ⊇ FIRST(β)
 *         and if β is nullable:                      FOLLOW(B) ⊇ FOLLOW(A)
 *
 * The board repeats these until nothing changes, as explain/passes.c does. Here each rule is read
 * once: an inclusion between two unfinished sets becomes an edge of a graph, and graph_close_sets
 * carries the members along the edges. No set holds ε, for `nullable` tells that. */
#include "engine/analyse/sets.h"

const Bitset *compute_first(Arena *arena, const Analysis *analysis, const Graph *left_corners) {
    const Grammar *grammar = analysis->grammar;
    Bitset *first =
        bitset_create_many(arena, grammar->nonterminals.count, grammar->terminals.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        /* Only the last X can be a terminal. The nonterminals are the edges of `left_corners`. */
        const size_t count = rule_corner_count(analysis, rule);
        if (count > 0 && rule->rhs.items[count - 1]->is_terminal) {
            bitset_add(first[rule->lhs->index], rule->rhs.items[count - 1]->index);
        }
    }
    graph_close_sets(left_corners, &analysis->left_corners, first);
    return first;
}

/* As add_first, for each β of a rule from the right. Reading every β to its end would be quadratic
 * in a row of nullable symbols, so along such a row FIRST(β) is kept in `carried`. */
static void add_first_of_beta(const Analysis *analysis, SymbolList beta, Bitset carried,
                              Bitset set) {
    if (beta.count == 0 || !is_nullable(analysis, beta.items[0])) {
        add_first(analysis, beta, set);
        return;
    }
    if (beta.count > 1 && is_nullable(analysis, beta.items[1])) {
        bitset_unite(carried, analysis->first[beta.items[0]->index]);
    } else {
        bitset_clear(carried);
        add_first(analysis, beta, carried);
    }
    bitset_unite(set, carried);
}

const Bitset *compute_follow(Arena *arena, const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    Bitset *follow =
        bitset_create_many(arena, grammar->nonterminals.count, grammar->terminals.count);
    Arena *scratch = arena_create();
    Graph includes = graph_create(scratch, grammar->nonterminals.count);
    const Bitset carried = terminal_set(scratch, grammar);

    bitset_add(follow[grammar->start->index], grammar->end->index);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        bool beta_is_nullable = true;
        for (size_t position = rule->rhs.count; !is_ignored(analysis, rule) && position-- > 0;) {
            const Symbol *symbol = rule->rhs.items[position];
            if (!symbol->is_terminal) {
                const SymbolList beta = symbols_from(rule->rhs, position + 1);
                add_first_of_beta(analysis, beta, carried, follow[symbol->index]);
                if (beta_is_nullable) {
                    graph_add_edge(&includes, symbol->index, rule->lhs->index);
                }
            }
            beta_is_nullable = beta_is_nullable && is_nullable(analysis, symbol);
        }
    }
    const Components components = graph_components(scratch, &includes);
    graph_close_sets(&includes, &components, follow);
    arena_destroy(scratch);
    return follow;
}

Bitset terminal_set(Arena *arena, const Grammar *grammar) {
    return bitset_create(arena, grammar->terminals.count);
}

bool add_first(const Analysis *analysis, SymbolList symbols, Bitset set) {
    for (size_t i = 0; i < symbols.count; i++) {
        const Symbol *symbol = symbols.items[i];
        if (symbol->is_terminal) {
            bitset_add(set, symbol->index);
        } else {
            bitset_unite(set, analysis->first[symbol->index]);
        }
        if (!is_nullable(analysis, symbol)) {
            return false;
        }
    }
    return true;
}

bool can_begin_with(const Analysis *analysis, const Symbol *symbol, const Symbol *terminal) {
    return symbol->is_terminal ? symbol == terminal
                               : bitset_has(analysis->first[symbol->index], terminal->index);
}

bool first_has(const Analysis *analysis, SymbolList symbols, const Symbol *terminal) {
    for (size_t i = 0; i < symbols.count; i++) {
        if (can_begin_with(analysis, symbols.items[i], terminal)) {
            return true;
        }
        if (!is_nullable(analysis, symbols.items[i])) {
            break;
        }
    }
    return false;
}

bool follow_has(const Analysis *analysis, const Symbol *nonterminal, const Symbol *terminal) {
    return bitset_has(analysis->follow[nonterminal->index], terminal->index);
}

void assign_lookahead(const Analysis *analysis, const Production *rule, Bitset set) {
    bitset_clear(set);
    if (!is_ignored(analysis, rule) && add_first(analysis, rule->rhs, set)) {
        bitset_unite(set, analysis->follow[rule->lhs->index]);
    }
}

EntryOrigin entry_origin(const Analysis *analysis, const Production *rule, const Symbol *terminal) {
    if (is_ignored(analysis, rule)) {
        return ENTRY_ABSENT;
    }
    if (first_has(analysis, rule->rhs, terminal)) {
        return ENTRY_FROM_FIRST;
    }
    if (follow_has(analysis, rule->lhs, terminal) && all_nullable(analysis, rule->rhs)) {
        return ENTRY_FROM_FOLLOW;
    }
    return ENTRY_ABSENT;
}

FollowersList find_followers(Arena *arena, const Analysis *analysis, const Symbol *nonterminal) {
    FollowersList list = {0};
    size_t last_rule = NONE;
    size_t last_reach = 0;
    for (size_t i = 0; i < nonterminal->uses.count; i++) {
        const Occurrence use = nonterminal->uses.items[i];
        if (is_ignored(analysis, use.production) ||
            (use.production->index == last_rule && use.position <= last_reach)) {
            continue;
        }
        const SymbolList rest = symbols_from(use.production->rhs, use.position + 1);
        const size_t vanishing = nullable_prefix(analysis, rest);
        const SymbolList next = symbols_between(rest, 0, smaller(vanishing + 1, rest.count));
        ARRAY_PUSH(arena, &list, (Followers){use, next, vanishing == rest.count});
        last_rule = use.production->index;
        last_reach = use.position + vanishing;
    }
    return list;
}
