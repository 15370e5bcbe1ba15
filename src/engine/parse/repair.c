#include "engine/parse/repair.h"

#include "engine/analyse/sets.h"
#include "engine/parse/trial.h"

enum {
    MOST_SKIPS = 12,
    MOST_POPS = 12,
    RESTART_COST = 4,
    /* Panic mode is what students know, so it may cost this much more than another repair if it
     * gets to the end of the input. */
    PANIC_MODE_ALLOWANCE = 3,
};

typedef struct {
    Arena *arena;
    Machine *machine;
    SymbolList ahead;
    Budget *budget;
    Trial attempt;
    Bitset expected;
    Repair best;
} Search;

PanicMove panic_move(const Analysis *analysis, const Symbol *top, const Symbol *terminal) {
    if (terminal == NULL) {
        return PANIC_SKIP;
    }
    if (first_has(analysis, (SymbolList){&top, 1, 0}, terminal)) {
        return PANIC_RESUME;
    }
    if (top->is_terminal) {
        return top->is_end ? PANIC_SKIP : PANIC_POP;
    }
    return terminal->is_end || follow_has(analysis, top, terminal) ? PANIC_POP : PANIC_SKIP;
}

/* 0 if not even the first token after the skipped ones can be read. */
static size_t reach_of(Search *search, size_t skips) {
    size_t reach = skips;
    while (reach < search->ahead.count &&
           trial_read(&search->attempt, search->ahead.items[reach], search->budget)) {
        reach++;
    }
    return reach > skips ? reach : 0;
}

static bool could_be_better(const Search *search, size_t cost) {
    return search->best.reach < search->ahead.count || cost < search->best.cost;
}

static void try_repair(Search *search, const Trial *stack, Repair repair) {
    if (!could_be_better(search, repair.cost)) {
        return;
    }
    trial_assign(&search->attempt, stack);
    if (repair.inserted != NULL && !trial_read(&search->attempt, repair.inserted, search->budget)) {
        return;
    }
    repair.reach = reach_of(search, repair.skips);
    const Repair *best = &search->best;
    if (repair.reach > best->reach || (repair.reach == best->reach && repair.cost < best->cost)) {
        search->best = repair;
    }
}

static void try_insertions(Search *search, const Trial *stack, Repair repair) {
    const Grammar *grammar = search->machine->analysis->grammar;
    repair.cost++;
    for (size_t i = bitset_next(search->expected, 0); i < grammar->end->index;
         i = bitset_next(search->expected, i + 1)) {
        repair.inserted = grammar->terminals.items[i];
        try_repair(search, stack, repair);
    }
}

static void try_skips(Search *search, const Trial *stack, Repair repair) {
    bitset_clear(search->expected);
    add_expected(stack, search->expected);
    for (; repair.skips <= MOST_SKIPS && repair.skips < search->ahead.count &&
           could_be_better(search, repair.cost);
         repair.skips++, repair.cost++) {
        try_repair(search, stack, repair);
        try_insertions(search, stack, repair);
    }
}

static void try_pops(Search *search) {
    const Analysis *analysis = search->machine->analysis;
    Trial stack = trial_before_run(search->arena, search->machine);
    const size_t height = stack.shared + stack.own.count;
    Repair repair = {0};
    try_skips(search, &stack, repair);
    while (repair.pops + 1 < height && repair.cost < MOST_POPS && budget_spend(search->budget, 1)) {
        const bool is_free = is_nullable(analysis, trial_symbol(&stack, 0));
        trial_pop(&stack);
        repair.pops++;
        if (!is_free) {
            repair.cost++;
            try_skips(search, &stack, repair);
        }
    }
    stack.shared = 1;
    stack.own.count = 0;
    ARRAY_PUSH(search->arena, &stack.own, analysis->grammar->start);
    try_skips(search, &stack, (Repair){.pops = height - 1, .restarts = true, .cost = RESTART_COST});
}

static Repair try_panic_mode(Search *search) {
    const Analysis *analysis = search->machine->analysis;
    const Trial stack = trial_of_stack(search->arena, search->machine);
    trial_assign(&search->attempt, &stack);
    Repair repair = {.is_panic_mode = true};
    while (repair.skips < search->ahead.count && budget_spend(search->budget, 1)) {
        const Symbol *top = trial_symbol(&search->attempt, 0);
        const PanicMove move = panic_move(analysis, top, search->ahead.items[repair.skips]);
        if (move == PANIC_RESUME) {
            repair.reach = reach_of(search, repair.skips);
            break;
        }
        if (move == PANIC_POP) {
            trial_pop(&search->attempt);
        }
        repair.skips += move == PANIC_SKIP ? 1 : 0;
        repair.cost += move == PANIC_POP && is_nullable(analysis, top) ? 0 : 1;
    }
    return repair;
}

static Repair choose(const Search *search, Repair panic) {
    const Symbol *last = ARRAY_LAST(&search->ahead);
    const bool sees_end = last != NULL && last->is_end;
    const Repair best = search->best;
    if (best.reach == 0) {
        /* Drop a token and look again, unless there is none to drop. */
        return sees_end && search->ahead.count == 1 ? panic : (Repair){.skips = 1, .cost = 1};
    }
    /* Closing a bracket early only to spare an error at the very end hides a second mistake. */
    if (sees_end && panic.cost == 1 && panic.reach + 1 == search->ahead.count && best.cost > 1 &&
        best.skips == 0) {
        return panic;
    }
    const size_t allowance =
        sees_end && panic.reach == search->ahead.count ? PANIC_MODE_ALLOWANCE : 0;
    return panic.reach >= best.reach && panic.cost <= best.cost + allowance ? panic : best;
}

Repair find_repair(Machine *machine, SymbolList ahead, Budget *budget) {
    if (budget_is_over(budget)) {
        return (Repair){.is_panic_mode = true};
    }
    Arena *arena = arena_create();
    Search search = {
        .arena = arena,
        .machine = machine,
        .ahead = ahead,
        .budget = budget,
        .attempt = trial_of_stack(arena, machine),
        .expected = terminal_set(arena, machine->analysis->grammar),
    };
    const Repair panic = try_panic_mode(&search);
    try_pops(&search);
    const Repair chosen = budget_is_over(budget) ? panic : choose(&search, panic);
    arena_destroy(arena);
    return chosen;
}
