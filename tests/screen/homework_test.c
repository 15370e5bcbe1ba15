/* A grammar too large for four panes, where the room goes to the task at hand. */
#include "support/terminal.h"
#include "support/test.h"

#include <string.h>

/* Its first rule of Command and its last are in one cell, with a screenful of rules between. */
static const char GRAMMAR[] = "Script -> script identifier ; CommandList end\n"
                              "CommandList -> CommandList ; Command | Command\n"
                              "Command -> identifier := Expression | Loop | Choice | Output\n"
                              "Loop -> repeat CommandList until Comparison\n"
                              "Choice -> when Comparison then CommandList end\n"
                              "Output -> print ( ValueList )\n"
                              "ValueList -> ValueList , Expression | Expression\n"
                              "Comparison -> Expression < Expression\n"
                              "Expression -> Expression + Operand | Operand\n"
                              "Operand -> identifier | number | ( Expression )\n"
                              "Command -> identifier ( ValueList )\n";

static Terminal *open_sized(Arena *arena, size_t columns, size_t rows) {
    Terminal *terminal =
        TERMINAL(arena, .arguments = {"-", "script identifier ; print ( number , number ) end"},
                 .piped_input = GRAMMAR, .columns = columns, .rows = rows);
    terminal_expect(terminal, "3 Conflicts ─ 4 causes");
    return terminal;
}

static Terminal *open_homework(Arena *arena) {
    return open_sized(arena, 80, 24);
}

static void make_ll1(Terminal *terminal) {
    terminal_press(terminal, "A End Enter");
    terminal_expect(terminal, "3 Table ─ rule numbers");
}

static bool explanation_shows(const Terminal *terminal, const char *text) {
    return strstr(strstr(terminal_screen(terminal), "├ Explanation"), text) != NULL;
}

static void it_opens_on_its_problems_and_the_explanation_follows(void **state) {
    Terminal *terminal = open_homework(*state);
    assert_true(explanation_shows(terminal, "CommandList"));
    assert_false(terminal_shows(terminal, "Stack ─"));
    terminal_press(terminal, "Down");
    terminal_expect(terminal, "Problem 2 of 4");
    assert_true(explanation_shows(terminal, "ValueList"));
    terminal_press(terminal, "q");
    terminal_expect_exit(terminal, 0);
    terminal_close(terminal);
}

static void the_explanation_scrolls_in_place(void **state) {
    Terminal *terminal = open_homework(*state);
    terminal_wheel(terminal, (ScreenPlace){15, 10}, 2);
    terminal_expect(terminal, "lines 3–");
    terminal_press(terminal, "PageUp");
    terminal_expect(terminal, "lines 1–");
    terminal_press(terminal, "PageDown");
    terminal_expect_gone(terminal, "lines 1–");
    assert_true(terminal_shows(terminal, "Problem 1 of 4"));
    terminal_press(terminal, "Down");
    terminal_expect(terminal, "lines 1–");
    terminal_close(terminal);
}

static void a_click_on_a_tab_shows_whole_sets(void **state) {
    Terminal *terminal = open_homework(*state);
    terminal_click(terminal, terminal_find(terminal, "2 Sets"));
    terminal_expect(terminal, "identifier repeat when print");
    assert_true(terminal_shows(terminal, "┌ 1 Grammar") && terminal_shows(terminal, ") ','"));
    assert_false(terminal_shows(terminal, "…"));
    terminal_click(terminal, terminal_find(terminal, "3 Conflicts"));
    terminal_expect(terminal, "Problem 1 of 4");
    terminal_close(terminal);
}

static void the_rules_of_a_cell_are_shown_however_far_apart(void **state) {
    Terminal *terminal = open_homework(*state);
    terminal_press(terminal, "End Escape");
    terminal_expect(terminal, "! 4,19");
    assert_non_null(
        strstr(terminal_row(terminal, 2), " 4  Command     → identifier := Expression"));
    assert_non_null(
        strstr(terminal_row(terminal, 3), "19              | identifier ( ValueList )"));
    terminal_close(terminal);
}

static void the_trace_is_read_with_the_current_row(void **state) {
    Terminal *terminal = open_homework(*state);
    make_ll1(terminal);
    terminal_press(terminal, "4");
    terminal_expect(terminal, "Stack ─");
    assert_true(terminal_shows(terminal, "┌ 1 Grammar"));
    terminal_press(terminal, "n n n n n");
    terminal_expect(terminal, "3 Table ─ rule 2: CommandList → Command CommandList'");
    assert_non_null(strstr(terminal_row(terminal, 3), "▸CommandList "));
    assert_non_null(strstr(terminal_row(terminal, 4), "4 Trace"));
    terminal_close(terminal);
}

static void the_choice_of_a_rule_leaves_the_input_in_sight(void **state) {
    Terminal *terminal = open_homework(*state);
    terminal_press(terminal, "4 End");
    terminal_expect(terminal, "Which rule");
    assert_true(terminal_shows(terminal, "print ( number , number ) end $"));
    terminal_close(terminal);
}

static void the_editor_keeps_the_problems_in_sight(void **state) {
    Terminal *terminal = open_homework(*state);
    terminal_press(terminal, "e Ctrl-U");
    terminal_type(terminal, "CommandList -> Command");
    terminal_expect(terminal, "3 Conflicts ─ 3 causes");
    assert_true(terminal_shows(terminal, "1 Editing"));
    terminal_close(terminal);
}

static void practice_takes_quoted_members_and_shows_the_sets_with_the_table(void **state) {
    Terminal *terminal = open_homework(*state);
    terminal_press(terminal, "P PageDown Tab");
    terminal_expect(terminal, "FOLLOW(CommandList) =");
    terminal_type(terminal, "';' end until");
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, "✓ Right.");
    terminal_press(terminal, "PageDown");
    terminal_expect(terminal, "├ 3 Table");
    assert_true(terminal_shows(terminal, "┌ 1 Grammar") && terminal_shows(terminal, "├ 2 Sets"));
    terminal_close(terminal);
}

static void a_pass_says_in_words_what_a_set_gains(void **state) {
    Terminal *terminal = open_homework(*state);
    terminal_press(terminal, "2 V End");
    terminal_expect(terminal, "FOLLOW is complete");
    assert_true(terminal_shows(terminal, " gains ") && !terminal_shows(terminal, "+="));
    terminal_close(terminal);
}

static void a_pass_wraps_a_rule_that_is_too_long_for_its_column(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "homework"});
    terminal_press(terminal, "2 V");
    terminal_expect(terminal, "The sets start empty");
    const ScreenPlace rule = terminal_find(terminal, "then Command else");
    assert_non_null(strstr(terminal_row(terminal, rule.row + 1), " fi "));
    assert_false(terminal_shows(terminal, "…"));
    terminal_close(terminal);
}

static void the_tree_beside_the_trace_is_an_outline_if_a_right_side_is_too_wide(void **state) {
    Terminal *terminal =
        TERMINAL(*state, .arguments = {"--example", "homework"}, .columns = 120, .rows = 35);
    terminal_press(terminal, "A Enter 4 n");
    terminal_expect(terminal, "└─ Body");
    terminal_resize(terminal, 200, 35);
    terminal_expect(terminal, "step 1 of");
    assert_true(terminal_shows(terminal, "┬ Tree") && !terminal_shows(terminal, "└─ Body"));
    terminal_close(terminal);
}

static void practice_tells_what_to_type_for_a_move(void **state) {
    Terminal *terminal = open_homework(*state);
    make_ll1(terminal);
    terminal_press(terminal, "P PageDown PageDown PageDown PageDown Tab");
    terminal_expect(terminal, "The answer: 1. With script next");
    terminal_press(terminal, "Tab");
    terminal_expect(terminal, "The answer: m. The terminal script");
    terminal_close(terminal);
}

static void a_screen_that_holds_everything_shows_four_panes(void **state) {
    Terminal *terminal = open_sized(*state, 180, 60);
    assert_true(terminal_shows(terminal, "┬ Explanation"));
    terminal_press(terminal, "Escape");
    terminal_expect(terminal, "├ 4 Trace");
    assert_non_null(strstr(terminal_row(terminal, 0), "┬ 2 Sets"));
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(it_opens_on_its_problems_and_the_explanation_follows),
        TEST(the_explanation_scrolls_in_place),
        TEST(a_click_on_a_tab_shows_whole_sets),
        TEST(the_rules_of_a_cell_are_shown_however_far_apart),
        TEST(the_trace_is_read_with_the_current_row),
        TEST(the_choice_of_a_rule_leaves_the_input_in_sight),
        TEST(the_editor_keeps_the_problems_in_sight),
        TEST(practice_takes_quoted_members_and_shows_the_sets_with_the_table),
        TEST(a_pass_says_in_words_what_a_set_gains),
        TEST(a_pass_wraps_a_rule_that_is_too_long_for_its_column),
        TEST(the_tree_beside_the_trace_is_an_outline_if_a_right_side_is_too_wide),
        TEST(practice_tells_what_to_type_for_a_move),
        TEST(a_screen_that_holds_everything_shows_four_panes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
