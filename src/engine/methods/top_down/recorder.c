#include "engine/methods/top_down/recorder.h"

const StackNode *stack_push(Arena *arena, const StackNode *below, const Symbol *symbol,
                            uint32_t depth) {
    StackNode *node = NEW(arena, StackNode);
    *node = (StackNode){symbol, below, below == NULL ? 1 : below->height + 1, depth};
    return node;
}

Recorder recorder_create(Arena *arena, Trace *trace, bool quiet) {
    Recorder recorder = {arena, trace, !quiet, MAX_RECORDED, {.previous = NO_STEP}};
    const Grammar *grammar = trace->analysis->grammar;
    recorder.state.stack =
        stack_push(arena, stack_push(arena, NULL, grammar->end, 0), grammar->start, 0);
    return recorder;
}

static void pop(Step *state) {
    state->stack = state->stack->below;
    state->node++;
}

static void expand(Recorder *recorder, SymbolList rhs) {
    Step *state = &recorder->state;
    const uint32_t depth = state->stack->depth + 1;
    pop(state);
    state->node += rhs.count == 0 ? 1 : 0; /* the leaf ε */
    for (size_t i = rhs.count; i-- > 0;) {
        state->stack = stack_push(recorder->arena, state->stack, rhs.items[i], depth);
    }
}

static void apply(Recorder *recorder, StepKind kind, const Production *rule) {
    if (rule != NULL) {
        expand(recorder, rule->rhs);
    }
    if (kind == STEP_MATCH || kind == STEP_POP) {
        pop(&recorder->state);
    }
    if (kind == STEP_MATCH || kind == STEP_SKIP) {
        recorder->state.position++;
    }
}

/* Counts a step, and adds it in the present state if there is room. */
static bool add_step(Recorder *recorder, StepKind kind, const Production *rule, Basis basis) {
    Trace *trace = recorder->trace;
    const size_t size = 1 + (rule == NULL || kind == STEP_UNDO ? 0 : rule->rhs.count);
    trace->step_count++;
    recorder->is_recording = recorder->is_recording &&
                             (size <= recorder->room || trace->steps.count == 0) &&
                             recorder->state.position < trace->input->tokens.count;
    if (recorder->is_recording) {
        recorder->room -= smaller(size, recorder->room);
        Step step = recorder->state;
        step.rule = rule;
        step.kind = (uint8_t)kind;
        step.basis = (uint8_t)basis;
        ARRAY_PUSH(recorder->arena, &trace->steps, step);
    }
    return recorder->is_recording;
}

void record(Recorder *recorder, StepKind kind, const Production *rule, Basis basis) {
    if (add_step(recorder, kind, rule, basis)) {
        apply(recorder, kind, rule);
        recorder->state.previous = (uint32_t)(recorder->trace->steps.count - 1);
    }
}

void record_undo(Recorder *recorder, uint64_t prediction) {
    const Step undone =
        recorder->is_recording ? recorder->trace->steps.items[prediction] : recorder->state;
    if (add_step(recorder, STEP_UNDO, undone.rule, BASIS_PLAIN)) {
        recorder->state = undone;
    }
}

/* Counts on from the error before, or many errors on one long line would take quadratic time. */
static SourcePosition place_of(const Trace *trace, size_t offset) {
    const Source *source = trace->input->source;
    const size_t line = source_line_at(source, offset);
    const ParseError *last = trace->errors.count > 0 ? &ARRAY_LAST(&trace->errors) : NULL;
    if (last == NULL || last->place.line != line) {
        return source_position(source, offset);
    }
    const Source rest = {
        source->text, source->length, {(uint32_t[]){last->found.range.offset}, 1, 0}};
    return (SourcePosition){line, last->place.column + source_position(&rest, offset).column - 1};
}

void record_error(Recorder *recorder, Token found, Bitset expected) {
    Trace *trace = recorder->trace;
    record(recorder, STEP_ERROR, NULL, BASIS_PLAIN);
    const ParseError error = {
        .found = found,
        .place = place_of(trace, found.range.offset),
        .expected = expected,
        .step = recorder->is_recording ? trace->steps.count - 1 : NONE,
        .is_past_limit = is_past_pattern_limit(trace->analysis->grammar, trace->input, found),
    };
    ARRAY_PUSH(recorder->arena, &trace->errors, error);
}

void record_end(Recorder *recorder, StepKind kind, Outcome outcome) {
    record(recorder, kind, NULL, BASIS_PLAIN);
    recorder->trace->outcome = outcome;
}
