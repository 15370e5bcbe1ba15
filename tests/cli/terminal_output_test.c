/* What batch commands do differently on a terminal. */
#include <string.h>

#include "support/command.h"
#include "support/terminal.h"
#include "support/test.h"

static const char *printed(Terminal *terminal) {
    terminal_expect_exit(terminal, 0);
    const char *bytes = terminal_bytes(terminal);
    terminal_close(terminal);
    return bytes;
}

static void colour_is_on_unless_it_is_turned_off(void **state) {
    assert_contains(printed(TERMINAL(*state, .arguments = {"examples"})), "\033[0;1mexpression");
    assert_null(
        strchr(printed(TERMINAL(*state, .arguments = {"examples"}, .environment = {"NO_COLOR=1"})),
               '\033'));
    assert_null(
        strchr(printed(TERMINAL(*state, .arguments = {"examples", "--color=never"})), '\033'));
}

static void text_is_wrapped_to_the_terminal(void **state) {
    const char *bytes =
        printed(TERMINAL(*state, .arguments = {"examples", "--color=never"}, .columns = 30));
    assert_contains(bytes, "Open one with");
    assert_null(strstr(bytes, "Open one with llscope --example NAME."));
}

static void a_locale_without_utf8_gets_ascii(void **state) {
    assert_contains(printed(TERMINAL(*state, .arguments = {"grammar", "-", "--color=never"},
                                     .piped_input = "S -> é S | ε", .locale = "C")),
                    "S -> eps");
}

static void a_grammar_for_a_pipe_is_made_safe_on_a_terminal(void **state) {
    const char *bytes = printed(TERMINAL(*state, .arguments = {"rewrite", "-", "--color=never"},
                                         .piped_input = "%token a /\033c/\nS ->\ta"));
    assert_contains(bytes, "\\x1Bc");
    assert_contains(bytes, "S ->\ta");
    assert_null(strchr(bytes, '\033'));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(colour_is_on_unless_it_is_turned_off),
        TEST(text_is_wrapped_to_the_terminal),
        TEST(a_locale_without_utf8_gets_ascii),
        TEST(a_grammar_for_a_pipe_is_made_safe_on_a_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
