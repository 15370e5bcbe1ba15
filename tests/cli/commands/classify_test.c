/* The command `classify`, and what `check` says of LL(k). */
#include <string.h>

#include "support/command.h"
#include "support/test.h"

static const char LL2[] = "S -> x O x | y O y x\nO -> y | ε\n";
static const char SUMS[] = "%left +\nE -> E + E | id\n";
static const char PALINDROMES[] = "S -> a S a | b S b | ε\n";
static const char FINITE[] = "S -> A x x x x x x x a | B x x x x x x x b\nA -> ε\nB -> ε\n";

static void each_answer_has_its_reason(void **state) {
    static const struct {
        const char *grammar;
        const char *part;
    } CASES[] = {
        {LL2, "\"ll_k\": 2, \"strong_ll_k\": null, \"ambiguous\": false"},
        {SUMS, "\"lalr1\": false, \"lr1\": false"},
        {SUMS, "\"ambiguous_sentence\": [\"id\", \"+\", \"id\", \"+\", \"id\"]"},
        {SUMS, "\"ll_k\": \"for no k: E is left-recursive\""},
        {SUMS, "\"operator\": false"},
        {"E -> E + id | id\n", "\"operator\": true"},
        {"S -> S a | b\n", "\"lr0\": \"no conflict, if state 1 may both accept and shift\""},
        {"S -> a S | b\n", "\"lr0\": \"its table has no conflict\""},
        {PALINDROMES, "\"ambiguous\": null"},
        {FINITE, "the language is finite, and each sentence has one tree"},
        {"S -> a S | b\n", "\"regular\": true"},
        {"S -> a T | b\nT -> S b\n", "T → S b is left-linear, but S → a T right-linear"},
        {"S -> a T | T b | a T b\nT -> b\n", "S → a T b is neither right- nor left-linear"},
        {"S -> a\nT -> b | b c\n", "it would be LL(1) without its useless rules"},
        {"S -> A a\nA -> a | rien\n", "\"doubtful\": true"},
        {"%%\ns : 'a' { f(); } 'b' | 'a' 'b' 'c' ;\n", "\"slr1\": true"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const CommandResult result =
            LLSCOPE(*state, CASES[i].grammar, "classify", "-", "--format", "json");
        assert_int_equal(result.status, 0);
        assert_contains(result.out, CASES[i].part);
    }
}

static void the_grammar_is_marked_in_its_region(void **state) {
    assert_contains(LLSCOPE(*state, SUMS, "classify", "-").out, "\n● here    │");
    assert_contains(LLSCOPE(*state, LL2, "classify", "-").out, "\n          │ ● here │");
    assert_contains(LLSCOPE(*state, PALINDROMES, "classify", "-").out, "\n? here    │ ? here │");
    assert_contains(
        LLSCOPE(*state, "S -> A a A b | B b B a\nA -> ε\nB -> ε\n", "classify", "-").out,
        "│        │ │         │ ● here │        │        │");
}

static void latex_keeps_the_lines_of_the_picture_their_length(void **state) {
    const char *out = LLSCOPE(*state, LL2, "classify", "-", "--format", "latex").out;
    assert_contains(out, "unambiguous -");
    assert_null(strstr(out, "--"));
}

static void what_the_work_does_not_decide_is_null(void **state) {
    const CommandResult result = LLSCOPE(*state, NULL, "classify", "--example", "assignment",
                                         "--work", "10", "--format", "json");
    assert_int_equal(result.status, 0);
    assert_contains(result.out, "\"lr0\": null, \"slr1\": null, \"lalr1\": null, \"lr1\": null");
    assert_contains(result.out, "\"ambiguous\": null");
}

static void a_file_that_is_not_read_does_not_stop_the_rest(void **state) {
    const CommandResult result =
        LLSCOPE(*state, LL2, "classify", "missing.bnf", "-", "--format", "json");
    assert_int_equal(result.status, 2);
    assert_contains(result.out, "\"regular\": null, \"ll1\": null");
    assert_contains(result.out, "\"ll_k\": 2");
}

static void check_tells_ll_k_from_strong_ll_k(void **state) {
    const char *out = LLSCOPE(*state, LL2, "check", "-").out;
    assert_contains(out, "Not LL(1), but LL(2), though not strong LL(k) for any k.");
    assert_null(strstr(out, "work limit"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(each_answer_has_its_reason),
        TEST(the_grammar_is_marked_in_its_region),
        TEST(latex_keeps_the_lines_of_the_picture_their_length),
        TEST(what_the_work_does_not_decide_is_null),
        TEST(a_file_that_is_not_read_does_not_stop_the_rest),
        TEST(check_tells_ll_k_from_strong_ll_k),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
