/* Practice on the LL(1) table, its verdict and rewriting, in the real program. */
#include "support/terminal.h"
#include "support/test.h"

static void answer(Terminal *terminal, const char *typed, const char *expected) {
    terminal_press(terminal, "Ctrl-U");
    terminal_type(terminal, typed);
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, expected);
}

static Terminal *practise(Arena *arena, const char *grammar, size_t skipped_parts) {
    Terminal *terminal = TERMINAL(arena, .arguments = {"-"}, .piped_input = grammar);
    terminal_press(terminal, "P");
    for (size_t i = 0; i < skipped_parts; i++) {
        terminal_press(terminal, "PageDown");
    }
    return terminal;
}

enum { TABLE = 2, VERDICT, MOVES, REWRITING };

static void the_table_is_asked_by_cell_and_then_by_rule(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression"});
    terminal_press(terminal, "P PageDown PageDown");
    terminal_expect(terminal, "1/9  M[E, (] =");
    answer(terminal, "T E", "neither a rule's number nor a right side");
    answer(terminal, "F T'", "This row takes only rules of E");
    assert_true(terminal_shows(terminal, "2 tries left"));
    answer(terminal, "TE'", "M[E, id] =");
    answer(terminal, "E -> T E'", "Which columns get E' → + T E'?");
    answer(terminal, "", "A column is missing");
    answer(terminal, "+ $", "1 try left");
    answer(terminal, "+", "Which columns get E' → ε?");
    answer(terminal, "eps", "No column is for ε");
    answer(terminal, ")", "is nullable");
    answer(terminal, "id", "✗ The answer:");
    terminal_close(terminal);
}

static void right_sides_may_look_like_bars_numbers_and_moves(void **state) {
    Terminal *terminal = practise(*state, "S -> a '|' a | a | 1\n", TABLE);
    answer(terminal, "a | a | a", "M[S, 1] =");
    answer(terminal, "S -> 1", "Is the grammar LL(1)?");
    terminal_close(terminal);
    terminal = practise(*state, "S -> a\n", MOVES);
    answer(terminal, "a", "Move 2:");
    answer(terminal, "match", "Move 3:");
    answer(terminal, "a", "3 of 3");
    terminal_close(terminal);
}

static void the_verdict_has_one_try_and_each_cause_is_asked(void **state) {
    Terminal *terminal = practise(*state, "S -> S x | A y\nA -> a b | a c\n", VERDICT);
    answer(terminal, "maybe", "Type y for yes");
    answer(terminal, "yes", "✗ The answer:");
    assert_true(terminal_shows(terminal, "Why the conflict in M[S, a]?"));
    answer(terminal, "2", "Look deeper");
    assert_true(terminal_shows(terminal, "a useless rule"));
    answer(terminal, "1", "Why the conflict in M[A, a]?");
    answer(terminal, "6", "the number of one cause");
    answer(terminal, "1", "lead back to A");
    answer(terminal, "2", "✓ Right.");
    terminal_close(terminal);
}

static void rewrite(Terminal *terminal, const char *text, const char *expected) {
    terminal_press(terminal, "PageUp End Ctrl-U");
    terminal_paste(terminal, text);
    terminal_press(terminal, "Escape");
    terminal_expect(terminal, expected);
    terminal_press(terminal, "Ctrl-Z");
}

static void a_rewrite_is_marked_by_its_language_and_its_table(void **state) {
    Terminal *terminal = practise(*state, "L -> L s x | x\n", REWRITING);
    terminal_expect(terminal, "Your grammar");
    rewrite(terminal, "L -> x R\nR -> s x | ε", "the original derives x s x s x");
    assert_true(terminal_shows(terminal, "2 tries left"));
    rewrite(terminal, "L -> x s L | x", "Not LL(1) yet");
    rewrite(terminal, "L -> x M\nM -> s L | ε", "Right at the first try: 0 of 1.");
    assert_true(terminal_shows(terminal, "✓ Right."));
    terminal_close(terminal);
}

static void progress_in_a_rewrite_costs_no_try(void **state) {
    Terminal *terminal = practise(*state, "S -> a | a b | c | c d\n", REWRITING);
    rewrite(terminal, "S -> a B | c | c d\nB -> b | ε", "Not LL(1) yet");
    rewrite(terminal, "-> a", "Line 1");
    assert_false(terminal_shows(terminal, "tries left"));
    terminal_press(terminal, "Tab");
    terminal_expect(terminal, "The answer: S → a S'");
    terminal_close(terminal);
}

static void no_rewrite_is_set_where_none_is_known(void **state) {
    Terminal *terminal = practise(*state, "S -> i S | i S e S | x\n", REWRITING);
    terminal_expect(terminal, "your tally");
    assert_false(terminal_shows(terminal, "Rewriting"));
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_table_is_asked_by_cell_and_then_by_rule),
        TEST(right_sides_may_look_like_bars_numbers_and_moves),
        TEST(the_verdict_has_one_try_and_each_cause_is_asked),
        TEST(a_rewrite_is_marked_by_its_language_and_its_table),
        TEST(progress_in_a_rewrite_costs_no_try),
        TEST(no_rewrite_is_set_where_none_is_known),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
