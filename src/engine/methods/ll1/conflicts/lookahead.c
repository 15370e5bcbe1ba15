/* How much lookahead a conflict needs. The grammar is strong LL(k) at A if, for its rules A → α,
 * the sets FIRST_k(α FOLLOW_k(A)) are disjoint.
 *
 * Those sets grow with the k-th power of the terminals, so they are never built. Each rule gets an
 * Earley recogniser of α and of all that can follow A (methods/earley/earley.c has the algorithm),
 * and a depth-first search reads only the tokens that two recognisers both take. The least k is
 * one more than the longest string so read. */
#include "engine/methods/ll1/conflicts/lookahead.h"

enum { WORK_PER_ITEM = 3 };

/* An Earley item. One whose origin is NULL was seen in an unknown context: when it is complete,
 * every use of its left side goes on. */
typedef struct ItemSet ItemSet;
typedef struct {
    const Production *rule;
    size_t dot;
    const ItemSet *origin;
} Item;

/* What one rule's recogniser knows after some tokens. */
struct ItemSet {
    const Production *choice;
    ARRAY(Item) items;
    Bitset next;
    Map seen;
};

typedef ARRAY(const ItemSet *) ItemSetList;

typedef struct {
    Arena *arena;
    const Analysis *useful;
    Budget *budget;
    const Symbol *read[MAX_LOOKAHEAD];
    LookaheadNeed result;
} Search;

static const Symbol *after_dot(Item item) {
    return item.dot < item.rule->rhs.count ? item.rule->rhs.items[item.dot] : NULL;
}

static void add_item(const Search *search, ItemSet *set, Item item) {
    budget_spend(search->budget, WORK_PER_ITEM);
    /* Only prediction makes an item with its dot at the front, and it does so once. */
    if (!is_ignored(search->useful, item.rule) &&
        (item.dot == 0 || map_add(&set->seen, &item, sizeof item))) {
        ARRAY_PUSH(set->seen.arena, &set->items, item);
    }
}

static void advance_over(const Search *search, ItemSet *set, const ItemSet *from,
                         const Symbol *symbol) {
    budget_spend(search->budget, from->items.count / 8);
    for (size_t i = 0; i < from->items.count; i++) {
        const Item item = from->items.items[i];
        if (after_dot(item) == symbol) {
            add_item(search, set, (Item){item.rule, item.dot + 1, item.origin});
        }
    }
}

static void complete(const Search *search, ItemSet *set, Item item) {
    const Symbol *lhs = item.rule->lhs;
    const uintptr_t key[] = {(uintptr_t)lhs, (uintptr_t)item.origin};
    if (item.origin == set || !map_add(&set->seen, key, sizeof key)) {
        return;
    }
    if (item.origin != NULL) {
        advance_over(search, set, item.origin, lhs);
        return;
    }
    if (lhs == search->useful->grammar->start) {
        bitset_add(set->next, search->useful->grammar->end->index);
    }
    for (size_t i = 0; i < lhs->uses.count; i++) {
        const Occurrence use = lhs->uses.items[i];
        add_item(search, set, (Item){use.production, use.position + 1, NULL});
    }
}

static void predict(const Search *search, ItemSet *set, Item item) {
    const Symbol *symbol = after_dot(item);
    if (map_add(&set->seen, &symbol->index, sizeof symbol->index)) {
        for (size_t i = 0; i < symbol->rules.count; i++) {
            add_item(search, set, (Item){symbol->rules.items[i], 0, set});
        }
    }
    if (is_nullable(search->useful, symbol)) {
        add_item(search, set, (Item){item.rule, item.dot + 1, item.origin});
    }
}

static ItemSet *set_create(Arena *arena, const Search *search, const Production *choice) {
    ItemSet *set = NEW(arena, ItemSet);
    *set = (ItemSet){.choice = choice,
                     .next = terminal_set(arena, search->useful->grammar),
                     .seen = {.arena = arena}};
    budget_spend(search->budget, (size_t)WORK_PER_ITEM * 8 + set->next.word_count);
    return set;
}

static const ItemSet *closed(const Search *search, ItemSet *set) {
    for (size_t i = 0; i < set->items.count && !budget_is_over(search->budget); i++) {
        const Item item = set->items.items[i];
        const Symbol *symbol = after_dot(item);
        if (symbol == NULL) {
            complete(search, set, item);
        } else if (symbol->is_terminal) {
            bitset_add(set->next, symbol->index);
        } else {
            predict(search, set, item);
        }
    }
    return set;
}

static void record(Search *search, size_t length, const ItemSet *const *pair) {
    LookaheadNeed *result = &search->result;
    result->shared.count = 0;
    symbols_append(search->arena, &result->shared, (SymbolList){search->read, length, 0});
    for (size_t side = 0; side < 2; side++) {
        result->rules[side] = pair[side]->choice;
        bitset_assign(result->next[side], pair[side]->next);
    }
}

static ItemSetList scan(Arena *arena, const Search *search, ItemSetList sets, const Symbol *token) {
    ItemSetList scanned = {0};
    for (size_t i = 0; i < sets.count && budget_spend(search->budget, 1); i++) {
        if (bitset_has(sets.items[i]->next, token->index)) {
            ItemSet *set = set_create(arena, search, sets.items[i]->choice);
            advance_over(search, set, sets.items[i], token);
            ARRAY_PUSH(arena, &scanned, closed(search, set));
        }
    }
    return scanned;
}

static Bitset taken_twice(Arena *arena, const Grammar *grammar, ItemSetList sets) {
    const Bitset once = terminal_set(arena, grammar);
    const Bitset twice = terminal_set(arena, grammar);
    for (size_t i = 0; i < sets.count; i++) {
        bitset_unite_common(twice, once, sets.items[i]->next);
        bitset_unite(once, sets.items[i]->next);
    }
    return twice;
}

/* Reads a token that at least two of the sets take, and goes on with each that two take next.
 * The recursion is at most MAX_LOOKAHEAD deep. */
// NOLINTNEXTLINE(misc-no-recursion)
static void explore(Search *search, ItemSetList sets, size_t depth, const Symbol *token) {
    const Grammar *grammar = search->useful->grammar;
    Arena *scratch = arena_create();
    const ItemSetList scanned = scan(scratch, search, sets, token);
    search->read[depth] = token;
    /* A set is missing only if the scan was cut short. */
    if (scanned.count < 2 || budget_is_over(search->budget)) {
        search->result.kind = NEED_OUT_OF_WORK;
    } else if (token->is_end || depth + 1 == MAX_LOOKAHEAD) {
        search->result.kind = token->is_end ? NEED_UNBOUNDED : NEED_PAST_BOUND;
        record(search, depth + 1, scanned.items);
    } else if (depth >= search->result.shared.count) {
        record(search, depth + 1, scanned.items);
    }
    /* Backwards, so as to try the end marker first. */
    const SymbolList tokens =
        grammar_terminals_in(scratch, grammar, taken_twice(scratch, grammar, scanned));
    for (size_t i = tokens.count; i-- > 0 && search->result.kind == NEED_FOUND;) {
        explore(search, scanned, depth + 1, tokens.items[i]);
    }
    arena_destroy(scratch);
}

LookaheadNeed cell_lookahead_need(Arena *arena, const Analysis *useful, Cell cell, Budget *budget) {
    const Grammar *grammar = useful->grammar;
    Search search = {
        .arena = arena,
        .useful = useful,
        .budget = budget,
        .result = {.next = {terminal_set(arena, grammar), terminal_set(arena, grammar)}}};
    if (!is_conflict(useful, cell)) {
        return search.result;
    }
    Arena *scratch = arena_create();
    const ProductionList rules = cell_rules(scratch, useful, cell);
    budget_spend(budget, cell.nonterminal->rules.count);
    ItemSetList sets = {0};
    for (size_t i = 0; i < rules.count && !budget_is_over(budget); i++) {
        ItemSet *set = set_create(scratch, &search, rules.items[i]);
        add_item(&search, set, (Item){rules.items[i], 0, NULL});
        ARRAY_PUSH(scratch, &sets, closed(&search, set));
    }
    explore(&search, sets, 0, cell.terminal);
    arena_destroy(scratch);
    return search.result;
}

LookaheadNeed greater_need(LookaheadNeed a, LookaheadNeed b) {
    return a.kind == NEED_FOUND && (b.kind != NEED_FOUND || b.shared.count > a.shared.count) ? b
                                                                                             : a;
}

LookaheadNeed table_lookahead_need(Arena *arena, const Ll1Table *useful, Budget *budget) {
    LookaheadNeed worst = {.kind = NEED_FOUND};
    for (Cell cell = {0}; worst.kind == NEED_FOUND && next_conflict(useful, &cell);) {
        worst = greater_need(worst, cell_lookahead_need(arena, useful->analysis, cell, budget));
    }
    return worst;
}
