#include "engine/base/string_builder.h"
#include "engine/methods/ll1/table.h"
#include "engine/parse/parse.h"
#include "engine/sentences/sentences.h"
#include "support/grammars.h"
#include "support/parsing.h"
#include "support/test.h"

#define EXPRESSION "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id\n"
#define DANGLING_ELSE "S -> if S R | x\nR -> else S | ε\n"
#define AMBIGUOUS "E -> E + E | id\n"
#define CAD "S -> c A d\nA -> a b | a\n"
#define PALINDROMES "S -> 1 S 1 | 0 S 0 | 1 | 0 | ε\n"

/* A prediction is its rule's number. */
static const char *steps_of(Arena *arena, const Parse *parse) {
    static const char *const NAMES[] = {
        [STEP_MATCH] = "m",       [STEP_ACCEPT] = "accept", [STEP_ERROR] = "error",
        [STEP_MISMATCH] = "miss", [STEP_UNDO] = "undo",     [STEP_SKIP] = "skip",
        [STEP_POP] = "pop",       [STEP_FINISH] = "finish", [STEP_CONFLICT] = "conflict",
        [STEP_LOOP] = "loop",     [STEP_LIMIT] = "limit",
    };
    StringBuilder text = {.arena = arena};
    for (size_t i = 0; i < parse->recorded_count; i++) {
        const Step *step = top_down_step(parse, i);
        string_append(&text, i > 0 ? " " : "");
        string_append(&text, step->kind == STEP_PREDICT
                                 ? string_format(arena, "%zu", production_number(step->rule))
                                 : NAMES[step->kind]);
    }
    return string_built(&text);
}

static const struct {
    const char *grammar;
    const char *input;
    ParseRequest request;
    Outcome outcome;
    const char *steps;
} CASES[] = {
    {EXPRESSION, "id + id * id", {0}, OUTCOME_ACCEPTED, "1 4 8 m 6 2 m 4 8 m 5 m 8 m 6 3 accept"},
    {EXPRESSION, "( id", {0}, OUTCOME_REJECTED, "1 4 7 m 1 4 8 m 6 3 error"},
    {EXPRESSION, "id @", {0}, OUTCOME_REJECTED, "1 4 8 m error"},
    {EXPRESSION,
     "id * + id",
     {.options.recover = true},
     OUTCOME_REJECTED,
     "1 4 8 m 5 m error pop 6 2 m 4 8 m 6 3 finish"},
    {EXPRESSION,
     "( id * + id",
     {.options.recover = true},
     OUTCOME_REJECTED,
     "1 4 7 m 1 4 8 m 5 m error pop 6 2 m 4 8 m 6 3 error pop 6 3 finish"},
    {EXPRESSION,
     "id id",
     {.options.recover = true},
     OUTCOME_REJECTED,
     "1 4 8 m error skip 6 3 finish"},
    {EXPRESSION,
     "id ) * id * id",
     {.options.recover = true},
     OUTCOME_REJECTED,
     "1 4 8 m 6 3 error skip skip skip skip skip finish"},
    {EXPRESSION,
     ") id * + id",
     {.options.recover = true},
     OUTCOME_REJECTED,
     "error skip 1 4 8 m 5 m error pop 6 2 m 4 8 m 6 3 finish"},
    {EXPRESSION,
     "id + * id )",
     {.options.recover = true},
     OUTCOME_REJECTED,
     "1 4 8 m 6 2 m error skip 4 8 m 6 3 error skip finish"},
    {DANGLING_ELSE, "if if x else x", {0}, OUTCOME_ACCEPTED, "1 m 1 m 2 m 3 m 2 m 4 accept"},
    {DANGLING_ELSE,
     "if x else x",
     {.options.ask_always = true},
     OUTCOME_CONFLICT,
     "1 m 2 m conflict"},
    {DANGLING_ELSE, "if x else", {0}, OUTCOME_REJECTED, "1 m 2 m 3 m error"},
    {"S -> A a\nA -> a | ε", "a", {0}, OUTCOME_LOST_BY_CHOICE, "1 2 m error"},
    {"S -> S a | ε", "a", {0}, OUTCOME_CONFLICT, "conflict"},
    {CAD, "cad", {0}, OUTCOME_CONFLICT, "1 m conflict"},
    {CAD, "cad", {.method = &BACKTRACK_METHOD}, OUTCOME_ACCEPTED, "1 m 2 m miss undo 3 m m accept"},
    {CAD, "cd", {.method = &BACKTRACK_METHOD}, OUTCOME_REJECTED, "1 m 2 miss undo 3 miss error"},
    {AMBIGUOUS, "id", {.method = &BACKTRACK_METHOD}, OUTCOME_LEFT_RECURSION, "1 1 1 loop"},
    {"S -> a | S a",
     "aa",
     {.method = &BACKTRACK_METHOD},
     OUTCOME_ACCEPTED,
     "1 m miss undo 2 1 m m accept"},
    {PALINDROMES, "11011", {.method = &EARLEY_METHOD}, OUTCOME_ACCEPTED, "1 m 1 m 4 m m m accept"},
    {PALINDROMES, "1011", {.method = &EARLEY_METHOD}, OUTCOME_REJECTED, "1 m 2 m 1 m 1 m error"},
    {AMBIGUOUS,
     "a+b+c",
     {.method = &EARLEY_METHOD},
     OUTCOME_ACCEPTED,
     "1 1 2 m m 2 m m 2 m accept"},
    {AMBIGUOUS,
     "a+b+c",
     {.method = &EARLEY_METHOD, .options.tree_index = 9},
     OUTCOME_ACCEPTED,
     "1 2 m m 1 2 m m 2 m accept"},
};

static void the_parsers_take_the_textbook_steps(void **state) {
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Parse *parse = parse_from(*state, CASES[i].grammar, CASES[i].input, CASES[i].request);
        assert_string_equal(steps_of(*state, parse), CASES[i].steps);
        assert_int_equal(parse->outcome, CASES[i].outcome);
    }
}

static void a_failure_after_a_choice_is_blamed_on_the_choice_or_the_input(void **state) {
    const Analysis *analysis = analysis_from(*state, CAD);
    ParseRequest request = {.options.choices = {analysis->grammar->productions.items + 1, 1, 0}};
    const Parse *lost = parse_text(*state, analysis, "cad", request);
    assert_int_equal(lost->outcome, OUTCOME_LOST_BY_CHOICE);
    assert_int_equal(lost->membership, MEMBERSHIP_YES);

    const Parse *wrong = parse_text(*state, analysis, "cac", request);
    assert_int_equal(wrong->outcome, OUTCOME_REJECTED);
    assert_int_equal(bitset_count(wrong->errors.items[0].expected), 2);

    request.options.choices.items++;
    assert_int_equal(parse_text(*state, analysis, "cad", request)->outcome, OUTCOME_ACCEPTED);
}

static void a_choice_loops_only_if_nothing_is_read_first(void **state) {
    const Analysis *analysis = analysis_from(*state, "S -> N S x | y\nN -> n | ε");
    const Production *rule = analysis->grammar->productions.items[0];
    assert_true(choice_loops(analysis, rule, grammar_terminal(analysis->grammar, "y")));
    assert_false(choice_loops(analysis, rule, grammar_terminal(analysis->grammar, "n")));
}

static void synch_cells_are_the_empty_cells_of_follow(void **state) {
    const Analysis *analysis = analysis_from(*state, EXPRESSION);
    const Grammar *grammar = analysis->grammar;
    StringBuilder cells = {.arena = *state};
    for (size_t row = 0; row < grammar->nonterminals.count; row++) {
        for (size_t column = 0; column < grammar->terminals.count; column++) {
            const Cell cell = {grammar->nonterminals.items[row], grammar->terminals.items[column]};
            if (is_synch_cell(analysis, cell)) {
                string_append_format(&cells, "%s%s ", cell.nonterminal->name, cell.terminal->name);
            }
        }
    }
    assert_string_equal(string_built(&cells), "E) E$ T+ T) T$ F+ F* F) F$ ");
}

static const char *repeated(Arena *arena, const char *piece, size_t times, const char *end) {
    StringBuilder text = {.arena = arena};
    string_append_repeated(&text, piece, times);
    string_append(&text, end);
    return string_built(&text);
}

static TreeCount count_trees(Arena *arena, const char *grammar, const char *input) {
    return parse_from(arena, grammar, input, (ParseRequest){.method = &EARLEY_METHOD})->tree_count;
}

static void trees_are_counted_exactly(void **state) {
    assert_int_equal(count_trees(*state, AMBIGUOUS, repeated(*state, "x+", 10, "x")).exact, 16796);
    assert_int_equal(count_trees(*state, "S -> A A A\nA -> a | ε", "a").exact, 3);
    assert_int_equal(count_trees(*state, DANGLING_ELSE, "if if if x else x").exact, 3);
    assert_true(count_trees(*state, "S -> S | a", "a").is_infinite);
    assert_false(count_trees(*state, "S -> a | b U\nU -> U | c", "a").is_infinite);

    const TreeCount catalan_40 = count_trees(*state, AMBIGUOUS, repeated(*state, "x+", 40, "x"));
    assert_false(catalan_40.is_infinite);
    assert_int_equal(catalan_40.exact, UINT64_MAX);
    assert_int_equal((uint64_t)(catalan_40.approximate / 1e15), 2622127);
}

static void earley_is_linear_on_a_long_right_recursive_list(void **state) {
    const Parse *parse = parse_from(*state, EXPRESSION, repeated(*state, "x+", 3000, "x"),
                                    (ParseRequest){.method = &EARLEY_METHOD});
    assert_int_equal(parse->tree_count.exact, 1);
    assert_in_range(chart_item_count(earley_chart(parse)), 6000, 6000 * 10);
}

static void searches_that_run_out_say_so(void **state) {
    StringBuilder tower = {.arena = *state};
    for (size_t i = 0; i < 70; i++) {
        string_append_format(&tower, "A%zu -> A%zu A%zu\n", i, i + 1, i + 1);
    }
    const Analysis *empty =
        analysis_from(*state, string_format(*state, "%sA70 -> ε", string_built(&tower)));
    const Input *input = input_of_sentence(*state, empty->grammar, (SymbolList){0});
    for (size_t row = 0; row < METHOD_COUNT; row++) {
        const Method *method = METHODS[row];
        Budget budget = budget_of(100);
        const Parse *parse =
            parse_by(*state, empty, input, (ParseRequest){.method = method}, &budget);
        assert_int_equal(parse->outcome,
                         parse->parser->is_refused ? OUTCOME_GRAMMAR_REFUSED : OUTCOME_OUT_OF_WORK);
        assert_int_equal(final_effect(parse), EFFECT_GIVES_UP);
    }
    const Analysis *enormous =
        analysis_from(*state, string_format(*state, "%sA70 -> a", string_built(&tower)));
    Budget budget = budget_of(DEFAULT_WORK);
    const SentenceList list = shortest_sentences(*state, enormous, 1, &budget);
    assert_int_equal(list.sentences.count, 0);
    assert_false(list.is_whole_language);
}

static void the_sample_sentence_shows_off_several_rules(void **state) {
    const Analysis *analysis = analysis_from(*state, EXPRESSION);
    SymbolList sample = {0};
    assert_true(sample_sentence(*state, analysis, &sample));
    assert_string_equal(sentence_as_input(*state, analysis->grammar, sample), "( id ) + id");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_parsers_take_the_textbook_steps),
        TEST(a_failure_after_a_choice_is_blamed_on_the_choice_or_the_input),
        TEST(a_choice_loops_only_if_nothing_is_read_first),
        TEST(synch_cells_are_the_empty_cells_of_follow),
        TEST(trees_are_counted_exactly),
        TEST(earley_is_linear_on_a_long_right_recursive_list),
        TEST(searches_that_run_out_say_so),
        TEST(the_sample_sentence_shows_off_several_rules),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
