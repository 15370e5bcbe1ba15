/* Operator precedence and its lessons, in the real program. */
#include "support/terminal.h"
#include "support/test.h"

static bool is_lit(const Terminal *terminal, const char *text) {
    return terminal_cell(terminal, terminal_find(terminal, text)).background != COLOUR_DEFAULT;
}

static void a_reduction_names_its_handle_and_lights_its_cell(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "operator"});
    terminal_expect(terminal, "LEADING");
    assert_false(is_lit(terminal, "*   ⋗"));
    terminal_press(terminal, "n n n n n n n n n");
    terminal_expect(terminal, "The handle F * F was");
    terminal_expect(terminal, "popped");
    assert_true(terminal_shows(terminal, "$ ⋖ F + ⋖ F * F ⋗"));
    assert_true(is_lit(terminal, "*   ⋗"));
    terminal_close(terminal);
}

static void a_conflict_is_explained_watched_and_mended(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"-", "--method=operator"},
                                  .piped_input = "E -> E + E | E * E | id\n");
    terminal_expect(terminal, "✗ 4 conflicts");
    terminal_press(terminal, "c Enter");
    terminal_expect(terminal, "+ ∈ TRAILING(E): it is the last terminal of E → E + E.");
    terminal_press(terminal, "w");
    terminal_expect(terminal, "stopped at a conflict after 6 steps");
    terminal_press(terminal, "r Enter Enter");
    terminal_expect(terminal, "✓ with precedence");
    terminal_close(terminal);
}

static void a_non_sentence_is_never_called_accepted(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "operator-check", "id"});
    terminal_press(terminal, "End");
    terminal_expect(terminal, "rejected");
    terminal_expect(terminal, "not a sentence");
    assert_false(terminal_shows(terminal, "ccepted"));
    terminal_close(terminal);
}

static void reveal_fills_the_table_rule_by_rule(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "operator"});
    terminal_press(terminal, "R n");
    terminal_expect(terminal, "LEADING(F) = { ( id }");
    terminal_press(terminal, "n n n n n n");
    terminal_expect(terminal, "E → E + T gives TRAILING(E) ⋗ + and + ⋖ LEADING(T).");
    assert_true(terminal_shows(terminal, "+   ⋗     ⋖     ⋖     ?     ⋖      ?"));
    assert_true(terminal_shows(terminal, "*   ⋗     ?     ?"));
    terminal_close(terminal);
}

static void answer(Terminal *terminal, const char *text, const char *response) {
    terminal_type(terminal, text);
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, response);
}

static void practice_marks_sets_cells_and_moves(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "operator"});
    terminal_press(terminal, "P");
    answer(terminal, "id", "A member is missing: look again at F → ( E ).");
    answer(terminal, " (", "LEADING(T) =");
    terminal_press(terminal, "PageDown PageDown");
    answer(terminal, "<", "⋖ would need + before a nonterminal");
    answer(terminal, ".>", "[+, *]:");
    terminal_press(terminal, "PageDown");
    answer(terminal, "r", "The top terminal is $");
    answer(terminal, "s", "Move 2:");
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_reduction_names_its_handle_and_lights_its_cell),
        TEST(a_conflict_is_explained_watched_and_mended),
        TEST(a_non_sentence_is_never_called_accepted),
        TEST(reveal_fills_the_table_rule_by_rule),
        TEST(practice_marks_sets_cells_and_moves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
