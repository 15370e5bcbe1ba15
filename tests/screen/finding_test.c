/* Everything can be found without the manual, by keys or by mouse. */
#include "support/folder.h"
#include "support/terminal.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "engine/base/string_builder.h"

static Terminal *open_example(Arena *arena, const char *name) {
    Terminal *terminal = TERMINAL(arena, .arguments = {"--example", name});
    terminal_expect(terminal, ": actions");
    return terminal;
}

static Terminal *open_start_screen(Arena *arena, const char *language) {
    char *here = realpath(".", NULL);
    Terminal *terminal =
        TERMINAL(arena, .arguments = {"--lang", language}, .home = string_copy(arena, here));
    free(here);
    terminal_expect(terminal, "E -> T E'");
    return terminal;
}

static void click_on(Terminal *terminal, const char *text) {
    terminal_expect(terminal, text);
    terminal_click(terminal, terminal_find(terminal, text));
}

static void actions_views_and_methods_are_found_by_name(void **state) {
    Terminal *terminal = open_example(*state, "expression");
    terminal_type(terminal, ":forw step\r");
    terminal_expect(terminal, "step 1 of 17");
    terminal_press(terminal, "Ctrl-P");
    terminal_type(terminal, "passes\r");
    terminal_expect(terminal, "2 Passes");
    terminal_type(terminal, ":earley\rm");
    terminal_expect(terminal, "Earley (in use)");
    terminal_close(terminal);
}

static void only_what_applies_is_listed(void **state) {
    Terminal *terminal = open_example(*state, "expression");
    terminal_type(terminal, ":next conflict");
    terminal_expect(terminal, "Nothing matches");
    terminal_press(terminal, "Escape P Ctrl-P");
    terminal_expect(terminal, "Here");
    assert_false(terminal_shows(terminal, "step forward"));
    click_on(terminal, "tell me");
    terminal_expect(terminal, "The answer:");
    terminal_close(terminal);

    terminal = open_example(*state, "homework");
    terminal_type(terminal, ":conflict");
    terminal_expect(terminal, "next conflict");
    terminal_close(terminal);
}

static void a_key_that_does_nothing_points_to_the_list(void **state) {
    Terminal *terminal = open_example(*state, "expression");
    terminal_press(terminal, "~");
    terminal_expect(terminal, "~ does nothing here. Press : for");
    terminal_press(terminal, "m n");
    terminal_expect(terminal, "n does nothing here");
    terminal_press(terminal, "Escape e Ctrl-B");
    terminal_expect(terminal, "Ctrl-B does nothing here. Press Ctrl-P for");
    terminal_close(terminal);
}

static void typing_filters_the_examples_and_twins_appear_once(void **state) {
    const char *const cases[][4] = {{"en", "else", "The dangling else", "if-stmt"},
                                    {"pt", "pendente", "O else pendente", "if-decl"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Terminal *terminal = open_start_screen(*state, cases[i][0]);
        terminal_type(terminal, cases[i][1]);
        terminal_expect(terminal, cases[i][3]);
        const size_t row = terminal_find(terminal, cases[i][2]).row;
        assert_null(strpbrk(terminal_row(terminal, row + 1), "aeiou"));
        terminal_press(terminal, "Enter");
        terminal_expect(terminal, "dangling-else ");
        terminal_close(terminal);
    }
}

static void an_example_opens_with_the_method_that_it_teaches(void **state) {
    Terminal *terminal = open_example(*state, "backtracking");
    terminal_press(terminal, "End");
    terminal_expect(terminal, "1 undone choice");
    terminal_type(terminal, "ojson\rm");
    terminal_expect(terminal, "LL(1) (in use)");
    terminal_close(terminal);

    terminal = TERMINAL(*state, .arguments = {"--example", "backtracking", "--parser", "table"});
    terminal_press(terminal, "m");
    terminal_expect(terminal, "LL(1) (in use)");
    terminal_close(terminal);
}

static void lessons_begin_from_the_start_screen(void **state) {
    Terminal *terminal = open_start_screen(*state, "en");
    click_on(terminal, "Practise");
    terminal_expect(terminal, "choose a grammar to practise on");
    click_on(terminal, "Expressions");
    terminal_expect(terminal, "tell me");
    terminal_close(terminal);

    put_file("mine.bnf", "S -> a S | b\n");
    terminal = open_start_screen(*state, "en");
    terminal_press(terminal, "Left Enter o m i n e Enter");
    terminal_expect(terminal, "The sets and the table are hidden");
    assert_true(terminal_shows(terminal, "mine.bnf"));
    terminal_close(terminal);
}

static void files_are_browsed_by_mouse_or_by_path(void **state) {
    assert_int_equal(mkdir("week 3", 0700), 0);
    put_file("week 3/lists.bnf", "List -> x List | y\n");
    put_file(".hidden.bnf", "Hidden -> z\n");
    Terminal *terminal = open_start_screen(*state, "en");
    click_on(terminal, "Open a file");
    click_on(terminal, "week 3/");
    click_on(terminal, "lists.bnf");
    terminal_expect(terminal, "List → x List");
    terminal_type(terminal, "oonowhere/");
    terminal_expect(terminal, "✗ /");
    terminal_press(terminal, "Ctrl-U");
    terminal_type(terminal, "../.hid\r");
    terminal_expect(terminal, "Hidden → z");
    terminal_close(terminal);
}

static void each_half_of_a_paired_hint_is_a_button(void **state) {
    Terminal *terminal = open_example(*state, "expression");
    click_on(terminal, "n/p step");
    click_on(terminal, "n/p step");
    terminal_expect(terminal, "step 2 of 17");
    click_on(terminal, "p step");
    terminal_expect(terminal, "step 1 of 17");
    terminal_close(terminal);
}

static void a_row_of_the_help_is_a_button(void **state) {
    Terminal *terminal = open_example(*state, "expression");
    click_on(terminal, "? help");
    click_on(terminal, "step forward");
    terminal_expect(terminal, "step 1 of 17");
    terminal_close(terminal);
}

static void a_click_outside_a_popup_closes_it(void **state) {
    const char *const cases[][2] = {{"m", "Parsing method"}, {":", "Actions"}, {"S", "complete"}};
    Terminal *terminal = open_example(*state, "expression");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        terminal_press(terminal, cases[i][0]);
        terminal_expect(terminal, cases[i][1]);
        terminal_click(terminal, (ScreenPlace){2, 1});
        terminal_expect_gone(terminal, cases[i][1]);
    }
    terminal_press(terminal, "m");
    click_on(terminal, "How each method");
    terminal_settle(terminal);
    click_on(terminal, "×");
    terminal_expect_gone(terminal, "Parsing method");
    terminal_close(terminal);
}

static void the_method_menu_gives_verdicts_and_keeps_the_input(void **state) {
    Terminal *terminal =
        TERMINAL(*state, .arguments = {"--example", "sheep-en", "baa baa baa baa baa"});
    terminal_press(terminal, "m");
    terminal_expect(terminal, "Backtracking         ✗ left recursion");
    click_on(terminal, "✓ any grammar");
    terminal_expect_gone(terminal, "Parsing method");
    assert_true(terminal_shows(terminal, "baa baa baa baa baa"));
    terminal_press(terminal, "End");
    terminal_expect(terminal, "Accepted");
    terminal_close(terminal);
}

static void a_remembered_setting_names_its_key_and_the_editor_follows_it(void **state) {
    Terminal *terminal = open_example(*state, "expression");
    terminal_press(terminal, "L");
    terminal_expect(terminal, "remembered for next time; L changes");
    terminal_press(terminal, "Ctrl-N");
    terminal_type(terminal, "S -> a | \005");
    terminal_expect(terminal, "S -> a | λ");
    assert_true(terminal_shows(terminal, "Ctrl-E λ"));
    terminal_close(terminal);
}

static void the_outside_editor_is_announced_once(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "counted"},
                                  .environment = {"VISUAL=sed -i s/0/2/"});
    terminal_press(terminal, "E");
    terminal_expect(terminal, "about to open in sed -i s/0/2/");
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, "2 S 1");
    terminal_press(terminal, "E");
    terminal_expect(terminal, "The editor changed nothing");
    terminal_close(terminal);
}

static void the_hint_says_what_the_zoom_key_will_do(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression"}, .columns = 120);
    terminal_press(terminal, "2 Enter");
    click_on(terminal, "z zoom");
    terminal_expect(terminal, "z shrink");
    assert_false(terminal_shows(terminal, "1 Grammar"));
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(actions_views_and_methods_are_found_by_name),
        TEST(only_what_applies_is_listed),
        TEST(a_key_that_does_nothing_points_to_the_list),
        FOLDER_TEST(typing_filters_the_examples_and_twins_appear_once),
        TEST(an_example_opens_with_the_method_that_it_teaches),
        FOLDER_TEST(lessons_begin_from_the_start_screen),
        FOLDER_TEST(files_are_browsed_by_mouse_or_by_path),
        TEST(each_half_of_a_paired_hint_is_a_button),
        TEST(a_row_of_the_help_is_a_button),
        TEST(a_click_outside_a_popup_closes_it),
        TEST(the_method_menu_gives_verdicts_and_keeps_the_input),
        TEST(a_remembered_setting_names_its_key_and_the_editor_follows_it),
        TEST(the_outside_editor_is_announced_once),
        TEST(the_hint_says_what_the_zoom_key_will_do),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
