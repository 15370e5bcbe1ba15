#include "engine/methods/ll1/slip.h"

/* A stack to try things on: the bottom of the machine's stack, shared, under symbols of its own. */
typedef struct {
    Machine *machine;
    Arena *arena;
    Budget *budget;
    size_t shared;
    SymbolList own; /* the top is last */
} Trial;

static const Symbol *pop(Trial *trial) {
    return trial->own.count > 0 ? ARRAY_POP(&trial->own)
                                : trial->machine->stack.items[--trial->shared];
}

/* To the machine's stack as it was before its predictions on the present token. */
static void reset(Trial *trial) {
    const ProductionList run = trial->machine->run;
    trial->shared = trial->machine->stack.count;
    trial->own.count = 0;
    budget_spend(trial->budget, 1 + run.count);
    for (size_t i = run.count; i-- > 0;) {
        for (size_t pushed = 0; pushed < run.items[i]->rhs.count; pushed++) {
            pop(trial);
        }
        ARRAY_PUSH(trial->arena, &trial->own, run.items[i]->lhs);
    }
}

/* Predicts until the terminal is on top, and matches it. Tells whether that worked. */
static bool read_terminal(Trial *trial, const Symbol *terminal) {
    while (terminal != NULL && budget_spend(trial->budget, 1)) {
        const Symbol *top = pop(trial);
        const Production *rule =
            top->is_terminal ? NULL : machine_rule(trial->machine, (Cell){top, terminal});
        if (rule == NULL) {
            return top == terminal;
        }
        for (size_t i = rule->rhs.count; i-- > 0;) {
            ARRAY_PUSH(trial->arena, &trial->own, rule->rhs.items[i]);
        }
    }
    return false;
}

/* `inserted` may be NULL. */
static size_t reach_with(Trial *trial, const Symbol *inserted, size_t dropped, SymbolList ahead) {
    reset(trial);
    if (inserted != NULL && !read_terminal(trial, inserted)) {
        return 0;
    }
    size_t reach = dropped;
    while (reach < ahead.count && read_terminal(trial, ahead.items[reach])) {
        reach++;
    }
    return reach;
}

size_t slip_reach(Machine *machine, SymbolList ahead, Budget *budget) {
    const Grammar *grammar = machine->analysis->grammar;
    Trial trial = {.machine = machine, .arena = arena_create(), .budget = budget};
    size_t best = reach_with(&trial, NULL, 1, ahead);
    for (size_t i = 0; i < grammar->end->index && best < ahead.count && !budget_is_over(budget);
         i++) {
        for (size_t dropped = 0; dropped < 2; dropped++) {
            best = larger(best, reach_with(&trial, grammar->terminals.items[i], dropped, ahead));
        }
    }
    arena_destroy(trial.arena);
    return best;
}
