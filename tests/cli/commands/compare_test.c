#include "support/command.h"
#include "support/test.h"

static void each_verdict_has_its_status_and_json(void **state) {
    static const struct {
        const char *grammar;
        const char *work;
        int status;
        const char *json;
    } CASES[] = {
        {"S -> S S | ( S ) | ε", "1000000", 0,
         "{\"same\": true, \"length\": 8, \"sentence\": null, \"only_in\": null}\n"},
        {"S -> ( S ) | ε", "1000000", 1,
         "{\"same\": false, \"length\": 4, \"sentence\": [\"(\", \")\", \"(\", \")\"], "
         "\"only_in\": 2}\n"},
        {"S -> ( S ) | ε", "1", 3,
         "{\"same\": null, \"length\": 0, \"sentence\": null, \"only_in\": null}\n"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const CommandResult result =
            LLSCOPE(*state, CASES[i].grammar, "compare", "-", "--example", "parentheses",
                    "--length", "8", "--work", CASES[i].work, "--format", "json");
        assert_int_equal(result.status, CASES[i].status);
        assert_string_equal(result.out, CASES[i].json);
    }
}

static void a_difference_names_the_grammar_that_has_the_sentence(void **state) {
    const CommandResult result =
        LLSCOPE(*state, "S -> ( S ) | ε", "compare", "-", "--example", "parentheses");
    assert_contains(result.out, "parentheses derives ( ) ( ), and <stdin> does not.");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(each_verdict_has_its_status_and_json),
        TEST(a_difference_names_the_grammar_that_has_the_sentence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
