/* Writes a trace. A parser only names its actions; the recorder works out the state of each step,
 * so that steps mean the same for every parser. It counts what it no longer records. */
#pragma once

#include "engine/methods/top_down/trace.h"

typedef struct {
    Arena *arena;
    Trace *trace;
    bool is_recording;
    size_t room; /* what is left of MAX_RECORDED */
    Step state;
} Recorder;

/* Starts with the start symbol over the end marker. */
Recorder recorder_create(Arena *arena, Trace *trace, bool quiet);

/* Any step but STEP_UNDO. The rule is NULL unless it is a prediction. */
void record(Recorder *recorder, StepKind kind, const Production *rule, Basis basis);
/* A STEP_UNDO, back to the state of a prediction. Steps count from 0, recorded or not. */
void record_undo(Recorder *recorder, uint64_t prediction);
/* A STEP_ERROR, and its entry in the trace's errors. The set is kept, not copied. */
void record_error(Recorder *recorder, Token found, Bitset expected);
/* The last step, and the outcome. */
void record_end(Recorder *recorder, StepKind kind, Outcome outcome);

const StackNode *stack_push(Arena *arena, const StackNode *below, const Symbol *symbol,
                            uint32_t depth);
