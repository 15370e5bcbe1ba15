#include "engine/parse/parse.h"

#include "engine/parse/parsers.h"

static void (*const RUN[])(Recorder *, ParseOptions, Budget *) = {
    [PARSER_TABLE] = run_table_parser,
    [PARSER_BACKTRACK] = run_backtracking_parser,
    [PARSER_EARLEY] = run_earley_parser,
};

/* Where a parser only stopped, membership is a hint that is not worth a wait. */
enum { HINT_WORK = 500000 };

const Trace *parse(Arena *arena, const Analysis *analysis, const Input *input, ParseOptions options,
                   Budget *budget) {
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
