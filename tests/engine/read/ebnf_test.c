/* When brackets are EBNF, and what they expand into. */
#include "support/grammars.h"
#include "support/readings.h"
#include "support/test.h"

static void each_form_becomes_a_helper_named_after_its_rule(void **state) {
    static const ReadingCase CASES[] = {
        {"A -> x [ a b ]", "A: x A_opt  A_opt: a b ¦ ε", .options = {.notation = "ebnf"}},
        {"A -> x { a | b }", "A: x A_rep  A_rep: a A_rep ¦ b A_rep ¦ ε",
         .options = {.notation = "ebnf"}},
        {"A -> x a+", "A: x a A_rep  A_rep: a A_rep ¦ ε", .options = {.notation = "ebnf"}},
        {"A -> (a b)+", "A: A_alt A_rep  A_alt: a b  A_rep: A_alt A_rep ¦ ε",
         .options = {.notation = "ebnf"}},
        {"A -> x ( a | b ) ( c d )", "A: x A_alt c d  A_alt: a ¦ b",
         .options = {.notation = "ebnf"}},
        {"A -> [ a ] | ( b | c )", "A: a ¦ ε ¦ b ¦ c", .options = {.notation = "ebnf"}},
        {"A -> x {a}+", "A: x a A_rep  A_rep: a A_rep ¦ ε", .options = {.notation = "ebnf"}},
        {"<a b> -> x? y?", "<a b>: <a b_opt> <a b_opt2>  <a b_opt>: x ¦ ε  <a b_opt2>: y ¦ ε",
         .options = {.notation = "ebnf"}},
        {"A -> x? A_opt\nA_opt -> y", "A: A_opt2 A_opt  A_opt2: x ¦ ε  A_opt: y",
         .options = {.notation = "ebnf"}},
    };
    CHECK_READINGS(CASES);
}

static void brackets_are_ebnf_only_on_evidence(void **state) {
    static const ReadingCase CASES[] = {
        {"a: 'x'*", "a: a_rep  a_rep: x a_rep ¦ ε", .diagnostics = {{NOTE_EBNF, 1, 7}}},
        {"a = \"x\", b, [ \"y\" ]\nb = \"z\"", "a: x b a_opt  a_opt: y ¦ ε  b: z",
         .diagnostics = {{NOTE_EBNF, 1, 13}}},
        {"a = \"x\", \"y\"", "a: x y", .diagnostics = {{NOTE_EBNF, 1, 8}}},
        {"a = 'x' [\n  'y' ]", "a: x a_opt  a_opt: y ¦ ε", .diagnostics = {{NOTE_EBNF, 1, 9}}},
        {"E -> E + T | T\nT -> 'id' | ( E )", .rules = "E: E + T ¦ T  T: id ¦ ( E )"},
        {"B -> { L }\nL -> x [ L ] | ε", .rules = "B: { L }  L: x [ L ] ¦ ε"},
        {"R -> R '|' R | R * | ( R )", .rules = "R: R | R ¦ R * ¦ ( R )"},
        {"L -> '|' { id }", "L: | L_rep  L_rep: id L_rep ¦ ε", .diagnostics = {{NOTE_EBNF, 1, 10}}},
        {"a: b ('|' b)*", "a: b a_rep  a_rep: | b a_rep ¦ ε", .diagnostics = {{NOTE_EBNF, 1, 13}}},
        {"r: ('+' r) | '(' r ')'", "r: + r ¦ ( r )", .diagnostics = {{NOTE_EBNF, 1, 4}}},
        {"L -> x { , x }", "L: x { , x }", .diagnostics = {{DOUBT_LOOKS_LIKE_EBNF, 1, 8}}},
        {"E -> x ( + | - ) x", "E: x ( + ¦ - ) x",
         .diagnostics = {{DOUBT_BAR_CUTS_BRACKETS, 1, 12}}},
        {"a: ( 'x' 'y'", "a: ( x y", .diagnostics = {{DOUBT_LOOKS_LIKE_EBNF, 1, 4}}},
        {"a: [ 'x' ]", "a: [ x ]", .options = {.notation = "bnf"}},
        {"a: '_' [a-z]", .rules = "a: _ [a-z]"},
    };
    CHECK_READINGS(CASES);
}

static void an_option_that_can_be_empty_gets_no_second_empty_rule(void **state) {
    static const ReadingCase CASES[] = {
        {"A -> x [ { a } ]", "A: x A_opt  A_rep: a A_rep ¦ ε  A_opt: A_rep",
         .options = {.notation = "ebnf"}},
        {"A -> x B?\nB -> b | ε", "A: x A_opt  A_opt: B  B: b ¦ ε",
         .options = {.notation = "ebnf"}},
        {"A -> [ A ]", "A: A ¦ ε", .options = {.notation = "ebnf"}},
    };
    CHECK_READINGS(CASES);
}

static void each_rule_with_bad_brackets_is_reported(void **state) {
    static const ReadingCase CASES[] = {
        {"a -> ( x ]\nb -> x }\nc -> * x\nd -> [ x", NULL,
         .diagnostics = {{ERROR_UNCLOSED, 1, 6},
                         {ERROR_UNOPENED, 2, 8},
                         {ERROR_NO_OPERAND, 3, 6},
                         {ERROR_UNCLOSED, 4, 6}},
         .options = {.notation = "ebnf"}},
    };
    CHECK_READINGS(CASES);
}

static void what_recursive_descent_can_parse_is_ll1(void **state) {
    static const char *const TEXTS[] = {
        "list: '[' (item (',' item)*)? ']'\nitem: 'x'+ | list",
        "a: 'x' ['y'] 'z' | 'w' ['y'] 'x' ['z'] 'y'",
        "a: ['y'] 'z' | 'w' ['z'] 'y' | 'v' (('a' 'b')+ 'c')+",
        "a: [['x'] ['y']] ('z'*)? 'w'",
    };
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        assert_true(is_ll1(table_from(*state, TEXTS[i])));
    }
}

static void only_helpers_are_marked(void **state) {
    const Grammar *grammar = grammar_from(*state, "a: 'x'*");
    assert_false(grammar_nonterminal(grammar, "a")->is_helper);
    assert_true(grammar_nonterminal(grammar, "a_rep")->is_helper);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(each_form_becomes_a_helper_named_after_its_rule),
        TEST(brackets_are_ebnf_only_on_evidence),
        TEST(an_option_that_can_be_empty_gets_no_second_empty_rule),
        TEST(each_rule_with_bad_brackets_is_reported),
        TEST(what_recursive_descent_can_parse_is_ll1),
        TEST(only_helpers_are_marked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
