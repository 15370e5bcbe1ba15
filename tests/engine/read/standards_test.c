/* The layouts of language standards and of slides. */
#include "support/readings.h"
#include "support/test.h"

static void each_line_may_be_an_alternative(void **state) {
    static const ReadingCase CASES[] = {
        {"list:\n  'a'\n  'a' ',' list\n  ;", "list: a ¦ a , list",
         .diagnostics = {{NOTE_LINE_PER_ALTERNATIVE, 1, 1}, {NOTE_TERMINATOR, 4, 3}}},
        {"stmt:\n  id : stmt\n  stmt -> id ;\n  stmt | op\nop: one of\n  + |\n  *",
         "stmt: id : stmt ¦ stmt -> id ; ¦ stmt | op  op: + ¦ | ¦ *",
         .diagnostics = {{NOTE_LINE_PER_ALTERNATIVE, 1, 1}}},
        {"call:\n  id ( call(opt) )\n  callopt !",
         "call: id ( call_opt ) ¦ call_opt2 !  call_opt: call ¦ ε  call_opt2: call ¦ ε",
         .diagnostics = {{NOTE_LINE_PER_ALTERNATIVE, 1, 1}, {NOTE_OPT_MARKS, 2, 12}}},
        {"(6.5.1) s:\n  id : s\n  s op opt\nop:\n  (one of)\n  + -",
         "s: id : s ¦ s s_opt  s_opt: op ¦ ε  op: + ¦ -",
         .diagnostics = {{NOTE_LINE_PER_ALTERNATIVE, 1, 9}, {NOTE_OPT_MARKS, 3, 8}}},
        {"e:\n  e [ e ]\n  op e\nop: one of\n  + -", "e: e [ e ] ¦ op e  op: + ¦ -",
         .diagnostics = {{NOTE_LINE_PER_ALTERNATIVE, 1, 1}}},
        {"%notation lines\nS -> a b\n     c", .rules = "S: a b ¦ c"},
        {"%notation wrapped\ns:\n  a\n  b", .rules = "s: a b"},
    };
    CHECK_READINGS(CASES);
}

static void a_token_may_be_described_in_words(void **state) {
    static const ReadingCase CASES[] = {
        {"s = nl s\nnl = /* a line feed */", "s: nl s",
         .diagnostics = {{NOTE_DESCRIBED_TOKEN, 2, 1}}},
        {"s = c ;\nc = ? any letter ? ;", "s: c",
         .diagnostics = {{NOTE_TERMINATOR, 1, 7}, {NOTE_DESCRIBED_TOKEN, 2, 1}}},
        {"s = m x\nm = /* empty */", .rules = "s: m x  m: ε"},
    };
    CHECK_READINGS(CASES);
}

static void left_sides_may_be_quoted_and_rules_may_share_a_line(void **state) {
    static const ReadingCase CASES[] = {
        {"\"<s>\" -> \"a\" \"<t>\"\n\"<t>\" -> \"b\"", .rules = "<s>: a <t>  <t>: b"},
        {"S -> A a | b; A -> c A | ε", .rules = "S: A a ¦ b  A: c A ¦ ε"},
        {"S -> a A, A -> b", .rules = "S: a A  A: b"},
    };
    CHECK_READINGS(CASES);
}

static void mixed_ebnf_needs_no_quotes(void **state) {
    static const ReadingCase CASES[] = {
        {"E -> F { + F }\nF -> ( E ) | id*",
         "E: F E_rep  E_rep: + F E_rep ¦ ε  F: ( E ) ¦ F_rep  F_rep: id F_rep ¦ ε",
         .options = {.notation = "mixed"}},
        {"E -> x ( + | * ) x", "E: x E_alt x  E_alt: + ¦ *", .options = {.notation = "mixed"}},
    };
    CHECK_READINGS(CASES);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(each_line_may_be_an_alternative),
        TEST(a_token_may_be_described_in_words),
        TEST(left_sides_may_be_quoted_and_rules_may_share_a_line),
        TEST(mixed_ebnf_needs_no_quotes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
