/* What raises a doubt, where it points, and that each answer settles it. */
#include "engine/read/answers.h"
#include "support/readings.h"
#include "support/test.h"

typedef struct {
    const char *text;
    ExpectedDiagnostic doubt;
    /* The rules after each answer; NULL where there is no such answer. */
    const char *rules[ANSWER_COUNT];
} DoubtCase;

static const DoubtCase CASES[] = {
    {"S -> a\n  b", {DOUBT_LINE_JOINED, 2, 3}, {"S: a b", "S: a ¦ b"}},
    {"<t> a | b\nS -> a", {DOUBT_LINE_SKIPPED, 1, 1}, {"S: a", NULL}},
    {"L -> x { , x }",
     {DOUBT_LOOKS_LIKE_EBNF, 1, 8},
     {"L: x { , x }", "L: x L_rep  L_rep: , x L_rep ¦ ε"}},
    {"c = N, [ M ], K",
     {DOUBT_LOOKS_LIKE_EBNF, 1, 8},
     {"c: N , [ M ] , K", "c: N c_opt K  c_opt: M ¦ ε"}},
    {"S -> x ( p | q )",
     {DOUBT_BAR_CUTS_BRACKETS, 1, 12},
     {"S: x ( p ¦ q )", "S: x S_alt  S_alt: p ¦ q"}},
    {"s = 'x' [ 'y' ] !",
     {DOUBT_SIGN_STOPS_EBNF, 1, 17},
     {"s: x [ y ] !", "s: x s_opt !  s_opt: y ¦ ε"}},
    {"s = '+' '*' '/' c - d", {DOUBT_BARE_SIGN, 1, 19}, {"s: + * / c - d", NULL}},
    {"s = 'x' 3 * 'y'?",
     {DOUBT_SIGN_STOPS_EBNF, 1, 11},
     {"s: x 3 * y ?", "s: x 3 * s_opt  s_opt: y ¦ ε"}},
    {"s =\n | '+'\n | '-'", {DOUBT_LEADING_BAR, 2, 2}, {"s: ε ¦ + ¦ -", "s: + ¦ -"}},
    {"S -> a S | e", {DOUBT_TAKEN_AS_EPSILON, 1, 12}, {"S: a S ¦ ε", "S: a S ¦ e"}},
    {"S -> a S | NULL", {DOUBT_MAY_BE_EPSILON, 1, 12}, {"S: a S ¦ NULL", "S: a S ¦ ε"}},
    {"S -> a S | _EPSILON_", {DOUBT_MAY_BE_EPSILON, 1, 12}, {"S: a S ¦ _EPSILON_", "S: a S ¦ ε"}},
    {"<s> -> a <s> | <空>", {DOUBT_MAY_BE_EPSILON, 1, 16}, {"<s>: a <s> ¦ <空>", "<s>: a <s> ¦ ε"}},
    {"S -> a S | -", {DOUBT_MAY_BE_EPSILON, 1, 12}, {"S: a S ¦ -", "S: a S ¦ ε"}},
    {"S -> aSb | !", {DOUBT_MAY_BE_EPSILON, 1, 12}, {"S: a S b ¦ !", "S: a S b ¦ ε"}},
    {"S -> a S | ?", {DOUBT_MAY_BE_EPSILON, 1, 12}, {"S: a S ¦ ?", "S: a S ¦ ε"}},
    {"E' -> + E' | 0", {DOUBT_MAY_BE_EPSILON, 1, 14}, {"E': + E' ¦ 0", "E': + E' ¦ ε"}},
    {"A -> a B | 0\nB -> b A | 0",
     {DOUBT_MAY_BE_EPSILON, 1, 12},
     {"A: a B ¦ 0  B: b A ¦ 0", "A: a B ¦ ε  B: b A ¦ ε"}},
    {"S -> \\e | ε", {DOUBT_MAY_BE_EPSILON, 1, 6}, {"S: \\e ¦ ε", "S: ε ¦ ε"}},
    {"S -> a S | ep", {DOUBT_MAY_BE_EPSILON, 1, 12}, {"S: a S ¦ ep", "S: a S ¦ ε"}},
    {"S -> a S | ' '", {DOUBT_MAY_BE_EPSILON, 1, 12}, {"S: a S ¦ ' '", "S: a S ¦ ε"}},
    {"A -> a, b, c", {DOUBT_MAY_BE_BAR, 1, 7}, {"A: a , b , c", NULL}},
    {"S -> aSb, c", {DOUBT_MAY_BE_BAR, 1, 9}, {"S: a S b , c", NULL}},
    {"D -> 0 ... 9", {DOUBT_RANGE, 1, 6}, {"D: 0 ... 9", "D: [0-9]"}},
    {"D -> a-z", {DOUBT_RANGE, 1, 6}, {"D: a-z", "D: [a-z]"}},
    {"D -> 0 | 2 | ... | 8", {DOUBT_RANGE, 1, 14}, {"D: 0 ¦ 2 ¦ ... ¦ 8", NULL}},
    {"d = ['0'-'9']", {DOUBT_BRACKETED_RANGE, 1, 5}, {NULL, "d: [0-9]"}},
    {"S -> ab | ac", {DOUBT_LOOKS_COMPACT, 1, 6}, {"S: ab ¦ ac", "S: a b ¦ a c"}},
    {"s = 'x' / 'y'", {DOUBT_MAY_BE_BAR, 1, 9}, {"s: x / y", NULL}},
    {"S -> a A / b\nA -> c", {DOUBT_MAY_BE_BAR, 1, 10}, {"S: a A / b  A: c", NULL}},
    {"S -> a ; the start", {DOUBT_REMARK, 1, 8}, {"S: a ; the start", "S: a"}},
    {"S -> a -- one case\n | b", {DOUBT_REMARK, 1, 8}, {"S: a -- one case ¦ b", "S: a ¦ b"}},
    {"S -> a (first case)", {DOUBT_REMARK, 1, 8}, {"S: a ( first case )", "S: a"}},
    {"sum -> sum x { sum.v } | x", {DOUBT_ACTION, 1, 14}, {"sum: sum x { sum.v } ¦ x", NULL}},
    {"R := R | R\nR := a", {DOUBT_BAR_MAY_BE_TERMINAL, 1, 8}, {"R: R ¦ R ¦ a", "R: R | R ¦ a"}},
    {"S = A | b; A = c", {DOUBT_SECOND_ARROW, 1, 14}, {"S: A ¦ b ; A = c", NULL}},
    {"s = 'a' s | 'epsilon'", {DOUBT_MAY_BE_EPSILON, 1, 13}, {"s: a s ¦ epsilon", "s: a s ¦ ε"}},
    {"S -> a S | Є | ε", {DOUBT_MAY_BE_EPSILON, 1, 12}, {"S: a S ¦ Є ¦ ε", "S: a S ¦ ε ¦ ε"}},
    {"e -> x [ plus e ]",
     {DOUBT_LOOKS_LIKE_EBNF, 1, 8},
     {"e: x [ plus e ]", "e: x e_opt  e_opt: plus e ¦ ε"}},
    {"D -> 0 - 9", {DOUBT_RANGE, 1, 6}, {"D: 0 - 9", "D: [0-9]"}},
    {"d = '0' to '9'", {DOUBT_RANGE, 1, 5}, {"d: 0 to 9", "d: [0-9]"}},
    {"S -> a S + ε", {DOUBT_EPSILON_INSIDE, 1, 12}, {"S: a S +", "S: a S + 'ε'"}},
    {"T -> a -> b", {DOUBT_SECOND_ARROW, 1, 8}, {"T: a -> b", NULL}},
    {"E -> a // a | b", {DOUBT_COMMENT, 1, 8}, {"E: a", "E: a // a ¦ b"}},
    {"S -> \xB3\xCC\xD0\xF2", {DOUBT_GARBLED, 1, 6}, {NULL, "S: 程序"}},
    {"S -> \xF1\xEB\xEE\xE2\xEE", {DOUBT_GARBLED, 1, 6}, {NULL, "S: слово"}},
};

static const Reading *reading_of(Arena *arena, const char *text) {
    return read_grammar(arena, bytes_of(text), (ReadOptions){0});
}

static void a_doubt_points_at_its_cause_and_marks_the_grammar(void **state) {
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Reading *reading = reading_of(*state, CASES[i].text);
        const Diagnostic *doubt = first_doubt(reading);
        if (doubt == NULL || doubt->kind != CASES[i].doubt.kind) {
            fail_msg("%s", CASES[i].text);
            return;
        }
        const SourcePosition position = source_position(reading->source, doubt->range.offset);
        assert_int_equal(position.line, CASES[i].doubt.line);
        assert_int_equal(position.column, CASES[i].doubt.column);
        assert_true(reading->grammar->is_doubtful);
    }
}

static void each_answer_settles_its_doubt(void **state) {
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Reading *reading = reading_of(*state, CASES[i].text);
        for (AnswerSide side = ANSWER_AS_READ; side < ANSWER_COUNT; side++) {
            const DoubtAnswer answer = answer_doubt(*state, reading, first_doubt(reading), side);
            assert_int_equal(answer.text == NULL, CASES[i].rules[side] == NULL);
            if (answer.text != NULL) {
                const Grammar *grammar = reading_of(*state, answer.text)->grammar;
                assert_string_equal(rules_string(*state, grammar), CASES[i].rules[side]);
                assert_false(grammar->is_doubtful);
            }
        }
    }
}

static void a_clean_text_raises_none(void **state) {
    static const char *const TEXTS[] = {
        "E -> TE'\nE' -> +TE' | &\nT -> (E) | id",
        "B -> { L }\nL -> x ; L | ε",
        "value -> true | false | NULL | [ value ]",
        "A -> | a A",
        "E -> E op x | x\nop -> + | -",
        "op -> mul | -\nmul -> * | /",
        "B -> 0 B | 1 B | 0",
        "N -> s N | 0",
        "A -> 1 B | 0\nB -> 1 A | 0",
        "S -> a S | '-'",
        "gap -> ' ' gap | ' '",
        "list -> cons x list tail | nil\ntail -> x | ε",
        "call -> f ( a , b , c )",
        "triple -> x , x , x",
        "L -> x , L\nL -> x",
        "V -> x [ y ] V | ε",
        "S -> repeat S ; until cond | while x do S ; end while | a - b",
        "E -> E / T\nE -> T\nT -> x",
        "E -> E / E\nE -> E - E\nE -> 'x'",
        "A -> A | b",
        "S -> a S | 'epsilon'",
        "Exerc\355cio 1\nS -> produ\347\343o",
    };
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        assert_false(reading_of(*state, TEXTS[i])->grammar->is_doubtful);
    }
}

static void an_escaped_e_is_epsilon_only_as_an_alternative(void **state) {
    static const char *const READINGS[][2] = {
        {"S -> a S | \\e", "S: a S ¦ ε"},
        {"S \\to a S \\mid \\e", "S: a S ¦ ε"},
        {"T -> \\e . T | x", "T: \\ e . T ¦ x"},
    };
    for (size_t i = 0; i < COUNT_OF(READINGS); i++) {
        const Grammar *grammar = reading_of(*state, READINGS[i][0])->grammar;
        assert_string_equal(rules_string(*state, grammar), READINGS[i][1]);
    }
}

static void a_full_stop_does_not_hide_a_word_for_epsilon(void **state) {
    const Diagnostic *doubt = first_doubt(reading_of(*state, "S -> a A\nA -> b A | vazio."));
    assert_non_null(doubt);
    assert_string_equal(doubt->subject, "vazio");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_doubt_points_at_its_cause_and_marks_the_grammar),
        TEST(each_answer_settles_its_doubt),
        TEST(a_clean_text_raises_none),
        TEST(a_full_stop_does_not_hide_a_word_for_epsilon),
        TEST(an_escaped_e_is_epsilon_only_as_an_alternative),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
