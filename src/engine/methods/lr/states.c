/* Looking into a finished automaton. */
#include "engine/methods/lr/automaton.h"

size_t find_lr_transition(LrTransitionList transitions, SymbolCode symbol) {
    size_t low = 0;
    size_t high = transitions.count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (transitions.items[middle].symbol < symbol) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < transitions.count && transitions.items[low].symbol == symbol ? low : NONE;
}

size_t lr_target(const LrAutomaton *automaton, size_t state, SymbolCode symbol) {
    const LrState *from = &automaton->states.items[state];
    const LrTransitionList transitions =
        symbol < automaton->items.terminal_count ? from->shift_transitions : from->gotos;
    const size_t place = find_lr_transition(transitions, symbol);
    return place == NONE ? NONE : transitions.items[place].target;
}

size_t lr_goto(const LrAutomaton *automaton, size_t state, const Symbol *symbol) {
    return lr_target(automaton, state, symbol_code(&automaton->items, symbol));
}

LrItemList lr_state_items(Arena *arena, const LrAutomaton *automaton, size_t state) {
    const LrKernel kernel = automaton->states.items[state].kernel;
    LrClosure closure = {.arena = arena, .grammar = &automaton->items};
    close_kernel(&closure, kernel);
    LrItemList items = {0};
    for (size_t place = 0; place < closure.items.count; place++) {
        const LrItemId item = closure.items.items[place];
        const Bitset lookahead =
            kernel.lookaheads == NULL ? (Bitset){0} : closure_lookahead(&closure, place);
        ARRAY_PUSH(arena, &items,
                   (LrItem){automaton->items.rules[item], lr_dot(&automaton->items, item),
                            place < kernel.count, lookahead});
    }
    return items;
}

SymbolList lr_symbols_after_dots(Arena *arena, LrItemList items) {
    SymbolList symbols = {0};
    Map seen = {.arena = arena};
    for (size_t i = 0; i < items.count; i++) {
        const SymbolList rest = symbols_from(items.items[i].rule->rhs, items.items[i].dot);
        if (rest.count > 0 && map_add(&seen, (const void *)rest.items, sizeof *rest.items)) {
            ARRAY_PUSH(arena, &symbols, rest.items[0]);
        }
    }
    return symbols;
}

const IndexList *lr_predecessors(Arena *arena, const LrAutomaton *automaton) {
    IndexList *predecessors = NEW_ARRAY(arena, IndexList, automaton->states.count);
    for (size_t from = 0; from < automaton->states.count; from++) {
        const LrState *state = &automaton->states.items[from];
        for (size_t i = 0; i < lr_transition_count(state); i++) {
            ARRAY_PUSH(arena, &predecessors[lr_transition_at(state, i).target], from);
        }
    }
    return predecessors;
}

/* The same symbols lead to the same items in both, and a parent comes before its state. */
const size_t *lr_merged_states(Arena *arena, const LrAutomaton *canonical,
                               const LrAutomaton *merged) {
    size_t *numbers = NEW_ARRAY(arena, size_t, canonical->states.count);
    for (size_t i = 1; i < canonical->states.count; i++) {
        const LrState *state = &canonical->states.items[i];
        numbers[i] = lr_goto(merged, numbers[state->parent], state->symbol);
    }
    return numbers;
}
