/* The backtracking parser.
 *
 *     the form is the start symbol
 *     repeat, with X the first unmatched symbol of the form and a next:
 *         X = a = $        accept
 *         X = a            match
 *         X a nonterminal  expand it by its first rule, and note the choice
 *         otherwise        undo the latest choice that has another rule, and try that one
 *
 * It is full backtracking: a nonterminal that has matched can be reopened. On the board left
 * recursion goes on for ever; here it is shown for a few rounds, and then stopped. */
#include "engine/methods/backtrack/backtracking_parser.h"

#include "engine/analyse/sets.h"

enum {
    STEP_WORK = 8,
    /* How often left recursion comes round before the parser stops: enough to see it happen. */
    SHOWN_ROUNDS = 3,
};

/* A symbol of the sentential form. Goals are linked, so a choice point needs to keep only one. */
typedef struct {
    const Symbol *symbol;
    size_t below;
    size_t parent;
    /* When a nonterminal was last expanded: where, and after how many matches in all. */
    size_t position;
    uint64_t matches;
} Goal;

typedef struct {
    size_t goal;
    size_t goal_count;
    size_t next_rule;
    uint64_t step;
} ChoicePoint;

typedef struct {
    Arena *scratch;
    Recorder *recorder;
    BacktrackTrace *trace;
    Budget *budget;
    TokenList tokens;
    ARRAY(Goal) goals;
    ARRAY(ChoicePoint) choices;
    size_t top;
    size_t position;
    uint64_t matches;
    /* The furthest position of a mismatch, and all that was wanted there. */
    size_t furthest;
    Bitset expected;
} Backtracker;

static void push_goal(Backtracker *parser, const Symbol *symbol, size_t parent) {
    ARRAY_PUSH(parser->scratch, &parser->goals,
               (Goal){.symbol = symbol, .below = parser->top, .parent = parent});
    parser->top = parser->goals.count - 1;
}

static void expand(Backtracker *parser, size_t rule_index) {
    const size_t expanded = parser->top;
    Goal *goal = &parser->goals.items[expanded];
    const ProductionList rules = goal->symbol->rules;
    goal->position = parser->position;
    goal->matches = parser->matches;
    if (rule_index + 1 < rules.count) {
        const uint64_t step = parser->recorder->parse->step_count;
        ARRAY_PUSH(parser->scratch, &parser->choices,
                   (ChoicePoint){expanded, parser->goals.count, rule_index + 1, step});
    }
    const Production *rule = rules.items[rule_index];
    record(parser->recorder, STEP_PREDICT, rule, BASIS_PLAIN);
    budget_spend(parser->budget, rule->rhs.count * 2);
    parser->top = goal->below;
    for (size_t i = rule->rhs.count; i-- > 0;) {
        push_goal(parser, rule->rhs.items[i], expanded);
    }
}

static void match(Backtracker *parser) {
    record(parser->recorder, STEP_MATCH, NULL, BASIS_PLAIN);
    parser->top = parser->goals.items[parser->top].below;
    parser->position++;
    parser->matches++;
}

static void note_mismatch(Backtracker *parser, const Symbol *wanted) {
    record(parser->recorder, STEP_MISMATCH, NULL, BASIS_PLAIN);
    if (parser->position > parser->furthest) {
        parser->furthest = parser->position;
        bitset_clear(parser->expected);
    }
    if (parser->position == parser->furthest && wanted->is_terminal) {
        bitset_add(parser->expected, wanted->index);
    }
}

static void try_next_rule(Backtracker *parser) {
    const ChoicePoint choice = ARRAY_POP(&parser->choices);
    record_undo(parser->recorder, choice.step);
    parser->trace->undone_count++;
    parser->goals.count = choice.goal_count;
    parser->top = choice.goal;
    parser->position = parser->goals.items[choice.goal].position;
    expand(parser, choice.next_rule);
}

/* Left recursion need not be fatal: with the base case first, each round tries one more
 * repetition. It is, once rounds match nothing, or outnumber the tokens that are left. */
static bool is_looping(const Backtracker *parser) {
    const Goal *goals = parser->goals.items;
    const Symbol *symbol = goals[parser->top].symbol;
    if (!is_left_recursive(parser->recorder->parse->analysis, symbol)) {
        return false;
    }
    size_t rounds = 0;
    size_t idle_rounds = 0;
    for (size_t i = goals[parser->top].parent;
         i != NONE && goals[i].position == parser->position && budget_spend(parser->budget, 1);
         i = goals[i].parent) {
        rounds += goals[i].symbol == symbol ? 1 : 0;
        idle_rounds += goals[i].symbol == symbol && goals[i].matches == parser->matches ? 1 : 0;
    }
    return idle_rounds >= SHOWN_ROUNDS ||
           rounds >= parser->tokens.count - parser->position + SHOWN_ROUNDS;
}

/* Tells whether the parse goes on. */
static bool take_step(Backtracker *parser) {
    Recorder *recorder = parser->recorder;
    const Symbol *top = parser->goals.items[parser->top].symbol;
    const Symbol *next = parser->tokens.items[parser->position].terminal;
    if (top == next && top->is_end) {
        record_end(recorder, STEP_ACCEPT, OUTCOME_ACCEPTED);
        return false;
    }
    if (is_looping(parser)) {
        record_end(recorder, STEP_LOOP, OUTCOME_LEFT_RECURSION);
        parser->trace->looping = top;
        parser->trace->next = next;
        return false;
    }
    if (top == next) {
        match(parser);
        return true;
    }
    if (top->rules.count > 0) {
        expand(parser, 0);
        return true;
    }
    note_mismatch(parser, top);
    if (parser->choices.count == 0) {
        record_error(recorder, parser->tokens.items[parser->furthest], parser->expected);
        return false;
    }
    try_next_rule(parser);
    return true;
}

static void run(Arena *arena, Parse *parse, ParseOptions options, Budget *budget) {
    const Grammar *grammar = parse->analysis->grammar;
    BacktrackTrace *trace = NEW(arena, BacktrackTrace);
    Recorder recorder = recorder_create(arena, parse, &trace->top_down, options.quiet);
    if (!parse->input->is_whole) {
        record_end(&recorder, STEP_LIMIT, OUTCOME_TOO_LARGE);
        return;
    }
    Backtracker parser = {
        .scratch = arena_create(),
        .recorder = &recorder,
        .trace = trace,
        .budget = budget,
        .tokens = parse->input->tokens,
        .top = NONE,
        .expected = terminal_set(arena, grammar),
    };
    push_goal(&parser, grammar->end, NONE);
    push_goal(&parser, grammar->start, NONE);
    while (take_step(&parser)) {
        if (!budget_spend(budget, STEP_WORK)) {
            record_end(&recorder, STEP_LIMIT, OUTCOME_OUT_OF_WORK);
            break;
        }
    }
    arena_destroy(parser.scratch);
}

static void build(Arena *arena, Parser *parser, Budget *budget) {
    (void)arena;
    (void)budget;
    parser->fit = parser->analysis->left_recursive_count == 0 ? FIT_YES : FIT_NO;
}

static size_t step_before_undo(const Parse *parse, size_t step) {
    while (step + 1 < parse->recorded_count && top_down_step(parse, step)->kind != STEP_UNDO) {
        step++;
    }
    return step;
}

const Method BACKTRACK_METHOD = {
    .name = "backtrack",
    .build = build,
    .parse = run,
    .step_facts = top_down_facts,
    .tree_at_step = top_down_tree,
    .fullest_step = step_before_undo,
};
