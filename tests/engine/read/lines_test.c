/* How lines become rules: arrows, ends, labels, comments, titles, headers and directives. */
#include "support/grammars.h"
#include "support/readings.h"
#include "support/test.h"

static void every_arrow_and_bar_is_read(void **state) {
    static const ReadingCase CASES[] = {
        {"S -> a S | b", .rules = "S: a S ¦ b"},
        {"S --> a S | b", .rules = "S: a S ¦ b"},
        {"S → a S | b", .rules = "S: a S ¦ b"},
        {"S ⟶ a S | b", .rules = "S: a S ¦ b"},
        {"S => a S | b", .rules = "S: a S ¦ b"},
        {"S ::= a S | b", .rules = "S: a S ¦ b"},
        {"S := a S | b", .rules = "S: a S ¦ b"},
        {"S : a S | b", .rules = "S: a S ¦ b"},
        {"S = a S | b", .rules = "S: a S ¦ b"},
        {"S > a S | b", .rules = "S: a S ¦ b"},
        {"S >>> a S | b", .rules = "S: a S ¦ b"},
        {"S –> a S | b", .rules = "S: a S ¦ b"},
        {"S -> a S ∣ b", .rules = "S: a S ¦ b"},
        {"S -> a S ⏐ b", .rules = "S: a S ¦ b"},
        {"S -> a S │ b", .rules = "S: a S ¦ b"},
        {"S ::== a S | b", .rules = "S: a S ¦ b"},
        {"S :- a S | b", .rules = "S: a S ¦ b"},
        {"S ➞ a S | b", .rules = "S: a S ¦ b"},
        {"S->> S | b", .rules = "S: > S ¦ b"},
        {"S : A , B\nA = a\nB = b", "S: A , B  A: a  B: b",
         .diagnostics = {{NOTE_OTHER_ARROW, 1, 3}}},
        {"S -> a R\nR:\n  b", "S: a R  R: b", .diagnostics = {{NOTE_OTHER_ARROW, 2, 2}}},
        {"S-->a S|b", .rules = "S: a S ¦ b"},
        {"S -> A\nA ::= a = b : c", .rules = "S: A  A: a = b : c"},
        {"S ::= A\nA := a", "S: A  A: a", .diagnostics = {{NOTE_OTHER_ARROW, 2, 3}}},
        {"T -> T -> T | x", "T: T -> T ¦ x", .diagnostics = {{DOUBT_SECOND_ARROW, 1, 8}}},
    };
    CHECK_READINGS(CASES);
}

static void rules_go_on_over_lines(void **state) {
    static const ReadingCase CASES[] = {
        {"S -> a S\n  | b", .rules = "S: a S ¦ b"},
        {"S -> a S |\n  b", .rules = "S: a S ¦ b"},
        {"S\n  ::= a S\n  ::= b", .rules = "S: a S ¦ b"},
        {"S ->\n  a S | b", .rules = "S: a S ¦ b"},
        {"S -> a S |\nA -> b", .rules = "S: a S ¦ ε  A: b"},
        {"S -> x |\n  id = S", .rules = "S: x ¦ id = S"},
        {"S -> a S |\n\n  b", .rules = "S: a S ¦ b"},
        {"S -> a\n  S | b", "S: a S ¦ b", .diagnostics = {{DOUBT_LINE_JOINED, 2, 3}}},
        {"S -> a S | b\n\nThat is all.", "S: a S ¦ b",
         .diagnostics = {{WARNING_LINE_SKIPPED, 3, 1}}},
    };
    CHECK_READINGS(CASES);
}

static void a_leading_bar_is_read_by_the_files_habit(void **state) {
    static const ReadingCase CASES[] = {
        {"S -> A b\nA -> | a", .rules = "S: A b  A: ε ¦ a"},
        {"S -> x O\nO -> & x\nO -> | x", "S: x O  O: & x ¦ | x",
         .diagnostics = {{NOTE_BAR_IS_TERMINAL, 3, 6}}},
        {"s:\n | a t\n | b\nt:\n | c", "s: a t ¦ b  t: c",
         .diagnostics = {{NOTE_LEADING_BAR_IGNORED, 2, 2}}},
        {"S ->\n | a S", "S: ε ¦ a S", .diagnostics = {{DOUBT_LEADING_BAR, 2, 2}}},
        {"S -> /* nothing */\n | a S", .rules = "S: ε ¦ a S"},
    };
    CHECK_READINGS(CASES);
}

static void a_mark_that_ends_nearly_every_rule_is_no_symbol(void **state) {
    static const ReadingCase CASES[] = {
        {"S : a\n  S\n  | b\n  ;", "S: a S ¦ b", .diagnostics = {{NOTE_TERMINATOR, 4, 3}}},
        {"S -> a A. A -> .", "S: a A  A: ε", .diagnostics = {{NOTE_TERMINATOR, 1, 16}}},
        {"S -> a ; | b ; ;", "S: a ; ¦ b ;", .diagnostics = {{NOTE_TERMINATOR, 1, 16}}},
        {"S -> A.\nA -> a | <>.  # none", "S: A  A: a ¦ ε",
         .diagnostics = {{NOTE_TERMINATOR, 1, 7}}},
        {"S -> a ;\n | b ;", .rules = "S: a ; ¦ b ;"},
        {"S -> a ; | E ;\nE -> x | y | z ;", "S: a ; ¦ E  E: x ¦ y ¦ z",
         .diagnostics = {{NOTE_TERMINATOR, 1, 14}}},
        {"P -> D P | ε\nD -> id ;", .rules = "P: D P ¦ ε  D: id ;"},
        {"S -> a ;", "S: a ;", .options = {.notation = "unterminated"}},
        {"%notation terminated\nS -> A ;\nA -> a", .rules = "S: A  A: a"},
    };
    CHECK_READINGS(CASES);
}

static void numbers_and_bullets_are_taken_off(void **state) {
    static const ReadingCase CASES[] = {
        {"0 S -> a S\n\n1 | b", .rules = "S: a S ¦ b"},
        {"1. S -> a S\n2) S -> b", .rules = "S: a S ¦ b"},
        {"(1) S -> a S\n[2] S -> b", .rules = "S: a S ¦ b"},
        {"r1: S -> a S\nr2: S -> b", .rules = "S: a S ¦ b"},
        {"- [x] S -> a S\n• S -> b", .rules = "S: a S ¦ b"},
        {"Regra 1: S -> a S\nII. S -> b", .rules = "S: a S ¦ b"},
        {"1.S->a S\n2.S->b", .rules = "S: a S ¦ b"},
        {"1 S -> x |\n0 | 1", .rules = "S: x ¦ 0 ¦ 1"},
        {"S -> a S  (1)\nS -> b    (2)", "S: a S ¦ b",
         .diagnostics = {{NOTE_TRAILING_NUMBERS, 1, 11}}},
        {"S -> 0 S 1\n0 S -> 1", NULL, .diagnostics = {{ERROR_NOT_CONTEXT_FREE, 2, 1}}},
    };
    CHECK_READINGS(CASES);
}

static void comments_are_left_out_unless_they_are_terminals(void **state) {
    static const ReadingCase CASES[] = {
        {"# one\n// two\n;; three\n/* four\n*/ S -> a (* five *) S | b # six",
         .rules = "S: a S ¦ b"},
        {"O -> / | // | # | /* | */", "O: / ¦ // ¦ # ¦ /* ¦ */",
         .diagnostics = {{NOTE_TAKEN_AS_TERMINAL, 1, 15}}},
        {"S -> '#' '//' S | ε", .rules = "S: # // S ¦ ε"},
        {"E -> F // E\nF -> x", "E: F  F: x", .diagnostics = {{DOUBT_COMMENT, 1, 8}}},
        {"S -> a # b | c", "S: a", .diagnostics = {{DOUBT_COMMENT, 1, 8}}},
        {"E -> F   // E\nF -> x", .rules = "E: F  F: x"},
    };
    CHECK_READINGS(CASES);
}

static void what_stands_above_the_rules_is_a_title(void **state) {
    static const ReadingCase CASES[] = {
        {"Exercise 3: lists\nAuthor: Ana\n\n```\nS -> a S | b\n```", "S: a S ¦ b",
         .diagnostics = {{NOTE_TITLE, 1, 1}}},
        {"Exercise 3: lists\nS : a S | b", "S: a S ¦ b", .diagnostics = {{NOTE_TITLE, 1, 1}}},
        {"-----\nS -> a S | b\n=====", .rules = "S: a S ¦ b"},
        {"S -> A\n\nThe rest:\nA -> a", "S: A  A: a",
         .diagnostics = {{WARNING_LINE_SKIPPED, 3, 1}}},
    };
    CHECK_READINGS(CASES);
}

static void headers_declare_symbols(void **state) {
    static const ReadingCase CASES[] = {
        {"Terminals: a, b\nNon-terminals: A S\nStart symbol: S\nRules:\nA -> a\nS -> A b",
         "A: a  S: A b  start S", .diagnostics = {{NOTE_HEADER, 1, 1}}},
        {"Não terminais = { S }\nAxioma = S\nProducciones = {\nS -> a S | b\n}", "S: a S ¦ b",
         .diagnostics = {{NOTE_HEADER, 1, 1}}},
        {"variáveis:S\ninicial:S\nS: a S | b", "S: a S ¦ b", .diagnostics = {{NOTE_HEADER, 1, 1}}},
        {"%terminals\na\nb\n%end\n%start\nS\n%rules\nS -> a S | b", .rules = "S: a S ¦ b"},
        {"T = {ab, c}\nP = { S -> abA, A -> c | ε }", "S: ab A  A: c ¦ ε",
         .diagnostics = {{NOTE_HEADER, 1, 1}, {NOTE_COMPACT, 2, 12}}},
        {"%terminals a\n%nonterminals S B\nS -> a B c", "S: a B c",
         .diagnostics = {{WARNING_DECLARED_NO_RULES, 3, 8}, {WARNING_UNDECLARED, 3, 10}}},
        {"Start symbol: list\nitem: x\nlist: item", "item: x  list: item  start list",
         .diagnostics = {{NOTE_HEADER, 1, 1}}},
        {"Inicial: B\nA: a\nB: A", "A: a  B: A  start B", .diagnostics = {{NOTE_HEADER, 1, 1}}},
        {"terminais: a b\nnão terminais: S\nS: a S | b", "S: a S ¦ b",
         .diagnostics = {{NOTE_HEADER, 1, 1}}},
        {"T: a, b\nN: S\nP: S -> a S\nS -> b", "S: a S ¦ b", .diagnostics = {{NOTE_HEADER, 1, 1}}},
        {"start: rules\nrules: x rules | y", .rules = "start: rules  rules: x rules ¦ y"},
        {"grammar = item item\nitem = x", .rules = "grammar: item item  item: x"},
    };
    CHECK_READINGS(CASES);
}

static void the_start_symbol_can_be_named(void **state) {
    static const ReadingCase CASES[] = {
        {"%start B\nA -> a\nB -> A", .rules = "A: a  B: A  start B"},
        {"%start A\nA -> a\nB -> A", "A: a  B: A  start B", .options = {.start = "B"}},
        {"<a> -> x\n<b> -> <a>", "<a>: x  <b>: <a>  start <b>", .options = {.start = "b"}},
        {"A -> a", NULL, .diagnostics = {{ERROR_UNKNOWN_START, 1, 1}}, .options = {.start = "a"}},
    };
    CHECK_READINGS(CASES);
}

static void every_error_is_reported_with_its_place(void **state) {
    static const ReadingCase CASES[] = {
        {"", NULL, .diagnostics = {{ERROR_NO_RULES, 1, 1}}},
        {"# only this\n\nS aSb", NULL, .diagnostics = {{ERROR_NO_ARROW, 3, 1}}},
        {"-> a\nS -> a\na B -> a\n  | b\n'x' -> y", NULL,
         .diagnostics = {{ERROR_NO_LEFT_SIDE, 1, 1},
                         {ERROR_NOT_CONTEXT_FREE, 3, 1},
                         {ERROR_BAD_LEFT_SIDE, 5, 1}}},
        {"%token id /a(/\n%skip \\s+\n%start Q\n%token S /a/\nS -> id %prec", NULL,
         .diagnostics = {{ERROR_BAD_PATTERN, 1, 14},
                         {ERROR_BAD_DIRECTIVE, 2, 1},
                         {ERROR_UNKNOWN_START, 3, 8},
                         {ERROR_PATTERN_FOR_RULES, 5, 1},
                         {ERROR_BAD_DIRECTIVE, 5, 9}}},
        {"%token a, b + (\n%token c [a-z]\nS -> a", NULL,
         .diagnostics = {{ERROR_BAD_DIRECTIVE, 2, 1}}},
        {"%notation tidy\nS -> a", NULL, .diagnostics = {{ERROR_UNKNOWN_NOTATION, 1, 11}}},
        {"%strat S\nS -> a", "S: a", .diagnostics = {{WARNING_UNKNOWN_DIRECTIVE, 1, 1}}},
    };
    CHECK_READINGS(CASES);
}

static void patterns_keep_their_text(void **state) {
    const Grammar *grammar = grammar_from(*state, "%token text /“[^”]*”/ # curly/straight\n"
                                                  "%token '|' /a|b/i\n"
                                                  "%skip ///.*|#.*/\n"
                                                  "S -> text '|'");
    assert_int_equal(grammar->patterns.count, 3);
    assert_string_equal(grammar->patterns.items[0].pattern, "“[^”]*”");
    assert_string_equal(grammar->patterns.items[1].terminal, "|");
    assert_string_equal(grammar->patterns.items[1].pattern, "(?i)a|b");
    assert_null(grammar->patterns.items[2].terminal);
    assert_string_equal(grammar->patterns.items[2].pattern, "//.*|#.*");
}

static void precedence_is_kept_loosest_first(void **state) {
    const Grammar *grammar =
        grammar_from(*state, "%left +, -\n%right NEG\nE -> E + E | - E %prec NEG | x");
    assert_string_equal(rules_string(*state, grammar), "E: E + E ¦ - E %prec NEG ¦ x");
    assert_int_equal(grammar->precedence.count, 2);
    assert_int_equal(grammar->precedence.items[0].operators.count, 2);
    assert_string_equal(grammar->precedence.items[0].operators.items[1], "-");
    assert_int_equal(grammar->precedence.items[1].associativity, ASSOCIATES_RIGHT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(every_arrow_and_bar_is_read),
        TEST(rules_go_on_over_lines),
        TEST(a_leading_bar_is_read_by_the_files_habit),
        TEST(a_mark_that_ends_nearly_every_rule_is_no_symbol),
        TEST(numbers_and_bullets_are_taken_off),
        TEST(comments_are_left_out_unless_they_are_terminals),
        TEST(what_stands_above_the_rules_is_a_title),
        TEST(headers_declare_symbols),
        TEST(the_start_symbol_can_be_named),
        TEST(every_error_is_reported_with_its_place),
        TEST(patterns_keep_their_text),
        TEST(precedence_is_kept_loosest_first),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
