/* The commands under --method cyk, and the step that converts for it. */
#include "engine/base/string_builder.h"
#include "support/command.h"
#include "support/test.h"

static const char GRAMMAR[] = "S -> a S b | ε";

static void json_has_the_normal_form_the_cells_and_the_users_tree(void **state) {
    const CommandResult result =
        LLSCOPE(*state, GRAMMAR, "parse", "-", "a b", "--method=cyk", "--format=json");
    assert_int_equal(result.status, 0);
    assert_contains(result.out, "{\"number\": 2, \"lhs\": \"S\", \"rhs\": [\"X_a\", \"X_b\"]}");
    assert_contains(result.out, "{\"start\": 1, \"length\": 1, \"nonterminals\": [\"X_b\"]}");
    assert_contains(result.out, "{\"symbol\": \"ε\", \"depth\": 2}");
}

static void a_rejection_has_its_place_and_a_long_input_its_limit(void **state) {
    const CommandResult rejected = LLSCOPE(*state, GRAMMAR, "parse", "-", "a b b", "--method=cyk");
    assert_int_equal(rejected.status, 1);
    assert_contains(rejected.err, "1:5: error: found b but expected the end of the input");

    StringBuilder input = {.arena = *state};
    string_append_repeated(&input, "a ", 201);
    const CommandResult undecided =
        LLSCOPE(*state, GRAMMAR, "parse", "-", string_built(&input), "--method=cyk");
    assert_int_equal(undecided.status, 3);
    assert_contains(undecided.out, "CYK takes at most 200 tokens");
}

static void the_status_is_the_verdict_in_every_format(void **state) {
    static const char *const FORMATS[] = {"text", "markdown", "html", "latex",
                                          "csv",  "dot",      "json"};
    static const struct {
        const char *input;
        int status;
    } CASES[] = {{"a b", 0}, {"", 0}, {"a", 1}};
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        for (size_t j = 0; j < COUNT_OF(CASES); j++) {
            const CommandResult result = LLSCOPE(*state, GRAMMAR, "parse", "-", CASES[j].input,
                                                 "--method=cyk", "--format", FORMATS[i]);
            assert_int_equal(result.status, CASES[j].status);
        }
    }
}

static void the_handout_converts_fills_and_reads_the_tree_back(void **state) {
    const CommandResult result = LLSCOPE(*state, GRAMMAR, "report", "-", "a b", "--method=cyk");
    assert_contains(result.out, "Stage 5 of 5: Split the long rules");
    assert_contains(result.out, "1 with 2");
    assert_contains(result.out, "in the grammar as it was written");
}

static void splitting_first_is_explained(void **state) {
    const CommandResult result = LLSCOPE(*state, "S -> A A A A A A A b\nA -> a | ε", "rewrite", "-",
                                         "--step=chomsky", "--explain");
    assert_contains(result.out, "the long rules are split before");
    assert_contains(result.out, "✓ Chomsky normal form");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(json_has_the_normal_form_the_cells_and_the_users_tree),
        TEST(a_rejection_has_its_place_and_a_long_input_its_limit),
        TEST(the_status_is_the_verdict_in_every_format),
        TEST(the_handout_converts_fills_and_reads_the_tree_back),
        TEST(splitting_first_is_explained),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
