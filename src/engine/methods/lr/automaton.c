/* The collection of LR(0) or LR(1) states.
 *
 *     state 0 has the kernel S' → • S, with the lookahead $ in LR(1)
 *     for each state, as the list grows:
 *         close its kernel
 *         for each symbol X, in the order in which they first stand after a dot:
 *             the kernel of goto(state, X) is the items with X after the dot, the dot moved on
 *             that is a new state unless one has the same kernel
 *
 * This order gives the states the numbers that they have on the board. Only kernels are kept:
 * a closure is made again when it is to be shown. */
#include "engine/methods/lr/automaton.h"

#include <stdlib.h>
#include <string.h>

#include "engine/methods/lr/lalr.h"

/* What a new state costs beside its items: mostly memory. */
enum { STATE_WORK = 16 };

/* A kernel's item, with the number of its set of lookaheads; that is 0 if it has none. */
typedef struct {
    LrItemId item;
    uint32_t set;
} KeyItem;

typedef ARRAY(KeyItem) KeyItemList;

typedef struct {
    Arena *arena;
    Arena *scratch;
    LrAutomaton *automaton;
    Budget *budget;
    Bitset terminals; /* all of them */
    LrClosure closure;
    /* Each different set of lookaheads is kept once, and numbered from 1. */
    ARRAY(Bitset) sets;
    Map set_numbers;
    /* From a sorted kernel to its state. */
    Map state_numbers;
    KeyItemList sorted;
    Map states_by_shifts;
    /* Most kernels have one item. By item: the last such kernel's set and state, or 0. */
    uint32_t *lone_sets;
    uint32_t *lone_states;
    /* For the state at hand: the symbols after a dot, in order and as a set; and by symbol, the
     * kernel that it leads to and then that kernel's state. */
    IndexList symbols;
    Bitset symbol_set;
    KeyItemList *kernels;
    uint32_t *targets;
    LrTransition *transitions; /* those, by ascending code */
} Construction;

static void move_dots(Construction *work, LrState *state);
static uint32_t state_of_kernel(Construction *work, KeyItemList kernel, SymbolCode symbol,
                                size_t from);
static void keep_transitions(Construction *work, size_t number);

static void build_states(Construction *work) {
    LrAutomaton *automaton = work->automaton;
    for (size_t number = 0; number < automaton->states.count; number++) {
        if (!budget_spend(work->budget,
                          close_kernel(&work->closure, automaton->states.items[number].kernel))) {
            return;
        }
        move_dots(work, &automaton->states.items[number]);
        for (size_t i = 0; i < work->symbols.count; i++) {
            const SymbolCode symbol = (SymbolCode)work->symbols.items[i];
            work->targets[symbol] = state_of_kernel(work, work->kernels[symbol], symbol, number);
        }
        keep_transitions(work, number);
    }
    automaton->is_complete = true;
}

static uint32_t number_of_set(Construction *work, Bitset set) {
    size_t *number = map_slot(&work->set_numbers, set.words, set.word_count * sizeof *set.words);
    if (*number == NONE) {
        const Bitset copy = bitset_create(work->arena, work->automaton->items.terminal_count);
        bitset_assign(copy, set);
        ARRAY_PUSH(work->scratch, &work->sets, copy);
        *number = work->sets.count;
        budget_spend(work->budget, set.word_count);
    }
    return (uint32_t)*number;
}

static void add_reduction(Construction *work, LrState *state, LrReduction reduction) {
    size_t place = state->reductions.count;
    if (place == 0) { /* Most states have no second one. */
        state->reductions.items = NEW(work->arena, LrReduction);
        state->reductions.capacity = 1;
    }
    ARRAY_PUSH(work->arena, &state->reductions, reduction);
    for (; place > 0 && state->reductions.items[place - 1].rule->index > reduction.rule->index;
         place--) {
        state->reductions.items[place] = state->reductions.items[place - 1];
    }
    state->reductions.items[place] = reduction;
}

/* Sorts the closure's items: a complete one is a reduction, and any other goes, with its dot moved
 * on, into the kernel of its symbol. */
static void move_dots(Construction *work, LrState *state) {
    const LrItems *items = &work->automaton->items;
    const LrClosure *closure = &work->closure;
    uint32_t set = 0;
    for (size_t place = 0; place < closure->items.count; place++) {
        const LrItemId item = closure->items.items[place];
        const SymbolCode symbol = items->after_dot[item];
        /* The added items of one nonterminal come together, and share their set. */
        if (closure->kernel.lookaheads != NULL &&
            (place <= closure->kernel.count ||
             items->rules[item]->lhs != items->rules[closure->items.items[place - 1]]->lhs)) {
            set = number_of_set(work, closure_lookahead(closure, place));
        }
        if (symbol != NO_SYMBOL) {
            if (work->kernels[symbol].count == 0) {
                ARRAY_PUSH(work->scratch, &work->symbols, symbol);
                bitset_add(work->symbol_set, symbol);
            }
            ARRAY_PUSH(work->scratch, &work->kernels[symbol], (KeyItem){item + 1, set});
        } else if (items->rules[item] != items->start_rule) {
            add_reduction(work, state,
                          (LrReduction){items->rules[item],
                                        set == 0 ? (Bitset){0} : work->sets.items[set - 1]});
        }
    }
}

static uint32_t add_state(Construction *work, KeyItemList kernel, const Symbol *symbol,
                          size_t from) {
    LrAutomaton *automaton = work->automaton;
    LrItemId *items = NEW_ARRAY(work->arena, LrItemId, kernel.count);
    Bitset *lookaheads =
        automaton->kind == LR_CANONICAL ? NEW_ARRAY(work->arena, Bitset, kernel.count) : NULL;
    for (size_t i = 0; i < kernel.count; i++) {
        items[i] = kernel.items[i].item;
        if (lookaheads != NULL) {
            lookaheads[i] = work->sets.items[kernel.items[i].set - 1];
        }
    }
    ARRAY_PUSH(
        work->arena, &automaton->states,
        (LrState){.kernel = {kernel.count, items, lookaheads}, .symbol = symbol, .parent = from});
    budget_spend(work->budget, STATE_WORK + work->terminals.word_count + 2 * kernel.count);
    return (uint32_t)(automaton->states.count - 1);
}

static int compare_key_items(const void *a, const void *b) {
    const LrItemId first = ((const KeyItem *)a)->item;
    const LrItemId second = ((const KeyItem *)b)->item;
    return (first > second) - (first < second);
}

/* Most kernels are in order already. */
static const KeyItem *sorted_items(Construction *work, KeyItemList kernel) {
    size_t in_order = 1;
    while (in_order < kernel.count &&
           kernel.items[in_order - 1].item < kernel.items[in_order].item) {
        in_order++;
    }
    if (in_order == kernel.count) {
        return kernel.items;
    }
    ARRAY_RESERVE(work->scratch, &work->sorted, kernel.count);
    memcpy(work->sorted.items, kernel.items, kernel.count * sizeof(KeyItem));
    qsort(work->sorted.items, kernel.count, sizeof(KeyItem), compare_key_items);
    return work->sorted.items;
}

/* The old state that has these items, in any order, or else a new one. */
static uint32_t state_of_kernel(Construction *work, KeyItemList kernel, SymbolCode symbol,
                                size_t from) {
    const KeyItem first = kernel.items[0];
    if (kernel.count == 1 && work->lone_states[first.item] != 0 &&
        work->lone_sets[first.item] == first.set) {
        return work->lone_states[first.item];
    }
    size_t *number =
        map_slot(&work->state_numbers, sorted_items(work, kernel), kernel.count * sizeof(KeyItem));
    budget_spend(work->budget, kernel.count);
    if (*number == NONE) {
        *number = add_state(work, kernel, coded_symbol(&work->automaton->items, symbol), from);
    }
    if (kernel.count == 1) {
        work->lone_sets[first.item] = first.set;
        work->lone_states[first.item] = (uint32_t)*number;
    }
    return (uint32_t)*number;
}

static LrTransitionList kept(Arena *arena, LrTransitionList list) {
    LrTransition *copy = NEW_ARRAY(arena, LrTransition, list.count);
    return (LrTransitionList){memcpy(copy, list.items, list.count * sizeof *copy), list.count};
}

/* Where hundreds of keywords can be names, a thousand states have the same shifts: they are most
 * of the automaton unless they are shared. The sum of the targets finds a likely twin. */
static void keep_shifts(Construction *work, size_t number, LrTransitionList shifts) {
    LrState *states = work->automaton->states.items;
    uint64_t sum = 0;
    for (size_t i = 0; i < shifts.count; i++) {
        sum += shifts.items[i].target;
    }
    size_t *twin = map_slot(&work->states_by_shifts, &sum, sizeof sum);
    if (*twin == NONE || states[*twin].shift_transitions.count != shifts.count ||
        memcmp(states[*twin].shift_transitions.items, shifts.items,
               shifts.count * sizeof *shifts.items) != 0) {
        *twin = number;
        states[number].shift_transitions = kept(work->arena, shifts);
        states[number].shifts = bitset_create(work->arena, work->automaton->items.terminal_count);
        bitset_unite_common(states[number].shifts, work->symbol_set, work->terminals);
    }
    states[number].shift_transitions = states[*twin].shift_transitions;
    states[number].shifts = states[*twin].shifts;
}

static void keep_transitions(Construction *work, size_t number) {
    const size_t count = work->symbols.count;
    size_t shifts = 0;
    for (size_t i = 0, symbol = 0; i < count; i++, symbol++) {
        symbol = bitset_next(work->symbol_set, symbol);
        work->transitions[i] = (LrTransition){(SymbolCode)symbol, work->targets[symbol]};
        work->kernels[symbol].count = 0;
        shifts += symbol < work->automaton->items.terminal_count ? 1 : 0;
    }
    keep_shifts(work, number, (LrTransitionList){work->transitions, shifts});
    work->automaton->states.items[number].gotos =
        kept(work->arena, (LrTransitionList){work->transitions + shifts, count - shifts});
    work->symbols.count = 0;
    bitset_clear(work->symbol_set);
}

static Bitset every_terminal(Arena *arena, const Grammar *grammar) {
    const Bitset terminals = terminal_set(arena, grammar);
    for (size_t i = 0; i < grammar->terminals.count; i++) {
        bitset_add(terminals, i);
    }
    return terminals;
}

/* LR(0) reduces on every terminal, and SLR(1) on FOLLOW of the rule's left side. */
static void add_simple_lookaheads(Arena *arena, const LrAutomaton *automaton) {
    const Analysis *analysis = automaton->items.analysis;
    const Bitset everything = every_terminal(arena, analysis->grammar);
    for (size_t number = 0; number < automaton->states.count; number++) {
        const LrState *state = &automaton->states.items[number];
        for (size_t i = 0; i < state->reductions.count; i++) {
            LrReduction *reduction = &state->reductions.items[i];
            reduction->lookahead = automaton->kind == LR_0
                                       ? everything
                                       : analysis->follow[reduction->rule->lhs->index];
        }
    }
}

const LrAutomaton *build_lr_automaton(Arena *arena, const Analysis *analysis, LrKind kind,
                                      Budget *budget) {
    LrAutomaton *automaton = NEW(arena, LrAutomaton);
    *automaton = (LrAutomaton){.kind = kind, .items = number_lr_items(arena, analysis)};
    const LrItems *items = &automaton->items;
    Arena *scratch = arena_create();
    Construction work = {
        .arena = arena,
        .scratch = scratch,
        .automaton = automaton,
        .budget = budget,
        .terminals = every_terminal(scratch, analysis->grammar),
        .closure = {.arena = scratch, .grammar = items},
        .set_numbers = {.arena = scratch},
        .state_numbers = {.arena = scratch},
        .states_by_shifts = {.arena = scratch},
        .lone_sets = NEW_ARRAY(scratch, uint32_t, items->count),
        .lone_states = NEW_ARRAY(scratch, uint32_t, items->count),
        .symbol_set = bitset_create(scratch, items->symbol_count),
        .kernels = NEW_ARRAY(scratch, KeyItemList, items->symbol_count),
        .transitions = NEW_ARRAY(scratch, LrTransition, items->symbol_count),
        .targets = NEW_ARRAY(scratch, uint32_t, items->symbol_count),
    };
    const Bitset end = terminal_set(scratch, analysis->grammar);
    bitset_add(end, analysis->grammar->end->index);
    KeyItem start = {0, number_of_set(&work, end)};
    add_state(&work, (KeyItemList){&start, 1, 0}, NULL, NONE);
    build_states(&work);
    arena_destroy(scratch);

    if (automaton->is_complete && kind == LR_LALR) {
        automaton->is_complete = add_lalr_lookaheads(arena, automaton, budget);
    } else if (automaton->is_complete && kind != LR_CANONICAL) {
        add_simple_lookaheads(arena, automaton);
    }
    return automaton;
}
