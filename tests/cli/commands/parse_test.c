#include <jansson.h>
#include <string.h>

#include "engine/base/string_builder.h"
#include "support/command.h"
#include "support/test.h"

static void each_ending_has_its_status_and_its_words(void **state) {
    static const struct {
        const char *command;
        int status;
        const char *part;
    } CASES[] = {
        {"parse --example expression x --stack-top right", 0, "$ E' T' id"},
        {"parse --example expression 'x +' -q", 1,
         "<input>:1:4: error: found the end of the input"},
        {"parse --example json -1.5", 0, "match number:-1.5"},
        {"parse --example expression '- x' -q", 1, "1:1: error: - is no token"},
        {"parse --example backtracking cad", 3, "Use --method earley"},
        {"parse --example backtracking cad -q", 3, "M[A, a] holds A → a b and A → a"},
        {"parse --example expression x --parser backtrack", 0, "The LL(1) parser takes 7 steps"},
        {"parse --example expression x --parser earley --work 9", 3, "within 9 units of work"},
        {"parse --example expression x --show reductions", 0, "‹F T'›"},
        {"parse --example expression x+ --show rightmost", 1, "needs a whole tree"},
        {"parse --example expression x+ --show tree --recover", 1, "T ✗"},
        {"parse --example expression x --show chart", 0, "F → id •"},
        {"parse --example expression x --format dot", 0, "digraph"},
        {"parse --example expression-ambiguous a+b+c+d --tree 2 --tree 5", 0, "part at step 2"},
        {"parse --example expression-ambiguous a+b+c --tree 3", 2, "there is no tree 3"},
        {"parse --example expression x --tree 0", 2, "from 1 up"},
        {"parse --example expression x --parser earley --recover", 2, "only with the LL(1) and LR"},
        {"parse --example expression x --parser table --show chart", 2, "earley or --method cyk"},
        {"parse --example expression x --method cyk --tree 1", 2, "--tree needs --method earley"},
        {"sentences --example parentheses --count 3", 0, "ε\n( )\n( ( ) )\n"},
        {"sentences --example backtracking", 0, "only these 2 sentences"},
        {"sentences --example expression --work 9", 3, "No sentence was found within 9"},
        {"sentences --example counted --count 2 --format json", 0,
         "{\"sentences\": [[], [\"0\", \"1\"]], \"whole_language\": false"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const CommandResult result =
            run_script(*state, string_format(*state, "llscope %s 2>&1", CASES[i].command));
        assert_contains(result.out, CASES[i].part);
        assert_int_equal(result.status, CASES[i].status);
    }
}

static void json_holds_the_verdict_the_errors_the_views_and_the_steps(void **state) {
    assert_string_equal(
        LLSCOPE(*state, "S -> id", "parse", "-", "x y", "--format", "json", "--show", "tree").out,
        "{\"accepted\": false, \"parser\": \"table\", \"outcome\": \"rejected\", \"in_language\": "
        "false, \"step_count\": 3, "
        "\"errors\": [{\"line\": 1, \"column\": 3, \"found\": \"id\", \"expected\": [\"$\"], "
        "\"text\": \"y\", \"is_token\": true}], "
        "\"tree\": [{\"symbol\": \"S\", \"depth\": 0, \"production\": 1}, {\"symbol\": \"id\", "
        "\"depth\": 1, \"text\": \"x\"}], "
        "\"steps\": [{\"action\": \"predict\", \"production\": 1, \"position\": 0, \"stack\": "
        "[\"S\", \"$\"]}, "
        "{\"action\": \"match\", \"production\": null, \"position\": 0, \"stack\": [\"id\", "
        "\"$\"]}, "
        "{\"action\": \"error\", \"production\": null, \"position\": 1, \"stack\": [\"$\"]}]}\n");
}

static void a_sentence_that_a_choice_lost_is_not_called_rejected(void **state) {
    const CommandResult result =
        LLSCOPE(*state, "S -> A a\nA -> a | ε", "parse", "-", "a", "--format", "json");
    assert_contains(result.out, "{\"accepted\": null, \"parser\": \"table\", \"outcome\": "
                                "\"failed-after-choice\", \"in_language\": true");
    assert_int_equal(result.status, 3);
}

static void a_program_may_name_a_variable_as_a_token_is_named(void **state) {
    static const struct {
        const char *input;
        const char *error;
    } CASES[] = {
        {"var num; num := num + 1.", ""},
        {"const x = num; x := num.", ""},
        {"var id ; id := num .", ""},
        {"var num ; .", "1:5: error: found num but expected id"},
        {"var num; x := .", "1:15: error: found “.” but"},
        {"const x = num; x := .", "1:21: error: found “.” but"},
    };
    static const char *const PARSERS[] = {"table", "backtrack", "earley"};
    for (size_t i = 0; i < COUNT_OF(CASES) * COUNT_OF(PARSERS); i++) {
        const size_t row = i / COUNT_OF(PARSERS);
        const CommandResult result =
            LLSCOPE(*state, NULL, "parse", "--example=pl0", "-q", CASES[row].input, "--parser",
                    PARSERS[i % COUNT_OF(PARSERS)]);
        assert_contains(result.err, CASES[row].error);
        assert_int_equal(result.status, *CASES[row].error != '\0');
    }
}

static void a_pattern_that_passes_its_limits_leaves_the_parse_undecided(void **state) {
    const CommandResult result =
        LLSCOPE(*state, "%token word /(*LIMIT_MATCH=99)(x+x+)+[yz]/\nS -> a word", "parse", "-",
                "a xxxxxxxxxxxxxxxxxxxxxxxx");
    assert_contains(result.err, "1:3: error: matching a pattern here takes more than the limit");
    assert_contains(result.out, "Undecided: the input is past a limit");
    assert_int_equal(result.status, 3);
}

static void long_json_is_one_object_and_a_long_table_says_what_it_leaves_out(void **state) {
    StringBuilder input = {.arena = *state};
    string_append_repeated(&input, "x+", 1700);
    string_append(&input, "x");
    const CommandResult text = LLSCOPE(*state, string_built(&input), "parse", "--example",
                                       "expression", "--input-file", "-");
    assert_contains(text.out, "207 rows are left out.");
    assert_contains(text.out, "Accepted after 10207 steps.");

    const CommandResult result = LLSCOPE(*state, string_built(&input), "parse", "--example",
                                         "expression", "--input-file", "-", "--format", "json");
    json_t *json = json_loads(result.out, 0, NULL);
    assert_int_equal(json_array_size(json_object_get(json, "steps")), 10207);
    assert_int_equal(strcspn(result.out, "\n") + 1, strlen(result.out));
    json_decref(json);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(each_ending_has_its_status_and_its_words),
        TEST(json_holds_the_verdict_the_errors_the_views_and_the_steps),
        TEST(a_sentence_that_a_choice_lost_is_not_called_rejected),
        TEST(a_program_may_name_a_variable_as_a_token_is_named),
        TEST(a_pattern_that_passes_its_limits_leaves_the_parse_undecided),
        TEST(long_json_is_one_object_and_a_long_table_says_what_it_leaves_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
