/* CYK's triangle, its lessons and the conversion, in the real program. */
#include "engine/base/string_builder.h"
#include "support/terminal.h"
#include "support/test.h"

static bool is_lit(const Terminal *terminal, ScreenPlace place) {
    return terminal_cell(terminal, place).background != COLOUR_DEFAULT;
}

/* In the example whose columns are all of one width. */
static ScreenPlace cell_at(const Terminal *terminal, size_t token, size_t length) {
    const ScreenPlace first = terminal_find(terminal, "a    a    b");
    return (ScreenPlace){first.row - length, first.column + (5 * (token - 1))};
}

static void a_step_lights_its_two_cells_and_its_rule(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "cyk"});
    terminal_press(terminal, "n n n n n n n n n n n n n");
    terminal_expect(terminal, "Cell 2–4 gets C by C → S B, with S in 2–3 and B in 4.");
    terminal_expect(terminal, "3 │ ∅    C    ·");
    assert_true(is_lit(terminal, cell_at(terminal, 2, 2)));
    assert_true(is_lit(terminal, cell_at(terminal, 4, 1)));
    assert_false(is_lit(terminal, cell_at(terminal, 3, 1)));
    assert_true(is_lit(terminal, terminal_find(terminal, "S B  ")));
    terminal_press(terminal, "End Enter");
    terminal_expect(terminal, "There are 2 ways to make this entry");
    assert_true(terminal_shows(terminal, "S → S S (1–4 with 5–6)"));
    terminal_press(terminal, "Escape Down");
    terminal_expect(terminal, "Cell 1–5 gets D");
    terminal_close(terminal);
}

static void eight_tokens_fit_whole_and_more_scroll(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression-left-recursive-en",
                                                        "--method=cyk", "( 3 - 4 ) * 5 -"});
    terminal_press(terminal, "End");
    terminal_expect(terminal, "The start symbol exp is not in the top cell.");
    assert_true(terminal_shows(terminal, "8 │ ∅") && terminal_shows(terminal, "1 │ X1"));
    assert_true(terminal_shows(terminal, "7           8"));
    terminal_close(terminal);

    StringBuilder input = {.arena = *state};
    string_append_repeated(&input, "a b ", 15);
    terminal = TERMINAL(*state, .arguments = {"--example", "cyk", string_built(&input)});
    terminal_expect(terminal, " 1 │ ·");
    assert_false(terminal_shows(terminal, "30 │"));
    terminal_press(terminal, "End");
    terminal_expect(terminal, "30 │ S");
    terminal_close(terminal);
}

static void the_tree_is_shown_in_both_grammars_and_r_converts_the_text(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "chomsky", "a b"});
    terminal_press(terminal, "v");
    terminal_expect(terminal, "Both trees");
    assert_true(terminal_shows(terminal, "X_a  X_b") && terminal_shows(terminal, "a  S  b"));
    terminal_press(terminal, "Escape r");
    terminal_expect(terminal, "Stage 1 of 5");
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, "✓ in CNF");
    terminal_close(terminal);
}

static void reveal_converts_by_stages_and_asks_before_it_fills(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "chomsky", "a b", "--reveal"});
    terminal_expect(terminal, "The triangle is hidden.");
    assert_false(terminal_shows(terminal, "X_a"));
    terminal_press(terminal, "PageDown");
    terminal_expect(terminal, "S' → a S' b | T");
    terminal_press(terminal, "PageDown PageDown PageDown PageDown PageDown");
    terminal_expect(terminal, "Cell 1: which nonterminals derive a?");
    terminal_press(terminal, "PageDown");
    terminal_expect(terminal, "1 │ X_a");
    terminal_press(terminal, "Up");
    terminal_expect(terminal, "What goes in cell 1–2?");
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, "2 │ S,S'");
    terminal_press(terminal, "PageDown PageDown PageDown PageDown PageDown PageDown");
    terminal_expect(terminal, "accepted");
    terminal_close(terminal);
}

static void answer(Terminal *terminal, const char *typed, const char *expected) {
    terminal_press(terminal, "Ctrl-U");
    terminal_type(terminal, typed);
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, expected);
}

static void practice_marks_each_cell(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "chomsky", "a b"});
    terminal_press(terminal, "P");
    answer(terminal, "a", "a is no nonterminal");
    answer(terminal, "X_a", "Cell 2 (b):");
    answer(terminal, "{X_b}", "Cell 1–2 (a b):");
    answer(terminal, "S T", "No rule of T joins 1 with 2.");
    answer(terminal, "S", "Something is missing. Try 1 with 2");
    answer(terminal, "S', S", "Right at the first try: 2 of 3.");
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_step_lights_its_two_cells_and_its_rule),
        TEST(eight_tokens_fit_whole_and_more_scroll),
        TEST(the_tree_is_shown_in_both_grammars_and_r_converts_the_text),
        TEST(reveal_converts_by_stages_and_asks_before_it_fills),
        TEST(practice_marks_each_cell),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
