#include "engine/methods/ll1/recovery.h"

#include "engine/analyse/sets.h"
#include "engine/methods/earley/chart.h"
#include "engine/methods/ll1/slip.h"

enum {
    /* How far ahead a certain error is looked for. */
    HORIZON = 100000,
    FIRST_LOOK = 32,
    LOOK_GROWTH = 8,
    LOOK_WORK = 200,
    /* How many tokens one slip can spoil, as swapping two does. */
    SLIP_LENGTH = 2,
    /* Where nothing is known, an error is reported after this many matches, as in yacc. */
    QUIET_TOKENS = 3,
    /* Recovery earns work as it goes, so that a long file is treated as well as a short one. */
    WORK_PER_TOKEN = 400,
    MOST_EARNING_TOKENS = 250000,
};

/* Rules that vanished before the wrong token could have begun with a right one. */
void report_error(Machine *machine) {
    const Analysis *analysis = machine->analysis;
    const Bitset expected = terminal_set(machine->recorder->arena, analysis->grammar);
    for (size_t i = 0; i < machine->run.count; i++) {
        bitset_unite(expected, analysis->first[machine->run.items[i]->lhs->index]);
    }
    size_t top = machine->stack.count - 1;
    while (add_first(analysis, symbols_between(machine->stack, top, top + 1), expected)) {
        top--;
    }
    record_error(machine->recorder, machine->token, expected);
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

/* It looks further only while all is clear, since errors often come close together. */
static void examine_ahead(Recovery *recovery, Machine *machine, Budget *budget) {
    Arena *scratch = arena_create();
    size_t length = 0;
    SymbolList ahead = {0};
    for (size_t most = 0; length == most && most < HORIZON;) {
        most = smaller(larger(most * LOOK_GROWTH, FIRST_LOOK), HORIZON);
        ahead = terminals_ahead(scratch, machine, most);
        const size_t slip = smaller(SLIP_LENGTH, ahead.count);
        budget_spend(budget, LOOK_WORK + ahead.count);
        length = slip + fragment_length(machine->analysis, symbols_from(ahead, slip),
                                        recovery->could_come, budget);
    }
    recovery->clear_until = machine->position + length;
    if (length < ahead.count && !budget_is_over(budget)) {
        machine->certain_error = recovery->clear_until;
    }
    if (!recovery->is_in_doubt) {
        recovery->explained_until = machine->position + slip_reach(machine, ahead, budget);
    }
    arena_destroy(scratch);
}

static void look_ahead(Recovery *recovery, Machine *machine) {
    const uint64_t earned = smaller(machine->position, MOST_EARNING_TOKENS) * WORK_PER_TOKEN;
    Budget budget = budget_of(machine->budget->limit / 2 + earned);
    machine->certain_error = NONE;
    recovery->clear_until = machine->position;
    if (budget_spend(&budget, recovery->work)) {
        recovery->could_come = terminal_set(machine->recorder->arena, machine->analysis->grammar);
        examine_ahead(recovery, machine, &budget);
        recovery->work = budget.spent;
    }
}

/* For an error that the parser ran into after reading normally. */
static bool deserves_report(const Recovery *recovery, const Machine *machine) {
    const size_t position = machine->position;
    const bool is_trusted = !recovery->is_in_doubt && position >= recovery->explained_until;
    return is_trusted || position == machine->certain_error ||
           (position >= recovery->clear_until && position >= recovery->resumed_at + QUIET_TOKENS);
}

static bool should_pop(const Machine *machine) {
    const Symbol *top = ARRAY_LAST(&machine->stack);
    const Symbol *terminal = machine->token.terminal;
    if (terminal == NULL || top->is_end) {
        return false;
    }
    if (top->is_terminal || terminal->is_end) {
        return true;
    }
    /* Popping the last symbol over the end marker would give up all the rest of the input. */
    return follow_has(machine->analysis, top, terminal) && machine->stack.count > 2;
}

static void make_move(Recovery *recovery, Machine *machine) {
    if (++recovery->move_count > 1) {
        recovery->is_in_doubt = true;
    }
    (should_pop(machine) ? machine_pop : machine_skip)(machine);
    recovery->resumed_at = machine->position;
}

void recover(Recovery *recovery, Machine *machine) {
    Recorder *recorder = machine->recorder;
    const bool is_stuck = ARRAY_LAST(&machine->stack) != machine->token.terminal;
    const bool is_new = is_stuck && (recorder->trace->errors.count == 0 ||
                                     machine->position > recovery->resumed_at);
    if (is_new && deserves_report(recovery, machine)) {
        report_error(machine);
        look_ahead(recovery, machine);
    } else if (machine->position == machine->certain_error) {
        record_error(recorder, machine->token, recovery->could_come);
        look_ahead(recovery, machine);
    } else if (is_new) {
        record(recorder, STEP_ERROR, NULL, BASIS_CASCADE);
        recovery->is_in_doubt = true;
    }
    if (is_new) {
        recovery->move_count = 0;
    }
    if (is_stuck) {
        make_move(recovery, machine);
    }
}
