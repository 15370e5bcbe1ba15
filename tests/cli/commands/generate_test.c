#include "support/command.h"
#include "support/test.h"

static void the_target_chooses_the_language(void **state) {
    const CommandResult c = LLSCOPE(*state, "S -> a", "generate", "-", "--target", "c");
    assert_int_equal(c.status, 0);
    assert_contains(c.out, "// S → a\nvoid parse_S(Node *parent) {\n");
    const CommandResult python =
        LLSCOPE(*state, "S -> a", "generate", "-", "--target", "python", "--ascii");
    assert_contains(python.out, "# S -> a\ndef parse_S(parent):\n");
}

static void a_refusal_explains_itself_and_writes_no_code(void **state) {
    static const char *const cases[][2] = {
        {"S -> a b | a c", "FIRST/FIRST"},
        {"S -> S a | b", "S is left-recursive"},
        {"S -> a | B\nB -> B b", "B is left-recursive"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const CommandResult result = LLSCOPE(*state, cases[i][0], "generate", "-", "--target", "c");
        assert_int_equal(result.status, 1);
        assert_string_equal(result.out, "");
        assert_contains(result.err, cases[i][1]);
    }
}

static void a_parser_too_large_for_the_work_names_the_limit(void **state) {
    const CommandResult result =
        LLSCOPE(*state, "S -> a", "generate", "-", "--target", "c", "--work", "10");
    assert_int_equal(result.status, 3);
    assert_string_equal(result.out, "");
    assert_contains(result.err, "--work 10");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_target_chooses_the_language),
        TEST(a_refusal_explains_itself_and_writes_no_code),
        TEST(a_parser_too_large_for_the_work_names_the_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
