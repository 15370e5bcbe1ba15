#include "engine/parse/trial.h"

#include "engine/analyse/sets.h"

Trial trial_of_stack(Arena *arena, Machine *machine) {
    return (Trial){.machine = machine, .arena = arena, .shared = machine->stack.count};
}

Trial trial_before_run(Arena *arena, Machine *machine) {
    Trial trial = trial_of_stack(arena, machine);
    for (size_t i = machine->run.count; i-- > 0;) {
        const Production *rule = machine->run.items[i];
        for (size_t pushed = 0; pushed < rule->rhs.count; pushed++) {
            trial_pop(&trial);
        }
        ARRAY_PUSH(arena, &trial.own, rule->lhs);
    }
    return trial;
}

void trial_assign(Trial *target, const Trial *source) {
    target->shared = source->shared;
    target->own.count = 0;
    symbols_append(target->arena, &target->own, source->own);
}

const Symbol *trial_symbol(const Trial *trial, size_t depth) {
    const size_t index = trial->shared + trial->own.count - 1 - depth;
    return index < trial->shared ? trial->machine->stack.items[index]
                                 : trial->own.items[index - trial->shared];
}

void trial_pop(Trial *trial) {
    if (trial->own.count > 0) {
        trial->own.count--;
    } else {
        trial->shared--;
    }
}

void add_expected(const Trial *trial, Bitset set) {
    for (size_t depth = 0;; depth++) {
        const Symbol *symbol = trial_symbol(trial, depth);
        if (!add_first(trial->machine->analysis, (SymbolList){&symbol, 1, 0}, set)) {
            return;
        }
    }
}

bool trial_read(Trial *trial, const Symbol *terminal, Budget *budget) {
    while (terminal != NULL && budget_spend(budget, 1)) {
        const Symbol *top = trial_symbol(trial, 0);
        const Production *rule =
            top->is_terminal ? NULL : machine_rule(trial->machine, (Cell){top, terminal});
        trial_pop(trial);
        if (rule == NULL) {
            return top == terminal;
        }
        for (size_t i = rule->rhs.count; i-- > 0;) {
            ARRAY_PUSH(trial->arena, &trial->own, rule->rhs.items[i]);
        }
    }
    return false;
}
