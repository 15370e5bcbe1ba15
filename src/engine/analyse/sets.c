#include "engine/analyse/sets.h"

#include "engine/analyse/path_search.h"

Bitset terminal_set(Arena *arena, const Grammar *grammar) {
    return bitset_create(arena, grammar->terminals.count);
}

static void add_first_of_symbol(const Analysis *analysis, const Symbol *symbol, Bitset set) {
    if (symbol->is_terminal) {
        bitset_add(set, symbol->index);
    } else {
        bitset_unite(set, analysis->first[symbol->index]);
    }
}

bool add_first(const Analysis *analysis, SymbolList symbols, Bitset set) {
    for (size_t i = 0; i < symbols.count; i++) {
        add_first_of_symbol(analysis, symbols.items[i], set);
        if (!is_nullable(analysis, symbols.items[i])) {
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

static Bitset *set_per_nonterminal(Arena *arena, const Grammar *grammar) {
    return bitset_create_many(arena, grammar->nonterminals.count, grammar->terminals.count);
}

/* FIRST(A) holds the terminals that can begin a rule of A, and FIRST(B) for each B that can. */
const Bitset *compute_first(Arena *arena, const Analysis *analysis, const Graph *left_corners) {
    const Grammar *grammar = analysis->grammar;
    Bitset *first = set_per_nonterminal(arena, grammar);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        const size_t position = nullable_prefix(analysis, rule->rhs);
        if (!is_ignored(analysis, rule) && position < rule->rhs.count &&
            rule->rhs.items[position]->is_terminal) {
            bitset_add(first[rule->lhs->index], rule->rhs.items[position]->index);
        }
    }
    graph_close_sets(left_corners, &analysis->left_corners, first);
    return first;
}

typedef struct {
    const Analysis *analysis;
    Bitset *follow;
    Graph includes;
    Bitset first_of_run;
} FollowWork;

/* For A → α B β, FOLLOW(B) holds FIRST(β), and includes FOLLOW(A) if β can vanish. Going leftwards,
 * β is a run of symbols that can vanish, mostly empty, and then a solid one or nothing. */
static void read_follow_from(FollowWork *work, const Production *rule) {
    const Symbol *solid = NULL;
    bool has_run = false;
    for (size_t position = rule->rhs.count; position-- > 0;) {
        const Symbol *symbol = rule->rhs.items[position];
        if (!symbol->is_terminal) {
            if (has_run) {
                bitset_unite(work->follow[symbol->index], work->first_of_run);
            }
            if (solid == NULL) {
                graph_add_edge(&work->includes, symbol->index, rule->lhs->index);
            } else {
                add_first_of_symbol(work->analysis, solid, work->follow[symbol->index]);
            }
        }
        if (!is_nullable(work->analysis, symbol)) {
            solid = symbol;
            has_run = false;
        } else if (has_run) {
            bitset_unite(work->first_of_run, work->analysis->first[symbol->index]);
        } else {
            bitset_assign(work->first_of_run, work->analysis->first[symbol->index]);
            has_run = true;
        }
    }
}

const Bitset *compute_follow(Arena *arena, const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    Arena *scratch = arena_create();
    FollowWork work = {analysis, set_per_nonterminal(arena, grammar),
                       graph_create(scratch, grammar->nonterminals.count),
                       terminal_set(scratch, grammar)};
    bitset_add(work.follow[grammar->start->index], grammar->end->index);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        if (!is_ignored(analysis, grammar->productions.items[i])) {
            read_follow_from(&work, grammar->productions.items[i]);
        }
    }
    const Components components = graph_components(scratch, &work.includes);
    graph_close_sets(&work.includes, &components, work.follow);
    arena_destroy(scratch);
    return work.follow;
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
        const SymbolList rest = symbols_after(use);
        const size_t vanishing = nullable_prefix(analysis, rest);
        const SymbolList next = symbols_between(rest, 0, smaller(vanishing + 1, rest.count));
        ARRAY_PUSH(arena, &list, (Followers){use, next, vanishing == rest.count});
        last_rule = use.production->index;
        last_reach = use.position + vanishing;
    }
    return list;
}
