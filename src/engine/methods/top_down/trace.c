#include "engine/methods/top_down/trace.h"

Token step_token(const Trace *trace, const Step *step) {
    return trace->input->tokens.items[step->position];
}

Cell step_cell(const Trace *trace, const Step *step) {
    const Cell cell = {step->stack->symbol, step_token(trace, step).terminal};
    return cell.nonterminal->is_terminal || cell.terminal == NULL ? (Cell){0} : cell;
}

const ParseError *step_error(const Trace *trace, size_t step) {
    if (trace->steps.items[step].kind != STEP_ERROR) {
        return NULL;
    }
    for (size_t i = 0; i < trace->errors.count; i++) {
        if (trace->errors.items[i].step == step) {
            return &trace->errors.items[i];
        }
    }
    return NULL;
}
