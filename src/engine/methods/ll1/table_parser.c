#include "engine/methods/ll1/recovery.h"
#include "engine/parse/parsers.h"

static const struct {
    StepKind step;
    Outcome outcome;
} ENDINGS[] = {
    [HALT_END] = {STEP_ACCEPT, OUTCOME_ACCEPTED},
    [HALT_CONFLICT] = {STEP_CONFLICT, OUTCOME_CONFLICT},
    [HALT_OUT_OF_WORK] = {STEP_LIMIT, OUTCOME_OUT_OF_WORK},
    [HALT_TOO_HIGH] = {STEP_LIMIT, OUTCOME_TOO_LARGE},
};

static Halt run_with_recovery(Machine *machine) {
    const Trace *trace = machine->recorder->trace;
    Recovery recovery = {0};
    Halt halt = machine_run(machine);
    while (halt == HALT_ERROR && machine->options.recover &&
           trace->errors.count + 1 < MAX_PARSE_ERRORS) {
        recover(&recovery, machine);
        halt = machine_run(machine);
    }
    return halt;
}

static void record_ending(Machine *machine, Halt halt) {
    Trace *trace = machine->recorder->trace;
    if (halt == HALT_ERROR) {
        report_error(machine);
        return;
    }
    const bool has_recovered = halt == HALT_END && trace->errors.count > 0;
    record_end(machine->recorder, has_recovered ? STEP_FINISH : ENDINGS[halt].step,
               ENDINGS[halt].outcome);
    if (halt == HALT_CONFLICT) {
        trace->stopped_at = (Cell){ARRAY_LAST(&machine->stack), machine->token.terminal};
    }
}

void run_table_parser(Recorder *recorder, ParseOptions options, Budget *budget) {
    Machine machine = machine_create(recorder, options, budget);
    record_ending(&machine, run_with_recovery(&machine));
    machine_destroy(&machine);
    Trace *trace = recorder->trace;
    if (trace->errors.count > 0) {
        trace->outcome = trace->choice_count > 0 ? OUTCOME_LOST_BY_CHOICE : OUTCOME_REJECTED;
    }
}
