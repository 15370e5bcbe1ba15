/* A newcomer's homework at 80×24, from the start screen to the tree. Every key that is pressed, and
 * every place that is clicked, is one that the screen names. */
#include "engine/base/string_builder.h"
#include "report/examples/examples.h"
#include "support/folder.h"
#include "support/terminal.h"

#include <string.h>

static Terminal *start_beside_the_files(Arena *arena) {
    const Example *homework = find_example("homework");
    put_file("tasks.bnf", example_text(homework));
    put_file("countdown.txt", homework->input);
    return TERMINAL(arena, .home = test_folder(arena));
}

static void press_as_told(Terminal *terminal, const char *hint, const char *keys) {
    terminal_expect(terminal, hint);
    terminal_press(terminal, keys);
}

static void click_on(Terminal *terminal, const char *text) {
    terminal_expect(terminal, text);
    terminal_click(terminal, terminal_find(terminal, text));
}

static void expect_the_first_problem(Terminal *terminal) {
    terminal_expect(terminal, "Problem 1 of 7");
    assert_true(terminal_shows(terminal, "Example. After reading"));
    assert_true(terminal_shows(terminal, "▼ Fix."));
}

static void expect_the_table(Terminal *terminal) {
    terminal_expect(terminal, "✓ LL(1) after 8 steps");
    assert_true(terminal_shows(terminal, "3 Table ─ rule numbers"));
}

/* Neither the rule of the step nor the names on the stack are cut. */
static void expect_the_seventh_step(Terminal *terminal) {
    terminal_expect(terminal, "step 7 of 121");
    terminal_expect(terminal, "+│ CommandList' ");
    const ScreenPlace step = terminal_find(terminal, "▸  7");
    assert_non_null(strstr(terminal_row(terminal, step.row), "CommandList → Command "));
    assert_non_null(strstr(terminal_row(terminal, step.row + 1), "  CommandList'  "));
}

static void expect_the_tree(Terminal *terminal) {
    terminal_expect(terminal, "4 Tree ─ step 121 of 121 · accepted");
    assert_true(terminal_shows(terminal, "Script") && terminal_shows(terminal, "▲"));
    assert_true(terminal_shows(terminal, "Repetition"));
}

static void homework_is_done_by_keys(void **state) {
    Terminal *terminal = start_beside_the_files(*state);
    press_as_told(terminal, "o file", "o");
    terminal_type(terminal, "tas");
    terminal_press(terminal, "Tab");
    press_as_told(terminal, "› tasks.bnf", "Enter");
    expect_the_first_problem(terminal);
    press_as_told(terminal, "PageDown reads on", "PageDown");
    terminal_expect(terminal, "Fix. Remove the left recursion of CommandList: press r.");
    for (int problem = 2; problem <= 7; problem++) {
        terminal_press(terminal, "Down");
        terminal_expect(terminal, string_format(*state, "Problem %d of 7", problem));
        assert_true(terminal_shows(terminal, "Example.") && terminal_shows(terminal, "Fix."));
    }
    press_as_told(terminal, "r fix", "r");
    press_as_told(terminal, "2  Take steps 1 to 8 at once", "2");
    press_as_told(terminal, "Enter apply all", "Enter");
    expect_the_table(terminal);
    press_as_told(terminal, "4 to parse an input", "4");
    press_as_told(terminal, "i input", "i");
    press_as_told(terminal, "Ctrl-O file", "Ctrl-O");
    terminal_type(terminal, "count");
    press_as_told(terminal, "▸ countdown.txt", "Enter");
    press_as_told(terminal, "n/p step", "n n n n n n n");
    expect_the_seventh_step(terminal);
    press_as_told(terminal, "End finish", "End");
    terminal_expect(terminal, "Accepted after 121 steps.");
    press_as_told(terminal, "v: Tree", "v");
    expect_the_tree(terminal);
    press_as_told(terminal, "↑/↓ node", "Down");
    press_as_told(terminal, "f fold", "f");
    terminal_expect_gone(terminal, "Repetition");
    terminal_close(terminal);
}

static void homework_is_done_by_mouse(void **state) {
    Terminal *terminal = start_beside_the_files(*state);
    click_on(terminal, "Open a file");
    click_on(terminal, "tasks.bnf");
    expect_the_first_problem(terminal);
    click_on(terminal, "rules of Selection share");
    terminal_expect(terminal, "Problem 6 of 7");
    click_on(terminal, "▼ Fix.");
    terminal_expect(terminal, "+ Selection' → fi | else Command fi");
    click_on(terminal, "r fix");
    click_on(terminal, "Take steps 1 to 8 at once");
    click_on(terminal, "apply all");
    expect_the_table(terminal);
    click_on(terminal, "4 Trace");
    click_on(terminal, "i input");
    click_on(terminal, "Ctrl-O file");
    click_on(terminal, "countdown.txt");
    for (int step = 1; step <= 7; step++) {
        click_on(terminal, "n/p step");
        terminal_expect(terminal, string_format(*state, "step %d of 121", step));
    }
    expect_the_seventh_step(terminal);
    click_on(terminal, "End finish");
    terminal_expect(terminal, "Accepted after 121 steps.");
    click_on(terminal, "Tree");
    expect_the_tree(terminal);
    click_on(terminal, "Body");
    terminal_expect_gone(terminal, "Repetition");
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(homework_is_done_by_keys),
        FOLDER_TEST(homework_is_done_by_mouse),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
