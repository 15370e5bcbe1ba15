#include "engine/methods/ll1/machine.h"

#include "engine/methods/ll1/choice.h"

enum { MOST_CACHED_CELLS = 1 << 18, LONG_RUN = 4096 };

/* A table can have billions of cells, so only those in use are kept, each in its own slot of a
 * cache that holds a course's table whole. */
struct CachedCell {
    const Production *rule;
    uint32_t key; /* 0 in a free slot */
    bool is_conflict;
};

Machine machine_create(Recorder *recorder, ParseOptions options, Budget *budget) {
    const Trace *trace = recorder->trace;
    const Grammar *grammar = trace->analysis->grammar;
    const size_t cell_count = grammar->nonterminals.count * grammar->terminals.count;
    size_t slots = 1;
    while (slots < smaller(cell_count, MOST_CACHED_CELLS)) {
        slots *= 2;
    }
    Arena *scratch = arena_create();
    Machine machine = {
        .scratch = scratch,
        .analysis = trace->analysis,
        .recorder = recorder,
        .budget = budget,
        .options = options,
        .cells = NEW_ARRAY(scratch, CachedCell, slots),
        .cell_mask = slots - 1,
        .scanner = trace->input->is_whole ? NULL : scanner_create(grammar, trace->input),
        .certain_error = NONE,
        .token = trace->input->tokens.items[0],
    };
    ARRAY_PUSH(scratch, &machine.stack, grammar->end);
    ARRAY_PUSH(scratch, &machine.stack, grammar->start);
    return machine;
}

void machine_destroy(Machine *machine) {
    scanner_destroy(machine->scanner);
    arena_destroy(machine->scratch);
}

static inline const CachedCell *cached_cell(Machine *machine, Cell cell) {
    const size_t columns = machine->analysis->grammar->terminals.count;
    const uint32_t key = (uint32_t)(cell.nonterminal->index * columns + cell.terminal->index + 1);
    CachedCell *cached = &machine->cells[key & machine->cell_mask];
    if (cached->key != key) {
        *cached = (CachedCell){settled_rule(machine->analysis, cell), key,
                               is_conflict(machine->analysis, cell)};
    }
    return cached;
}

const Production *machine_rule(Machine *machine, Cell cell) {
    return cached_cell(machine, cell)->rule;
}

Token machine_token_after(const Machine *machine, Token token, size_t position) {
    const TokenList *kept = &machine->recorder->trace->input->tokens;
    return position + 1 < kept->count ? kept->items[position + 1]
                                      : scan_token(machine->scanner, token_end(token));
}

static inline void note(Machine *machine, StepKind kind, const Production *rule, Basis basis) {
    if (machine->recorder->is_recording) {
        record(machine->recorder, kind, rule, basis);
    } else {
        machine->recorder->trace->step_count++;
    }
}

static inline void advance(Machine *machine) {
    machine->token = machine_token_after(machine, machine->token, machine->position++);
    machine->run.count = 0;
}

static inline void predict(Machine *machine, const Production *rule, Basis basis) {
    note(machine, STEP_PREDICT, rule, basis);
    ARRAY_PUSH(machine->scratch, &machine->run, rule);
    const SymbolList rhs = rule->rhs;
    const size_t height = machine->stack.count - 1 + rhs.count;
    ARRAY_RESERVE(machine->scratch, &machine->stack, height);
    for (size_t i = 0; i < rhs.count; i++) {
        machine->stack.items[height - 1 - i] = rhs.items[i];
    }
    machine->stack.count = height;
}

void machine_pop(Machine *machine) {
    note(machine, STEP_POP, NULL, BASIS_PLAIN);
    machine->stack.count--;
    machine->run.count = 0;
}

void machine_skip(Machine *machine) {
    note(machine, STEP_SKIP, NULL, BASIS_PLAIN);
    advance(machine);
}

static const Production *take_choice(Machine *machine, Cell cell) {
    ProductionList *choices = &machine->options.choices;
    if (choices->count == 0 || choices->items[0]->lhs != cell.nonterminal ||
        entry_origin(machine->analysis, choices->items[0], cell.terminal) == ENTRY_ABSENT) {
        return NULL;
    }
    choices->count--;
    return *choices->items++;
}

/* Tells whether convention or the user has a rule to take. */
static bool predict_at_conflict(Machine *machine, Cell cell, const Production *settled) {
    const bool by_convention = settled != NULL && !machine->options.ask_always;
    const Production *rule = by_convention ? settled : take_choice(machine, cell);
    if (rule == NULL) {
        return false;
    }
    Trace *trace = machine->recorder->trace;
    if (trace->errors.count == 0 && trace->choice_count++ == 0) {
        trace->first_choice = cell;
    }
    predict(machine, rule, by_convention ? BASIS_CONVENTION : BASIS_CHOICE);
    return true;
}

/* Rules that vanish can take exponentially many steps over one token. */
static bool may_go_on(const Machine *machine) {
    return machine->run.count < LONG_RUN || budget_spend(machine->budget, 1);
}

Halt machine_run(Machine *machine) {
    while (machine->stack.count <= MAX_STACK_HEIGHT) {
        const Cell cell = {ARRAY_LAST(&machine->stack), machine->token.terminal};
        if (cell.nonterminal == cell.terminal && machine->position != machine->certain_error) {
            if (cell.terminal->is_end) {
                return HALT_END;
            }
            note(machine, STEP_MATCH, NULL, BASIS_PLAIN);
            machine->stack.count--;
            advance(machine);
            continue;
        }
        if (cell.nonterminal->is_terminal || cell.terminal == NULL) {
            return HALT_ERROR;
        }
        if (!may_go_on(machine)) {
            return HALT_OUT_OF_WORK;
        }
        const CachedCell *cached = cached_cell(machine, cell);
        if (cached->is_conflict) {
            if (!predict_at_conflict(machine, cell, cached->rule)) {
                return HALT_CONFLICT;
            }
        } else if (cached->rule != NULL) {
            predict(machine, cached->rule, BASIS_PLAIN);
        } else {
            return HALT_ERROR;
        }
    }
    return HALT_TOO_HIGH;
}
