#include "engine/methods/earley/chart.h"
#include "engine/parse/parsers.h"

static SymbolList terminals_of(Arena *arena, const Input *input) {
    const Symbol **terminals = NEW_ARRAY(arena, const Symbol *, input->tokens.count);
    for (size_t i = 0; i < input->tokens.count; i++) {
        terminals[i] = input->tokens.items[i].terminal;
    }
    return (SymbolList){terminals, input->tokens.count, 0};
}

static Token token_of_last_set(const Chart *chart, const Input *input) {
    return input->tokens.items[chart->set_starts.count - 1];
}

/* Plays a leftmost derivation as a top-down parser would, as far as the chart read the input. */
static void replay(Recorder *recorder, const Chart *chart, ProductionList rules) {
    const size_t tokens = chart->set_starts.count - 1;
    const uint64_t step_count = rules.count + tokens;
    for (size_t used = 0; recorder->is_recording && recorder->trace->step_count < step_count;) {
        if (recorder->state.stack->symbol->is_terminal) {
            record(recorder, STEP_MATCH, NULL, BASIS_PLAIN);
        } else {
            record(recorder, STEP_PREDICT, rules.items[used++], BASIS_PLAIN);
        }
    }
    recorder->trace->step_count = step_count;
}

/* Reading a tree off the chart gets a budget of its own, so that a verdict is not lost for it. */
static bool replay_tree(Recorder *recorder, Chart *chart, uint64_t index) {
    Trace *trace = recorder->trace;
    const uint64_t count = chart->tree_count.exact;
    trace->tree_index = index < count ? index : count - (count > 0 ? 1 : 0);
    Arena *scratch = arena_create();
    Budget budget = budget_of(trace->work_limit);
    ProductionList rules = {0};
    const bool derived = chart_derivation(scratch, chart, trace->tree_index, &rules, &budget);
    if (derived) {
        replay(recorder, chart, rules);
    }
    arena_destroy(scratch);
    return derived;
}

void run_earley_parser(Recorder *recorder, ParseOptions options, Budget *budget) {
    Trace *trace = recorder->trace;
    const SymbolList terminals = terminals_of(recorder->arena, trace->input);
    Chart *chart = fill_chart(recorder->arena, trace->analysis, terminals, !options.quiet, budget);
    if (chart->membership == MEMBERSHIP_UNKNOWN) {
        record_end(recorder, STEP_LIMIT, OUTCOME_OUT_OF_WORK);
        return;
    }
    trace->chart = options.quiet ? NULL : chart;
    if (!options.quiet && !replay_tree(recorder, chart, options.tree_index)) {
        record(recorder, STEP_LIMIT, NULL, BASIS_PLAIN);
        recorder->is_recording = false;
    }
    if (chart->membership == MEMBERSHIP_YES) {
        record_end(recorder, STEP_ACCEPT, OUTCOME_ACCEPTED);
    } else {
        record_error(recorder, token_of_last_set(chart, trace->input), chart->expected);
        trace->outcome = OUTCOME_REJECTED;
    }
}

/* After a choice the stack knows only some of what could have come, and the chart knows all. */
static void correct_first_error(Trace *trace, const Chart *chart, const Input *input) {
    const Token furthest = token_of_last_set(chart, input);
    trace->furthest = source_position(input->source, furthest.range.offset);
    const ParseError *error = &trace->errors.items[0];
    if (furthest.range.offset == error->found.range.offset &&
        furthest.terminal == error->found.terminal) {
        bitset_assign(error->expected, chart->expected);
    }
}

void check_membership(Recorder *recorder, Budget *budget) {
    Trace *trace = recorder->trace;
    Arena *scratch = arena_create();
    const Input *input = whole_input(scratch, trace->analysis->grammar, trace->input);
    const Chart *chart =
        fill_chart(scratch, trace->analysis, terminals_of(scratch, input), false, budget);
    const bool ran_off_the_end = !input->is_whole && chart->membership == MEMBERSHIP_YES;
    trace->membership = ran_off_the_end ? MEMBERSHIP_UNKNOWN : chart->membership;
    if (trace->outcome == OUTCOME_LOST_BY_CHOICE && trace->membership == MEMBERSHIP_NO) {
        trace->outcome = OUTCOME_REJECTED;
        correct_first_error(trace, chart, input);
    }
    arena_destroy(scratch);
}
