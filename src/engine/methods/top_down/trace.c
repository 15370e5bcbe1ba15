#include "engine/methods/top_down/trace.h"

const Step *top_down_step(const Parse *parse, size_t step) {
    const TopDownTrace *trace = parse->trace;
    return &trace->steps.items[step];
}

Token step_token(const Parse *parse, const Step *step) {
    return parse->input->tokens.items[step->position];
}

StepFacts top_down_facts(const Parse *parse, size_t step) {
    static const StepEffect EFFECTS[] = {
        [STEP_ERROR] = EFFECT_FAILS,           [STEP_MISMATCH] = EFFECT_FAILS,
        [STEP_ACCEPT] = EFFECT_ACCEPTS,        [STEP_FINISH] = EFFECT_ENDS_RECOVERY,
        [STEP_CONFLICT] = EFFECT_NEEDS_CHOICE, [STEP_LOOP] = EFFECT_GIVES_UP,
        [STEP_LIMIT] = EFFECT_GIVES_UP,
    };
    const Step *taken = top_down_step(parse, step);
    return (StepFacts){EFFECTS[taken->kind], (Basis)taken->basis, taken->rule, taken->position,
                       taken->kind == STEP_ACCEPT ? NONE : taken->node};
}

static void place_node(TreeNode *nodes, const Step *step) {
    if (step->kind != STEP_PREDICT && step->kind != STEP_MATCH && step->kind != STEP_POP) {
        return;
    }
    TreeNode *node = &nodes[step->node];
    *node = tree_node(step->stack->symbol, step->rule, step->stack->depth);
    node->token = step->kind == STEP_MATCH ? step->position : NO_TOKEN;
    node->is_missing = step->kind == STEP_POP;
    if (step->kind == STEP_PREDICT && step->rule->rhs.count == 0) {
        node[1] = tree_node(NULL, NULL, node->depth + 1);
    }
}

ParseTree top_down_tree(Arena *arena, const Parse *parse, size_t step) {
    const Step *steps = top_down_step(parse, 0);
    const size_t count = (size_t)steps[step].node + steps[step].stack->height - 1;
    TreeNode *nodes = NEW_ARRAY(arena, TreeNode, count);
    for (uint32_t i = steps[step].previous; i != NO_STEP; i = steps[i].previous) {
        place_node(nodes, &steps[i]);
    }
    TreeNode *pending = nodes + steps[step].node;
    for (const StackNode *entry = steps[step].stack; entry->below != NULL; entry = entry->below) {
        *pending++ = tree_node(entry->symbol, NULL, entry->depth);
    }
    return (ParseTree){nodes, count, 0};
}

size_t last_step(const Parse *parse, size_t step) {
    (void)step;
    return parse->recorded_count - 1;
}

Recorder recorder_create(Arena *arena, Parse *parse, TopDownTrace *trace, bool quiet) {
    Recorder recorder = {arena, parse, trace, !quiet, MAX_RECORDED, {.previous = NO_STEP}};
    const Grammar *grammar = parse->analysis->grammar;
    parse->trace = trace;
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
    TopDownTrace *trace = recorder->trace;
    const size_t size = 1 + (rule == NULL || kind == STEP_UNDO ? 0 : rule->rhs.count);
    recorder->parse->step_count++;
    recorder->is_recording = recorder->is_recording &&
                             (size <= recorder->room || trace->steps.count == 0) &&
                             recorder->state.position < recorder->parse->input->tokens.count;
    if (recorder->is_recording) {
        recorder->room -= smaller(size, recorder->room);
        Step step = recorder->state;
        step.rule = rule;
        step.kind = (uint8_t)kind;
        step.basis = (uint8_t)basis;
        ARRAY_PUSH(recorder->arena, &trace->steps, step);
        recorder->parse->recorded_count++;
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

void record_error(Recorder *recorder, Token found, Bitset expected) {
    record(recorder, STEP_ERROR, NULL, BASIS_PLAIN);
    add_parse_error(recorder->arena, recorder->parse, found, expected,
                    recorder->is_recording ? recorder->trace->steps.count - 1 : NONE);
}

void record_end(Recorder *recorder, StepKind kind, Outcome outcome) {
    record(recorder, kind, NULL, BASIS_PLAIN);
    recorder->parse->outcome = outcome;
}
