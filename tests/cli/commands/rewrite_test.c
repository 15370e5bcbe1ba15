#include "support/command.h"
#include "support/test.h"

static const char LIST[] = "L -> L , x | x";
static const char IF_ELSE[] = "S -> i S | i S e S | a";

static void the_result_is_a_grammar_that_can_be_piped(void **state) {
    const CommandResult result = LLSCOPE(*state, LIST, "rewrite", "-");
    assert_int_equal(result.status, 0);
    assert_string_equal(result.out, "L  -> x L'\nL' -> , x L' | ε\n");
    assert_string_equal(result.err, "");
    assert_int_equal(LLSCOPE(*state, result.out, "check", "-").status, 0);
    assert_contains(LLSCOPE(*state, LIST, "rewrite", "-", "--ascii").out, "| %empty\n");
}

static void a_doubt_stays_with_the_result(void **state) {
    static const char DOUBTFUL[] = "S -> a S | rien";
    const CommandResult result = LLSCOPE(*state, DOUBTFUL, "rewrite", "-");
    assert_contains(result.out, "# doubtful:");
    assert_contains(LLSCOPE(*state, result.out, "check", "-").out, "doubtful");
    assert_contains(LLSCOPE(*state, DOUBTFUL, "rewrite", "-", "--format", "json").out,
                    "\"doubtful\": true");
}

static void what_remains_is_told_beside_the_best_grammar(void **state) {
    const CommandResult result = LLSCOPE(*state, IF_ELSE, "rewrite", "-");
    assert_int_equal(result.status, 1);
    assert_string_equal(result.out, "S  -> i S S' | a\nS' -> e S | ε\n");
    assert_contains(result.err, "1 conflict remains");
    assert_contains(result.err, "S' → e S or S' → ε");
}

static void named_steps_have_their_own_statuses(void **state) {
    static const struct {
        const char *grammar;
        const char *step;
        int status;
        const char *message;
    } CASES[] = {
        {IF_ELSE, "factor:S", 0, ""},
        {IF_ELSE, "left-recursion", 0, "Nothing is left-recursive."},
        {"%nonassoc <\nE -> E < E | n", "precedence", 0, "narrows the language"},
        {"%precedence EQ\n%%\ne: e EQ e | ID ;", "precedence", 0, "%precedence does not say"},
        {"%nonassoc IS\nE -> E IS E | E IS NOT E | n", "precedence", 0, "level of IS and IS NOT,"},
        {"L -> L x | L y", "left-recursion", 2, "L has no base case"},
        {LIST, "facter", 2, "did you mean factor?"},
        {LIST, "factor:x", 2, "no nonterminal x"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const CommandResult result =
            LLSCOPE(*state, CASES[i].grammar, "rewrite", "-", "--step", CASES[i].step);
        assert_int_equal(result.status, CASES[i].status);
        assert_contains(result.err, CASES[i].message);
        assert_int_equal(result.out[0] == '\0', result.status != 0);
    }
    assert_int_equal(
        LLSCOPE(*state, IF_ELSE, "rewrite", "-", "--step", "factor", "--work", "1").status, 3);
}

static void comments_are_kept_or_their_loss_is_told(void **state) {
    const CommandResult kept =
        LLSCOPE(*state, "# lists\nL -> L , I | I\nI -> x   # item", "rewrite", "-");
    assert_string_equal(kept.out, "# lists\nL  -> I L'\nL' -> , I L' | ε\nI -> x   # item\n");
    assert_string_equal(kept.err, "");
    assert_contains(LLSCOPE(*state, "%%\nl : l 'x' /* more */ | ;\n", "rewrite", "-").err,
                    "without its comments");
}

static void json_lists_the_steps(void **state) {
    const CommandResult result = LLSCOPE(*state, LIST, "rewrite", "-", "--format", "json");
    assert_contains(result.out, "{\"ll1\": true, \"grammar\": {\"start\": \"L\"");
    assert_contains(
        result.out,
        "\"steps\": [{\"step\": \"left-recursion\", \"symbol\": \"L\", \"conflicts_before\": 1, "
        "\"conflicts_after\": 0, \"replaced\": [\"L\"], \"written\": [\"L\", \"L'\"]}]");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_result_is_a_grammar_that_can_be_piped),
        TEST(a_doubt_stays_with_the_result),
        TEST(what_remains_is_told_beside_the_best_grammar),
        TEST(named_steps_have_their_own_statuses),
        TEST(comments_are_kept_or_their_loss_is_told),
        TEST(json_lists_the_steps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
