/* Turning a FIRST/FOLLOW conflict into a common prefix. An ε-rule of A clashes on a token t that
 * can both begin A and follow it. So wherever a symbol X that can end in A stands before a t, what
 * follows X moves into the rules of X, where factoring can reach it:
 *
 *     S → A a b,  A → a | ε     becomes   S → a a b | a b
 *     S → A a b,  A → a A | ε   becomes   S → A' b,  A' → a A' | a
 *
 * Substituting a recursive X would never end, so there a new nonterminal stands for the pair. */
#include "engine/analyse/sets.h"
#include "engine/rewrite/steps/shared.h"

typedef struct {
    SymbolList rhs;
    /* Everything from here on is an old symbol, and is still to be looked at. */
    size_t position;
} PendingRule;

typedef struct {
    Draft *draft;
    /* By old nonterminal: the tokens that must not follow it, and whether it leads back to itself,
     * so that putting its rules in its place would never end. */
    const Bitset *clashing;
    const bool *is_recursive;
    /* The new nonterminals, in order, by the pair that each stands for. */
    Map pairs;
    Map dropped_followers;
    ARRAY(PendingRule) pending;
    SymbolList substituted;
    Bitset first;
} Absorption;

static const Bitset *find_clashing(Draft *draft) {
    const Analysis *analysis = draft->analysis;
    const Bitset *clashing =
        bitset_create_many(draft->scratch, draft->entries.count, draft->grammar->terminals.count);
    for (size_t i = 0; i < draft->targets.count; i++) {
        const size_t target = draft->targets.items[i]->index;
        if (analysis->nullable[target] &&
            bitset_next(draft->rewrite->before->conflicts[target], 0) != NONE) {
            bitset_unite_common(clashing[target], analysis->first[target],
                                analysis->follow[target]);
        }
    }
    const Graph endings = draft_graph(draft, POSITION_LAST);
    const Components components = graph_components(draft->scratch, &endings);
    graph_close_sets(&endings, &components, clashing);
    return clashing;
}

static const bool *find_recursive(Draft *draft, const Bitset *clashing) {
    Graph uses = draft_graph(draft, POSITION_ANY);
    for (size_t i = 0; i < uses.node_count; i++) {
        if (bitset_next(clashing[i], 0) == NONE) {
            uses.successors[i].count = 0;
        }
    }
    return graph_components(draft->scratch, &uses).on_cycle;
}

static size_t next_clash(const Absorption *absorption, PendingRule rule) {
    Draft *draft = absorption->draft;
    for (size_t i = rule.position; i + 1 < rule.rhs.count && !draft_is_refused(draft); i++) {
        const Symbol *symbol = rule.rhs.items[i];
        if (symbol->is_terminal || bitset_next(absorption->clashing[symbol->index], 0) == NONE) {
            continue;
        }
        const SymbolList rest = symbols_from(rule.rhs, i + 1);
        draft_spend(draft, left_corner_count(draft->analysis, rest));
        bitset_clear(absorption->first);
        add_first(draft->analysis, rest, absorption->first);
        if (sets_meet(absorption->first, absorption->clashing[symbol->index])) {
            return i;
        }
    }
    return NONE;
}

static Alternatives old_rules_with_tail(Draft *draft, const Symbol *nonterminal, SymbolList tail) {
    Alternatives rules = {0};
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        draft_push(draft, &rules, nonterminal->rules.items[i]->rhs);
    }
    return draft_with_tail(draft, rules, tail);
}

static const Symbol *pair_nonterminal(Absorption *absorption, SymbolList pair) {
    Draft *draft = absorption->draft;
    const size_t index =
        draft->grammar->nonterminals.count + intern_symbols(&absorption->pairs, pair);
    if (index == draft->entries.count) {
        const Symbol *joined = draft_new_nonterminal(draft, pair.items[0], NAME_PRIMED);
        draft_set_rules(draft, joined,
                        old_rules_with_tail(draft, pair.items[0], symbols_from(pair, 1)));
        draft_note_about(draft, MOVE_JOIN, joined, pair);
    }
    return draft->entries.items[index].symbol;
}

static void postpone(Absorption *absorption, SymbolList front, Alternatives backs,
                     size_t position) {
    Draft *draft = absorption->draft;
    for (size_t i = backs.count; i-- > 0;) {
        const PendingRule rule = {draft_join(draft, front, backs.items[i]), position};
        ARRAY_PUSH(draft->scratch, &absorption->pending, rule);
    }
}

/* Whether it is A → α A | β A | ε, so that A A has the sentences of A. */
static bool is_repetition(const Symbol *symbol) {
    size_t empty_rules = 0;
    size_t repeating_rules = 0;
    for (size_t i = 0; i < symbol->rules.count; i++) {
        const SymbolList rhs = symbol->rules.items[i]->rhs;
        empty_rules += rhs.count == 0 ? 1 : 0;
        repeating_rules += rhs.count > 0 && ARRAY_LAST(&rhs) == symbol ? 1 : 0;
    }
    return empty_rules > 0 && empty_rules + repeating_rules == symbol->rules.count;
}

/* Whether the follower adds nothing, as in E E' where E → T E'. Dropping it keeps the language as
 * long as nothing is left-recursive, but would group operators against any declared precedence. */
static bool is_redundant_follower(Draft *draft, const Symbol *symbol, const Symbol *follower) {
    bool ends_in_follower =
        draft->analysis->left_recursive_count == 0 && draft->grammar->precedence.count == 0 &&
        draft_spend(draft, symbol->rules.count + follower->rules.count) && is_repetition(follower);
    for (size_t i = 0; ends_in_follower && symbol != follower && i < symbol->rules.count; i++) {
        const SymbolList rhs = symbol->rules.items[i]->rhs;
        ends_in_follower = rhs.count > 0 && ARRAY_LAST(&rhs) == follower;
    }
    return ends_in_follower;
}

static void drop_follower(Absorption *absorption, SymbolList rhs, size_t at) {
    SymbolList back = symbols_from(rhs, at + 2);
    postpone(absorption, symbols_between(rhs, 0, at + 1), (Alternatives){&back, 1, 0}, at);
    const size_t known = absorption->dropped_followers.count;
    if (intern_symbols(&absorption->dropped_followers, symbols_between(rhs, at, at + 2)) == known) {
        draft_note(absorption->draft,
                   (Move){MOVE_DROP_FOLLOWER, rhs.items[at], .other = rhs.items[at + 1]});
    }
}

static void resolve(Absorption *absorption, SymbolList rhs, size_t at, Map *seen) {
    Draft *draft = absorption->draft;
    const Symbol *symbol = rhs.items[at];
    const SymbolList front = symbols_between(rhs, 0, at);
    if (is_redundant_follower(draft, symbol, rhs.items[at + 1])) {
        drop_follower(absorption, rhs, at);
        return;
    }
    if (absorption->is_recursive[symbol->index]) {
        const Symbol *joined = pair_nonterminal(absorption, symbols_between(rhs, at, at + 2));
        SymbolList back = draft_join(draft, draft_single(draft, joined), symbols_from(rhs, at + 2));
        postpone(absorption, front, (Alternatives){&back, 1, 0}, at + 1);
        return;
    }
    postpone(absorption, front, old_rules_with_tail(draft, symbol, symbols_from(rhs, at + 1)), at);
    if (map_add(seen, &symbol->index, sizeof symbol->index)) {
        ARRAY_PUSH(draft->scratch, &absorption->substituted, symbol);
    }
}

static void absorb_in(Absorption *absorption, const Symbol *nonterminal) {
    Draft *draft = absorption->draft;
    const Alternatives rules = draft_rules(draft, nonterminal);
    for (size_t i = rules.count; i-- > 0;) {
        ARRAY_PUSH(draft->scratch, &absorption->pending, (PendingRule){rules.items[i], 0});
    }
    Map seen = {.arena = draft->scratch};
    Alternatives done = {0};
    bool has_changed = false;
    absorption->substituted.count = 0;
    while (absorption->pending.count > 0 && !draft_is_refused(draft)) {
        const PendingRule rule = ARRAY_POP(&absorption->pending);
        const size_t clash = next_clash(absorption, rule);
        if (clash == NONE) {
            draft_push(draft, &done, rule.rhs);
        } else {
            resolve(absorption, rule.rhs, clash, &seen);
            has_changed = true;
        }
    }
    if (has_changed) {
        draft_set_rules(draft, nonterminal, done);
    }
    if (absorption->substituted.count > 0) {
        draft_note_about(draft, MOVE_SUBSTITUTE, nonterminal, absorption->substituted);
    }
}

void absorb_followers(Draft *draft) {
    if (draft->rewrite->before->conflict_count == 0) {
        return;
    }
    Absorption absorption = {.draft = draft,
                             .clashing = find_clashing(draft),
                             .pairs = {.arena = draft->scratch},
                             .dropped_followers = {.arena = draft->scratch},
                             .first = terminal_set(draft->scratch, draft->grammar)};
    absorption.is_recursive = find_recursive(draft, absorption.clashing);
    for (size_t i = 0; i < draft->entries.count && !draft_is_refused(draft); i++) {
        absorb_in(&absorption, draft->entries.items[i].symbol);
    }
}
