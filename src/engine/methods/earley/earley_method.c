#include "engine/methods/earley/earley_method.h"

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
    for (size_t used = 0; recorder->is_recording && recorder->parse->step_count < step_count;) {
        if (recorder->state.stack->symbol->is_terminal) {
            record(recorder, STEP_MATCH, NULL, BASIS_PLAIN);
        } else {
            record(recorder, STEP_PREDICT, rules.items[used++], BASIS_PLAIN);
        }
    }
    recorder->parse->step_count = step_count;
}

/* Reading a tree off the chart gets a budget of its own, so that a verdict is not lost for it. */
static bool replay_tree(Recorder *recorder, Chart *chart, uint64_t index) {
    Parse *parse = recorder->parse;
    const uint64_t count = chart->tree_count.exact;
    parse->tree_index = index < count ? index : count - (count > 0 ? 1 : 0);
    Arena *scratch = arena_create();
    Budget budget = budget_of(parse->work_limit);
    ProductionList rules = {0};
    const bool derived = chart_derivation(scratch, chart, parse->tree_index, &rules, &budget);
    if (derived) {
        replay(recorder, chart, rules);
    }
    arena_destroy(scratch);
    return derived;
}

static void run(Arena *arena, Parse *parse, ParseOptions options, Budget *budget) {
    EarleyTrace *result = NEW(arena, EarleyTrace);
    Recorder recorder = recorder_create(arena, parse, &result->top_down, options.quiet);
    if (!parse->input->is_whole) {
        record_end(&recorder, STEP_LIMIT, OUTCOME_TOO_LARGE);
        return;
    }
    const ChartOptions wanted = {.keeps_trees = !options.quiet,
                                 .is_abridged = options.quiet || parse->input->tokens.count >
                                                                     MAX_FULL_CHART_TOKENS + 1};
    Chart *chart =
        fill_chart(arena, parse->analysis, terminals_of(arena, parse->input), wanted, budget);
    if (chart->membership == MEMBERSHIP_UNKNOWN) {
        record_end(&recorder, STEP_LIMIT, OUTCOME_OUT_OF_WORK);
        return;
    }
    result->chart = options.quiet ? NULL : chart;
    parse->tree_count = chart->tree_count;
    if (!options.quiet && !replay_tree(&recorder, chart, options.tree_index)) {
        record(&recorder, STEP_LIMIT, NULL, BASIS_PLAIN);
        recorder.is_recording = false;
    }
    if (chart->membership == MEMBERSHIP_YES) {
        record_end(&recorder, STEP_ACCEPT, OUTCOME_ACCEPTED);
    } else {
        record_error(&recorder, token_of_last_set(chart, parse->input), chart->expected);
    }
}

static void build(Arena *arena, Parser *parser, Budget *budget) {
    (void)arena;
    (void)budget;
    parser->fit = FIT_YES;
}

const Chart *earley_chart(const Parse *parse) {
    const EarleyTrace *result = parse->trace;
    return result->chart;
}

static ParseTree nth_tree(Arena *arena, const Parse *parse, uint64_t index, Budget *budget) {
    return chart_tree(arena, earley_chart(parse), index, budget);
}

const Method EARLEY_METHOD = {
    .name = "earley",
    .build = build,
    .parse = run,
    .step_facts = top_down_facts,
    .tree_at_step = top_down_tree,
    .fullest_step = last_step,
    .nth_tree = nth_tree,
};

/* After a choice the stack knows only some of what could have come, and the chart knows all. */
static void correct_first_error(Parse *parse, const Chart *chart, const Input *input) {
    const Token furthest = token_of_last_set(chart, input);
    parse->furthest = source_position(input->source, furthest.range.offset);
    const ParseError *error = &parse->errors.items[0];
    if (furthest.range.offset == error->found.range.offset &&
        furthest.terminal == error->found.terminal) {
        bitset_assign(error->expected, chart->expected);
    }
}

void check_membership(Parse *parse, Budget *budget) {
    Arena *scratch = arena_create();
    const Input *input = whole_input(scratch, parse->analysis->grammar, parse->input);
    const Chart *chart = fill_chart(scratch, parse->analysis, terminals_of(scratch, input),
                                    (ChartOptions){.is_abridged = true}, budget);
    const bool ran_off_the_end = !input->is_whole && chart->membership == MEMBERSHIP_YES;
    parse->membership = ran_off_the_end ? MEMBERSHIP_UNKNOWN : chart->membership;
    if (parse->outcome == OUTCOME_LOST_BY_CHOICE && parse->membership == MEMBERSHIP_NO) {
        parse->outcome = OUTCOME_REJECTED;
        correct_first_error(parse, chart, input);
    }
    arena_destroy(scratch);
}

void locate_error(Arena *arena, Parse *parse, size_t step, Budget *budget) {
    const Chart *chart = fill_chart(arena, parse->analysis, terminals_of(arena, parse->input),
                                    (ChartOptions){.is_abridged = true}, budget);
    if (chart->membership == MEMBERSHIP_NO) {
        add_parse_error(arena, parse, token_of_last_set(chart, parse->input), chart->expected,
                        step);
    }
}
