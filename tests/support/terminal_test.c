/* The emulated terminal itself, tried on shell scripts whose behaviour is known. */
#include "support/terminal.h"

#include <signal.h>

#include "support/test.h"

#define SCRIPT(arena, script, ...)                                                                 \
    TERMINAL(arena, .program = "/bin/sh", .arguments = {"-c", script}, __VA_ARGS__)

static void cells_have_their_text_colours_and_attributes(void **state) {
    Terminal *terminal =
        SCRIPT(*state, "printf '\\n語\\033[1;7;31;48;5;200mε\\033[m x\\033[3b'", .rows = 3);
    terminal_expect_exit(terminal, 0);
    assert_string_equal(terminal_screen(terminal), "\n語ε xxxx\n\n");
    const ScreenPlace place = terminal_find(terminal, "ε");
    assert_int_equal(place.row, 1);
    assert_int_equal(place.column, 2);
    const ScreenCell cell = terminal_cell(terminal, place);
    assert_true(cell.bold && cell.reverse && !cell.underline);
    assert_int_equal(cell.foreground, 1);
    assert_int_equal(cell.background, 200);
    assert_int_equal(terminal_cell(terminal, (ScreenPlace){1, 4}).foreground, COLOUR_DEFAULT);
    terminal_close(terminal);
}

static void input_arrives_as_a_terminal_sends_it(void **state) {
    Terminal *terminal =
        SCRIPT(*state, "stty raw -echo; printf '\\033[?1000h\\033[?1006h\\033[?2004h>'; cat -v",
               .columns = 120);
    terminal_expect(terminal, ">");
    terminal_press(terminal, "n Space Ctrl-S Shift-Tab PageDown Enter");
    terminal_paste(terminal, "p");
    terminal_click(terminal, (ScreenPlace){1, 4});
    terminal_wheel(terminal, (ScreenPlace){0, 0}, 1);
    terminal_expect(terminal, ">n ^S^[[Z^[[6~^M^[[200~p^[[201~^[[<0;5;2M^[[<0;5;2m^[[<65;1;1M");
    terminal_close(terminal);
}

static void each_mode_left_on_is_noticed(void **state) {
    static const char *const scripts[] = {"stty raw",
                                          "printf '\\033[?1049h'",
                                          "printf '\\033[?25l'",
                                          "printf '\\033[?1000h'",
                                          "printf '\\033[?1h'",
                                          "printf '\\033[?2004h'"};
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        Terminal *terminal = SCRIPT(*state, scripts[i], .rows = 2);
        assert_int_equal(terminal_wait_for_exit(terminal), 0);
        assert_false(terminal_is_restored(terminal));
        terminal_close(terminal);
    }
}

static void a_program_can_be_suspended_resized_and_killed(void **state) {
    Terminal *terminal = SCRIPT(
        *state, "read -r word; echo $word; kill -TSTP 0; stty size </dev/tty; exec cat /dev/tty",
        .piped_input = "piped\n");
    terminal_expect_suspended(terminal);
    assert_string_equal(terminal_row(terminal, 0), "piped");
    terminal_resize(terminal, 1, 1);
    terminal_resize(terminal, 100, 30);
    terminal_resume(terminal);
    terminal_expect(terminal, "30 100");
    terminal_signal(terminal, SIGTERM);
    terminal_expect_exit(terminal, 128 + SIGTERM);
    terminal_close(terminal);
}

static void a_hang_up_ends_the_input(void **state) {
    Terminal *terminal =
        SCRIPT(*state, "echo $WORD; read -r line || exit 7", .environment = {"WORD=ready"});
    terminal_expect(terminal, "ready");
    terminal_hang_up(terminal);
    terminal_expect_exit(terminal, 7);
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(cells_have_their_text_colours_and_attributes),
        TEST(input_arrives_as_a_terminal_sends_it),
        TEST(each_mode_left_on_is_noticed),
        TEST(a_program_can_be_suspended_resized_and_killed),
        TEST(a_hang_up_ends_the_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
