/* Where a lookahead comes from: a breadth-first search that follows DeRemer and Pennello's
 * relations backwards, an item at a time. It serves LALR(1) and LR(1) alike.
 *
 *     A → α X • β has it from A → α • X β, in a state that leads here           (lookback)
 *     B → • γ has it from A → α • B β in its own state, if β is nullable        (includes)
 *     and the chain ends at A → α • B β if the terminal is in FIRST(β)          (reads) */
#include "engine/methods/lr/reasons.h"

static bool stands_before(LrItem item, const Symbol *symbol) {
    return item.dot < item.rule->rhs.count && item.rule->rhs.items[item.dot] == symbol;
}

size_t first_item_before(LrItemList items, const Symbol *symbol) {
    for (size_t i = 0; i < items.count; i++) {
        if (stands_before(items.items[i], symbol)) {
            return i;
        }
    }
    return NONE;
}

size_t find_lr_item(LrItemList items, const Production *rule, size_t dot) {
    for (size_t i = 0; i < items.count; i++) {
        if (items.items[i].rule == rule && items.items[i].dot == dot) {
            return i;
        }
    }
    return NONE;
}

SymbolList lr_way_to(Arena *arena, const LrAutomaton *automaton, size_t state) {
    const LrState *states = automaton->states.items;
    size_t length = 0;
    for (size_t i = state; i != 0; i = states[i].parent) {
        length++;
    }
    const SymbolList way = {NEW_ARRAY(arena, const Symbol *, length), length, 0};
    for (size_t i = state; i != 0; i = states[i].parent) {
        way.items[--length] = states[i].symbol;
    }
    return way;
}

typedef struct {
    LrStateItem at;
    size_t handed_to; /* the visit before, or NONE */
} Visit;

typedef struct {
    Arena *scratch;
    const LrAutomaton *automaton;
    const Symbol *terminal;
    Budget *budget;
    const IndexList *predecessors;
    LrItemList *items; /* by state, once asked for */
    ARRAY(Visit) visits;
    Map seen;
} Search;

static LrItemList items_of(Search *search, size_t state) {
    if (search->items[state].count == 0) {
        search->items[state] = lr_state_items(search->scratch, search->automaton, state);
    }
    budget_spend(search->budget, search->items[state].count);
    return search->items[state];
}

static void offer(Search *search, LrStateItem at, size_t handed_to) {
    const size_t key[] = {at.state, production_number(at.item.rule), at.item.dot};
    if (bitset_has(at.item.lookahead, search->terminal->index) &&
        map_add(&search->seen, key, sizeof key)) {
        ARRAY_PUSH(search->scratch, &search->visits, (Visit){at, handed_to});
    }
}

static void offer_earlier_states(Search *search, size_t visit) {
    const LrStateItem at = search->visits.items[visit].at;
    const IndexList states = search->predecessors[at.state];
    for (size_t i = 0; i < states.count && !budget_is_over(search->budget); i++) {
        const LrItemList items = items_of(search, states.items[i]);
        offer(search,
              (LrStateItem){states.items[i],
                            items.items[find_lr_item(items, at.item.rule, at.item.dot - 1)]},
              visit);
    }
}

/* Tells whether one of them reads the terminal itself; that one is then the last visit. */
static bool offer_callers(Search *search, size_t visit) {
    const Analysis *analysis = search->automaton->items.analysis;
    const LrStateItem at = search->visits.items[visit].at;
    const LrItemList items = items_of(search, at.state);
    for (size_t i = 0; i < items.count; i++) {
        const LrStateItem caller = {at.state, items.items[i]};
        if (!stands_before(caller.item, at.item.rule->lhs)) {
            continue;
        }
        const SymbolList rest = symbols_from(caller.item.rule->rhs, caller.item.dot + 1);
        if (first_has(analysis, rest, search->terminal)) {
            ARRAY_PUSH(search->scratch, &search->visits, (Visit){caller, visit});
            return true;
        }
        if (all_nullable(analysis, rest)) {
            offer(search, caller, visit);
        }
    }
    return false;
}

/* The visit at which the chain ends, or NONE. */
static size_t find_source(Search *search) {
    for (size_t visit = 0; visit < search->visits.count && !budget_is_over(search->budget);
         visit++) {
        const LrItem item = search->visits.items[visit].at.item;
        if (item.dot > 0) {
            offer_earlier_states(search, visit);
        } else if (item.rule == search->automaton->items.start_rule) {
            return visit;
        } else if (offer_callers(search, visit)) {
            return search->visits.count - 1;
        }
    }
    return NONE;
}

LrStateItemList why_lr_lookahead(Arena *arena, const LrAutomaton *automaton, LrStateItem origin,
                                 const Symbol *terminal, Budget *budget) {
    LrStateItemList chain = {0};
    /* Finding the predecessors takes about this much. */
    if (!budget_spend(budget, automaton->states.count * (1 + automaton->items.symbol_count / 16))) {
        return chain;
    }
    Arena *scratch = arena_create();
    Search search = {scratch,
                     automaton,
                     terminal,
                     budget,
                     lr_predecessors(scratch, automaton),
                     NEW_ARRAY(scratch, LrItemList, automaton->states.count),
                     .seen = {.arena = scratch}};
    offer(&search, origin, NONE);
    IndexList backwards = {0};
    for (size_t visit = find_source(&search); visit != NONE;
         visit = search.visits.items[visit].handed_to) {
        ARRAY_PUSH(scratch, &backwards, visit);
    }
    while (backwards.count > 0) {
        LrStateItem link = search.visits.items[ARRAY_POP(&backwards)].at;
        link.item.lookahead = (Bitset){0};
        ARRAY_PUSH(arena, &chain, link);
    }
    arena_destroy(scratch);
    return chain;
}
