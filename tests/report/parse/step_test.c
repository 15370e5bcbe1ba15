#include "report/parse/brief.h"

#include "report/methods/backtrack/backtrack_report.h"
#include "report/methods/methods.h"
#include "report/methods/top_down/steps.h"
#include "report/model/display.h"
#include "report/parse/outcome.h"
#include "support/parsing.h"
#include "support/test.h"

#define EXPRESSION "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id\n"
#define CAD "S -> c A d\nA -> a b | a\n"

static void long_stacks_and_inputs_are_cut_away_from_the_action(void **state) {
    Arena *arena = *state;
    const Parse *parse = parse_from(arena, EXPRESSION, "a + b * c + d", (ParseRequest){0});
    const size_t position = step_facts(parse, 11).position;
    assert_string_equal(text_string(arena, top_down_stack(arena, parse, 11, STACK_TOP_LEFT, 9)),
                        "* F T' E' $");
    assert_string_equal(text_string(arena, top_down_stack(arena, parse, 11, STACK_TOP_RIGHT, 2)),
                        "… F *");
    assert_string_equal(text_string(arena, remaining_text(arena, parse->input, position, 2)),
                        "* id …");
    assert_string_equal(text_string(arena, pointer_text(arena, parse->input, position, 3)),
                        "… id ↑* id …");
    assert_string_equal(
        text_string(arena, BACKTRACK_REPORT.state_text(arena, parse, 11, STACK_TOP_LEFT, 3)),
        "… id * F …");
    assert_string_equal(text_string(arena, top_down_action(arena, parse, 9)), "match id:b");
}

static const struct {
    const char *grammar;
    const char *input;
    ParseRequest request;
    size_t step;
    const char *reason;
} CASES[] = {
    {EXPRESSION,
     "id + id * id",
     {0},
     11,
     "With * next, the parser popped T' and pushed * F T'. "
     "M[T', *] holds rule 5 because * ∈ FIRST(* F T')."},
    {EXPRESSION,
     "id",
     {0},
     5,
     "With $ next, the parser popped T' and pushed nothing, by T' → ε. "
     "M[T', $] holds rule 6 because it derives ε and $ ∈ FOLLOW(T')."},
    {EXPRESSION,
     "x y",
     {0},
     5,
     "Line 1, column 3: found id:y but expected +, * or the end of the input. "
     "T' was on top and the next token was id, but M[T', id] is empty."},
    {EXPRESSION,
     "x * + y * z @ + a * b + c ) * d * e",
     {.options.recover = true},
     8,
     "M[F, +] is a synch cell, because + ∈ FOLLOW(F). "
     "F was popped, so that what lay under it can read +."},
    {CAD,
     "cad",
     {.method = &BACKTRACK_METHOD},
     6,
     "The parser undid A → a b, the latest choice with another rule to try. "
     "What it had added to the tree was removed, and the input went back 1 token."},
    {"S -> A a\nA -> a | ε",
     "a",
     {0},
     4,
     "Line 1, column 2: found the end of the input but expected a. "
     "The input is in the language, but was lost by the choice in M[A, a]."},
    {"S -> S a | ε",
     "a",
     {0},
     1,
     "S is on top and the next token is a. "
     "M[S, a] holds S → S a and S → ε; always taking rule 1 would loop."},
    {"S -> A a\nA -> S b | c",
     "c",
     {.method = &BACKTRACK_METHOD},
     7,
     "Undecided: stopped by left recursion after 7 steps and 0 undone choices. "
     "The cycle is S → A a and A → S b: S comes back with no input read."},
    {"S -> S S | a",
     "aaa",
     {.method = &EARLEY_METHOD},
     9,
     "The stack and the input both came down to $. "
     "Accepted, with 2 parse trees: the grammar is ambiguous."},
};

static void each_step_says_why_in_two_short_lines(void **state) {
    Arena *arena = *state;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Parse *parse = parse_from(arena, CASES[i].grammar, CASES[i].input, CASES[i].request);
        const TextList reason =
            step_reasons(arena, report_of(parse->method), parse, CASES[i].step - 1);
        assert_string_equal(text_string(arena, text_join(arena, reason, " ")), CASES[i].reason);
        for (size_t step = 0; step < parse->recorded_count; step++) {
            const TextList lines = step_reasons(arena, report_of(parse->method), parse, step);
            assert_in_range(lines.count, 1, 2);
            assert_in_range(larger(text_width(lines.items[0]), text_width(ARRAY_LAST(&lines))), 1,
                            78);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(long_stacks_and_inputs_are_cut_away_from_the_action),
        TEST(each_step_says_why_in_two_short_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
