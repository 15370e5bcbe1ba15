/* The commands under --method operator. */
#include "support/command.h"
#include "support/test.h"

#define OPERATOR(grammar, command, ...)                                                            \
    LLSCOPE(*state, grammar, command, "-", "--method=operator", __VA_ARGS__)

static const char ASSIGNMENT[] = "S -> V = E\nE -> V | num\nV -> id\n";
static const char DECLARED[] = "%left +\n%right ^\nE -> E + E | E ^ E | x\n";

static void a_non_sentence_that_the_table_takes_is_rejected(void **state) {
    const CommandResult text = OPERATOR(ASSIGNMENT, "parse", "id");
    assert_int_equal(text.status, 1);
    assert_contains(text.out, "The table alone would accept");
    assert_contains(text.err, "found the end of the input but expected =");
    const CommandResult json = OPERATOR(ASSIGNMENT, "parse", "id", "--format=json");
    assert_contains(json.out, "\"accepted\": false");
    assert_contains(json.out, "\"table_accepts\": true");
    assert_int_equal(OPERATOR(ASSIGNMENT, "parse", "id", "--quiet").status, 1);
    assert_int_equal(OPERATOR(ASSIGNMENT, "parse", "id = num").status, 0);
}

static void precedence_settles_cells_unless_it_is_ignored(void **state) {
    assert_int_equal(OPERATOR(DECLARED, "check", "--quiet").status, 0);
    assert_contains(OPERATOR(DECLARED, "table", "--format=json").out,
                    "\"^\": {\"+\": [\">\"], \"^\": [\"<\"], \"x\": [\"<\"], \"$\": [\">\"]}");
    const CommandResult bare = OPERATOR(DECLARED, "check", "--no-precedence", "--format=json");
    assert_int_equal(bare.status, 1);
    assert_contains(bare.out, "\"conflict_count\": 4");
    assert_int_equal(OPERATOR(DECLARED, "parse", "x + x + x", "--no-precedence").status, 3);
}

static void every_command_names_the_rule_that_no_operator_grammar_has(void **state) {
    const char *grammar = "S -> a A B\nA -> a\nB -> b | ε\n";
    const char *reason = "S → a A B has the nonterminals A and B side by side";
    const CommandResult check = OPERATOR(grammar, "check", "--all");
    assert_int_equal(check.status, 1);
    assert_contains(check.out, "B → ε is an ε-rule");
    assert_contains(OPERATOR(grammar, "check", "--format=json").out,
                    "\"offending_productions\": [1, 4]");
    const CommandResult table = OPERATOR(grammar, "table", "--format=json");
    assert_int_equal(table.status, 1);
    assert_contains(table.err, reason);
    const CommandResult parse = OPERATOR(grammar, "parse", "a a");
    assert_int_equal(parse.status, 3);
    assert_contains(parse.out, reason);
    assert_contains(OPERATOR(grammar, "report", "--format=text").out, reason);
}

static void the_signs_have_forms_in_ascii_and_latex(void **state) {
    const char *grammar = "S -> ( S ) | x\n";
    assert_contains(OPERATOR(grammar, "table", "--ascii").out, "(  <.  =.  <.");
    assert_contains(OPERATOR(grammar, "table", "--ascii").out, ".>");
    const char *latex = OPERATOR(grammar, "table", "--format=latex").out;
    assert_contains(latex, "\\lessdot");
    assert_contains(latex, "\\doteq");
    assert_contains(latex, "\\gtrdot");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_non_sentence_that_the_table_takes_is_rejected),
        TEST(precedence_settles_cells_unless_it_is_ignored),
        TEST(every_command_names_the_rule_that_no_operator_grammar_has),
        TEST(the_signs_have_forms_in_ascii_and_latex),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
