#include "engine/analyse/sets.h"
#include "engine/parse/parsers.h"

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
        const uint64_t step = parser->recorder->trace->step_count;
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
    parser->recorder->trace->undone_count++;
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
    if (!is_left_recursive(parser->recorder->trace->analysis, symbol)) {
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
        recorder->trace->stopped_at = (Cell){top, next};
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
        recorder->trace->outcome = OUTCOME_REJECTED;
        return false;
    }
    try_next_rule(parser);
    return true;
}

void run_backtracking_parser(Recorder *recorder, ParseOptions options, Budget *budget) {
    (void)options;
    const Grammar *grammar = recorder->trace->analysis->grammar;
    Backtracker parser = {
        .scratch = arena_create(),
        .recorder = recorder,
        .budget = budget,
        .tokens = recorder->trace->input->tokens,
        .top = NONE,
        .expected = terminal_set(recorder->arena, grammar),
    };
    push_goal(&parser, grammar->end, NONE);
    push_goal(&parser, grammar->start, NONE);
    while (take_step(&parser)) {
        if (!budget_spend(budget, STEP_WORK)) {
            record_end(recorder, STEP_LIMIT, OUTCOME_OUT_OF_WORK);
            break;
        }
    }
    arena_destroy(parser.scratch);
}
