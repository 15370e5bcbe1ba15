/* The automata of the LR family. One is immutable, and borrows the analysis. */
#pragma once

#include "engine/base/budget.h"
#include "engine/methods/lr/items.h"

/* In order of strength. All but the last have the same states. */
typedef enum { LR_0, LR_SLR, LR_LALR, LR_CANONICAL, LR_KIND_COUNT } LrKind;

typedef struct {
    SymbolCode symbol;
    uint32_t target;
} LrTransition;

/* By ascending code. */
typedef struct {
    const LrTransition *items;
    size_t count;
} LrTransitionList;

typedef struct {
    const Production *rule;
    Bitset lookahead; /* the terminals on which it reduces */
} LrReduction;

typedef struct {
    LrKernel kernel;
    /* The symbol of every transition that leads here, and the state from which this one was first
     * reached: following those gives a shortest way. NULL and NONE for state 0. */
    const Symbol *symbol;
    size_t parent;
    /* Its transitions on terminals, and the set of those. States that shift alike share both. */
    LrTransitionList shift_transitions;
    Bitset shifts;
    LrTransitionList gotos;
    /* In rule order, without S' → S. */
    ARRAY(LrReduction) reductions;
} LrState;

/* It is the first that state 0 leads to, and holds S' → S •. */
enum { LR_ACCEPTING_STATE = 1 };

typedef struct {
    LrKind kind;
    LrItems items;
    ARRAY(LrState) states;
    /* False if the budget ran out. Then only the count of the states is of use. */
    bool is_complete;
} LrAutomaton;

const LrAutomaton *build_lr_automaton(Arena *arena, const Analysis *analysis, LrKind kind,
                                      Budget *budget);

/* The transition's place in the list, or NONE. */
size_t find_lr_transition(LrTransitionList transitions, SymbolCode symbol);
/* The state's shifts and then its gotos, as if they were one list. */
static inline size_t lr_transition_count(const LrState *state) {
    return state->shift_transitions.count + state->gotos.count;
}

static inline LrTransition lr_transition_at(const LrState *state, size_t place) {
    const LrTransitionList shifts = state->shift_transitions;
    return place < shifts.count ? shifts.items[place] : state->gotos.items[place - shifts.count];
}

/* NONE if there is no such transition. */
size_t lr_target(const LrAutomaton *automaton, size_t state, SymbolCode symbol);
size_t lr_goto(const LrAutomaton *automaton, size_t state, const Symbol *symbol);

/* An item as people see it. */
typedef struct {
    const Production *rule;
    size_t dot;
    bool is_kernel;
    Bitset lookahead; /* zeroed in LR(0) and SLR(1) */
} LrItem;

typedef ARRAY(LrItem) LrItemList;

/* The kernel and its closure, in the board's order. */
LrItemList lr_state_items(Arena *arena, const LrAutomaton *automaton, size_t state);
/* The symbols after the dots, each once and in the board's order. */
SymbolList lr_symbols_after_dots(Arena *arena, LrItemList items);
/* By state, the states that lead to it, ascending. It takes time linear in the automaton. */
const IndexList *lr_predecessors(Arena *arena, const LrAutomaton *automaton);
/* By state of the canonical automaton, the state of `merged` that has the same items. */
const size_t *lr_merged_states(Arena *arena, const LrAutomaton *canonical,
                               const LrAutomaton *merged);
