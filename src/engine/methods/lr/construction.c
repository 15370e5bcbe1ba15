/* The steps by which the states are built on the board.
 *
 *     state 0 has the kernel S' → • S
 *     for each state, in order:
 *         close its kernel
 *         for each symbol after a dot: goto makes a new state, or meets an old one
 *
 * The states are numbered in just this order, so nothing is recorded while they are built. Only the
 * number of steps in each state is counted, and a step is worked out when it is asked for. */
#include "engine/methods/lr/construction.h"

/* How many nonterminals have their rules added by the state's closure. */
static size_t added_nonterminals(const LrAutomaton *automaton, const LrState *state) {
    size_t count = 0;
    for (size_t i = 0; i < state->gotos.count; i++) {
        const Symbol *symbol = coded_symbol(&automaton->items, state->gotos.items[i].symbol);
        count += symbol->rules.count > 0 ? 1 : 0;
    }
    return count;
}

static bool goes_by_item(LrPace pace, size_t state) {
    return pace == LR_BY_ITEM || (pace == LR_BY_CLOSURE && state == 0);
}

static bool asks_for_lookaheads(const LrConstruction *construction) {
    return construction->pace == LR_BY_QUESTION && construction->automaton->kind == LR_CANONICAL;
}

static size_t closure_steps(const LrConstruction *construction, LrClosure *closure, size_t number) {
    const LrState *state = &construction->automaton->states.items[number];
    if (goes_by_item(construction->pace, number)) {
        close_kernel(closure, (LrKernel){state->kernel.count, state->kernel.items, NULL});
        /* The start item is a step too. */
        return closure->items.count - (number == 0 ? 0 : state->kernel.count);
    }
    const size_t added = added_nonterminals(construction->automaton, state);
    return added == 0 ? 0 : 1 + (asks_for_lookaheads(construction) ? added : 0);
}

LrConstruction plan_lr_construction(Arena *arena, const LrAutomaton *automaton, LrPace pace) {
    const size_t count = automaton->is_complete ? automaton->states.count : 0;
    size_t *first_steps = NEW_ARRAY(arena, size_t, count + 1);
    LrConstruction construction = {automaton, pace, first_steps, 0};
    LrClosure closure = {.arena = arena, .grammar = &automaton->items};
    for (size_t state = 0; state < count; state++) {
        construction.count += closure_steps(&construction, &closure, state) +
                              lr_transition_count(&automaton->states.items[state]);
        first_steps[state + 1] = construction.count;
    }
    return construction;
}

/* The states that are known when this one's turn comes. */
static size_t found_before(const LrAutomaton *automaton, size_t state) {
    size_t found = state + 1;
    while (found < automaton->states.count && automaton->states.items[found].parent < state) {
        found++;
    }
    return found;
}

static void add_items(LrBuildStep *step, size_t from, size_t to) {
    step->kind = from == 0 ? LR_BUILD_START : LR_BUILD_CLOSURE;
    step->after = step->before;
    step->before.items = step->before.lookaheads = from;
    step->after.items = step->after.lookaheads = to;
}

/* The closure adds the rules of one nonterminal together. */
static void add_lookaheads(LrBuildStep *step, size_t kernel_count, size_t nth) {
    size_t from = kernel_count;
    for (; nth > 0; nth--) {
        from += step->items.items[from].rule->lhs->rules.count;
    }
    step->kind = LR_BUILD_LOOKAHEADS;
    step->symbol = step->items.items[from].rule->lhs;
    step->after = step->before;
    step->before.lookaheads = from;
    step->after.lookaheads = from + step->symbol->rules.count;
}

static void add_goto(Arena *arena, const LrAutomaton *automaton, LrBuildStep *step, size_t nth) {
    const SymbolList symbols = lr_symbols_after_dots(arena, step->items);
    step->kind = LR_BUILD_GOTO;
    step->after = step->before;
    for (size_t i = 0; i <= nth; i++) {
        step->before = step->after;
        step->symbol = symbols.items[i];
        step->target = lr_goto(automaton, step->state, step->symbol);
        step->after.gotos++;
        step->after.found = larger(step->after.found, step->target + 1);
    }
}

LrBuildStep lr_build_step(Arena *arena, const LrConstruction *construction, size_t index) {
    const LrAutomaton *automaton = construction->automaton;
    size_t number = 0;
    while (construction->first_steps[number + 1] <= index) {
        number++;
    }
    const LrState *state = &automaton->states.items[number];
    const LrItemList items = lr_state_items(arena, automaton, number);
    LrBuildStep step = {
        .state = number,
        .items = items,
        .before = {number, items.count, items.count, 0, found_before(automaton, number)}};
    const size_t first_goto = construction->first_steps[number + 1] - lr_transition_count(state);
    const size_t nth = index - construction->first_steps[number];
    if (index >= first_goto) {
        add_goto(arena, automaton, &step, index - first_goto);
    } else if (goes_by_item(construction->pace, number)) {
        const size_t place = items.count - (first_goto - index);
        add_items(&step, place, place + 1);
    } else if (nth == 0) {
        add_items(&step, state->kernel.count, items.count);
    } else {
        add_lookaheads(&step, state->kernel.count, nth - 1);
    }
    return step;
}

LrItemList lr_kernel_items(Arena *arena, const LrAutomaton *automaton, size_t state) {
    const LrKernel kernel = automaton->states.items[state].kernel;
    LrItemList items = {0};
    for (size_t i = 0; i < kernel.count; i++) {
        const LrItemId item = kernel.items[i];
        ARRAY_PUSH(arena, &items,
                   (LrItem){automaton->items.rules[item], lr_dot(&automaton->items, item), true,
                            kernel.lookaheads == NULL ? (Bitset){0} : kernel.lookaheads[i]});
    }
    return items;
}
