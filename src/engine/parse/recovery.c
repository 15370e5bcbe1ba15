#include "engine/parse/recovery.h"

#include "engine/analyse/sets.h"
#include "engine/parse/chart.h"
#include "engine/parse/repair.h"
#include "engine/parse/trial.h"

enum {
    /* How far ahead repairs are tried. */
    HORIZON = 2000,
    FIRST_LOOK = 32,
    LOOK_GROWTH = 8,
    LOOK_WORK = 200,
    /* How far from a doubtful repair its cascades are recognized. */
    DOUBT_HORIZON = 100000,
    /* How many tokens one slip can spoil, as swapping two does. */
    SLIP_LENGTH = 2,
    /* A repair is trusted if it is as small as replacing a token, and parses this many. One
     * move of plain panic mode is trusted at once. */
    TRUSTED_COST = 2,
    TRUSTED_LENGTH = 12,
    /* Recovery earns work as it goes, so that a long file is treated as well as a short one. */
    WORK_PER_TOKEN = 400,
    MOST_EARNING_TOKENS = 250000,
};

void report_error(Machine *machine) {
    Arena *scratch = arena_create();
    const Trial stack = trial_before_run(scratch, machine);
    const Bitset expected = terminal_set(machine->recorder->arena, machine->analysis->grammar);
    add_expected(&stack, expected);
    record_error(machine->recorder, machine->token, expected);
    arena_destroy(scratch);
}

static SymbolList terminals_ahead(Arena *arena, const Machine *machine, size_t most) {
    SymbolList ahead = {0};
    for (Token token = machine->token;;
         token = machine_token_after(machine, token, machine->position + ahead.count - 1)) {
        ARRAY_PUSH(arena, &ahead, token.terminal);
        if (ahead.count >= most || token.terminal == machine->analysis->grammar->end) {
            return ahead;
        }
    }
}

/* How many tokens lie before the next error that no repair of this one could explain. A repair
 * must not skip over that error, and cannot be blamed for it. */
static size_t clear_length(const Machine *machine, size_t most, Budget *budget) {
    Arena *scratch = arena_create();
    size_t length = 0;
    /* It looks further only while all is clear, since errors often come close together. */
    for (size_t seen = 0; length == seen && seen < most;) {
        seen = smaller(larger(seen * LOOK_GROWTH, FIRST_LOOK), most);
        const SymbolList ahead = terminals_ahead(scratch, machine, seen);
        const size_t slip = smaller(SLIP_LENGTH, ahead.count);
        budget_spend(budget, LOOK_WORK + ahead.count);
        length = slip + fragment_length(machine->analysis, symbols_from(ahead, slip), budget);
    }
    arena_destroy(scratch);
    return length;
}

static void take_back_run(Machine *machine) {
    if (machine->run.count == 0) {
        return;
    }
    record_undo(machine->recorder, machine->recorder->trace->step_count - 1 - machine->run.count);
    while (machine->run.count > 0) {
        const Production *rule = ARRAY_POP(&machine->run);
        machine->stack.count -= rule->rhs.count;
        ARRAY_PUSH(machine->scratch, &machine->stack, rule->lhs);
    }
}

static void insert(Machine *machine, const Symbol *terminal) {
    while (ARRAY_LAST(&machine->stack) != terminal) {
        const Cell cell = {ARRAY_LAST(&machine->stack), terminal};
        machine_predict(machine, machine_rule(machine, cell), BASIS_INSERTION);
    }
    machine_pop(machine, BASIS_INSERTION);
}

static void make_repair(Machine *machine, Repair repair) {
    take_back_run(machine);
    for (size_t i = 0; i < repair.pops; i++) {
        machine_pop(machine, BASIS_TRIAL);
    }
    if (repair.restarts) {
        machine_restart(machine);
    }
    for (size_t i = 0; i < repair.skips; i++) {
        machine_skip(machine, BASIS_TRIAL);
    }
    if (repair.inserted != NULL) {
        insert(machine, repair.inserted);
    }
}

static void make_panic_move(Machine *machine) {
    const Symbol *top = ARRAY_LAST(&machine->stack);
    if (panic_move(machine->analysis, top, machine->token.terminal) == PANIC_SKIP) {
        machine_skip(machine, BASIS_PLAIN);
    } else {
        machine_pop(machine, BASIS_PLAIN);
    }
}

static Repair plan_repair(Recovery *recovery, Machine *machine, Budget *budget) {
    const size_t position = machine->position;
    if (position >= recovery->clear_until) {
        recovery->clear_until = position + clear_length(machine, HORIZON, budget);
    }
    const size_t clear = smaller(recovery->clear_until - position, HORIZON);
    Arena *scratch = arena_create();
    const Repair repair = find_repair(machine, terminals_ahead(scratch, machine, clear), budget);
    arena_destroy(scratch);

    recovery->is_in_doubt = recovery->is_in_doubt || repair.cost > TRUSTED_COST;
    if (recovery->is_in_doubt && recovery->clear_until == position + HORIZON) {
        recovery->clear_until = position + clear_length(machine, DOUBT_HORIZON, budget);
    }
    const size_t trial_length = repair.is_panic_mode && repair.cost == 1 ? 0 : TRUSTED_LENGTH;
    recovery->doubtful_until =
        smaller(recovery->is_in_doubt ? NONE : position + trial_length, recovery->clear_until);
    return repair;
}

static Repair plan_within_work(Recovery *recovery, Machine *machine) {
    const uint64_t earned = smaller(machine->position, MOST_EARNING_TOKENS) * WORK_PER_TOKEN;
    Budget budget = budget_of(machine->budget->limit / 2 + earned);
    if (!budget_spend(&budget, recovery->work)) {
        recovery->doubtful_until = machine->position + SLIP_LENGTH + 1;
        return (Repair){.is_panic_mode = true};
    }
    const Repair repair = plan_repair(recovery, machine, &budget);
    recovery->work = budget.spent;
    return repair;
}

void recover(Recovery *recovery, Machine *machine) {
    const bool is_first = machine->recorder->trace->errors.count == 0;
    const bool has_read = is_first || machine->position > recovery->resumed_at;
    if (has_read || !recovery->in_panic_mode) {
        const bool is_cascade = !has_read || machine->position < recovery->doubtful_until;
        if (is_cascade) {
            record(machine->recorder, STEP_ERROR, NULL, BASIS_CASCADE);
            recovery->is_in_doubt = true;
        } else {
            report_error(machine);
        }
        const Repair repair = plan_within_work(recovery, machine);
        recovery->in_panic_mode = repair.is_panic_mode;
        if (!repair.is_panic_mode) {
            make_repair(machine, repair);
        }
    }
    if (recovery->in_panic_mode) {
        make_panic_move(machine);
    }
    recovery->resumed_at = machine->position;
}
