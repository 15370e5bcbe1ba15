/* However the program stops, the terminal is as it was found. */
#include "support/terminal.h"
#include "support/test.h"

#include <signal.h>

enum { KILLED_BY = 128 };

static Terminal *open_expression(Arena *arena) {
    Terminal *terminal = TERMINAL(arena, .arguments = {"--example", "expression"});
    terminal_expect(terminal, "4 Trace");
    assert_false(terminal_is_restored(terminal));
    return terminal;
}

static void control_c_quits_even_while_typing(void **state) {
    Terminal *terminal = open_expression(*state);
    terminal_press(terminal, "i Ctrl-C");
    terminal_expect_exit(terminal, 0);
    terminal_close(terminal);
}

static void a_fatal_signal_restores_the_terminal(void **state) {
    const int signals[] = {SIGTERM, SIGINT, SIGHUP};
    for (size_t i = 0; i < COUNT_OF(signals); i++) {
        Terminal *terminal = open_expression(*state);
        terminal_signal(terminal, signals[i]);
        terminal_expect_exit(terminal, KILLED_BY + signals[i]);
        terminal_close(terminal);
    }
}

static void losing_the_terminal_ends_the_program(void **state) {
    Terminal *terminal = open_expression(*state);
    terminal_hang_up(terminal);
    assert_int_equal(terminal_wait_for_exit(terminal), KILLED_BY + SIGHUP);
    terminal_close(terminal);
}

static void suspending_gives_the_terminal_back_for_a_while(void **state) {
    Terminal *terminal = open_expression(*state);
    terminal_press(terminal, "Ctrl-Z");
    terminal_expect_suspended(terminal);
    assert_true(terminal_is_restored(terminal));
    terminal_resume(terminal);
    terminal_expect(terminal, "4 Trace");
    terminal_press(terminal, "PageDown");
    terminal_expect(terminal, "step 1 of 17");
    assert_true(terminal_modes(terminal).mouse);
    terminal_close(terminal);
}

static void a_lone_escape_byte_is_the_escape_key(void **state) {
    Terminal *terminal = open_expression(*state);
    terminal_press(terminal, "?");
    terminal_expect(terminal, "a nonterminal");
    terminal_type(terminal, "\033");
    terminal_expect(terminal, "4 Trace");
    terminal_type(terminal, "?\033n");
    terminal_expect(terminal, "step 1 of 17");
    terminal_close(terminal);
}

static void an_unusable_terminal_gets_a_message(void **state) {
    const char *const cases[][2] = {{"TERM=dumb", "cannot move its cursor"},
                                    {"TERM=no-such-terminal", "is unknown here"},
                                    {"TERM", "TERM is not set"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression"},
                                      .environment = {cases[i][0]}, .columns = 200);
        terminal_expect_exit(terminal, 2);
        assert_true(terminal_shows(terminal, cases[i][1]));
        terminal_close(terminal);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(control_c_quits_even_while_typing),
        TEST(a_fatal_signal_restores_the_terminal),
        TEST(losing_the_terminal_ends_the_program),
        TEST(suspending_gives_the_terminal_back_for_a_while),
        TEST(a_lone_escape_byte_is_the_escape_key),
        TEST(an_unusable_terminal_gets_a_message),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
