#include "engine/parse/parse.h"

#include "engine/parse/parsers.h"

static void (*const RUN[])(Recorder *, ParseOptions, Budget *) = {
    [PARSER_TABLE] = run_table_parser,
    [PARSER_BACKTRACK] = run_backtracking_parser,
    [PARSER_EARLEY] = run_earley_parser,
};

/* Where a parser only stopped, membership is a hint that is not worth a wait. */
enum { HINT_WORK = 500000 };

static const Trace *run_parser(Arena *arena, const Analysis *analysis, const Input *input,
                               ParseOptions options, Budget *budget) {
    const bool needs_whole = options.parser != PARSER_TABLE;
    Trace *trace = NEW(arena, Trace);
    *trace = (Trace){.analysis = analysis,
                     .input = needs_whole ? whole_input(arena, analysis->grammar, input) : input,
                     .parser = options.parser,
                     .work_limit = budget->limit};
    Recorder recorder = recorder_create(arena, trace, options.quiet);
    if (needs_whole && !trace->input->is_whole) {
        record_end(&recorder, STEP_LIMIT, OUTCOME_TOO_LARGE);
    } else {
        RUN[options.parser](&recorder, options, budget);
    }
    if (trace->errors.count > 0 && trace->errors.items[0].is_past_limit) {
        trace->outcome = OUTCOME_TOO_LARGE;
    }

    if (trace->outcome == OUTCOME_ACCEPTED || trace->outcome == OUTCOME_REJECTED) {
        trace->membership = trace->outcome == OUTCOME_ACCEPTED ? MEMBERSHIP_YES : MEMBERSHIP_NO;
    } else if (trace->outcome == OUTCOME_LOST_BY_CHOICE) {
        check_membership(&recorder, budget);
    } else if (trace->outcome == OUTCOME_CONFLICT || trace->outcome == OUTCOME_LEFT_RECURSION) {
        Budget share = budget_share(budget, HINT_WORK);
        check_membership(&recorder, &share);
    }
    return trace;
}

static size_t first_error_offset(const Trace *trace) {
    return trace->errors.count == 0 ? NONE : trace->errors.items[0].found.range.offset;
}

const Trace *parse(Arena *arena, const Analysis *analysis, const Input *input, ParseOptions options,
                   Budget *budget) {
    const Trace *trace = run_parser(arena, analysis, input, options, budget);
    const Input *program = trace->outcome == OUTCOME_REJECTED
                               ? input_as_program(arena, analysis->grammar, input)
                               : NULL;
    if (program == NULL) {
        return trace;
    }
    const Trace *retried = run_parser(arena, analysis, program, options, budget);
    return first_error_offset(retried) >= first_error_offset(trace) ? retried : trace;
}
