/* Unsaved edits outlive the program, however it ends. */
#include "support/command.h"
#include "support/folder.h"
#include "support/terminal.h"

#include <poll.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

enum { LOOK_INTERVAL = 50, MOST_LOOKS = 600 };

#define OPEN(arena, ...) open_here(arena, (TerminalOptions){__VA_ARGS__})

static Terminal *open_here(Arena *arena, TerminalOptions options) {
    options.home = test_folder(arena);
    Terminal *terminal = terminal_open(arena, &options);
    terminal_expect(terminal, "help");
    return terminal;
}

static const char *copies(Arena *arena) {
    return run_script(arena, "cat .local/state/llscope/recovery/*").out;
}

static void expect_copy(Arena *arena, Terminal *terminal, const char *text) {
    for (size_t looks = 0; strstr(copies(arena), text) == NULL; looks++) {
        if (looks == MOST_LOOKS) {
            terminal_fail(terminal, "No recovery copy holds the edits.");
        }
        (void)poll(NULL, 0, LOOK_INTERVAL);
    }
}

static void kill_outright(Terminal *terminal) {
    terminal_signal(terminal, SIGKILL);
    terminal_wait_for_exit(terminal);
    terminal_close(terminal);
}

static Terminal *edit_until_copied(Arena *arena) {
    put_file("g.bnf", "S -> a\n");
    Terminal *terminal = OPEN(arena, .arguments = {"g.bnf"});
    terminal_press(terminal, "e End b Escape");
    expect_copy(arena, terminal, "\nS -> ab\n");
    return terminal;
}

static Terminal *restore(Arena *arena) {
    Terminal *terminal = OPEN(arena, .columns = 100);
    terminal_expect(terminal, "Recover unsaved edits?");
    terminal_press(terminal, "1");
    terminal_expect(terminal, "The edits are back");
    return terminal;
}

static void assert_nothing_is_offered(Arena *arena) {
    Terminal *terminal = OPEN(arena, .arguments = {"g.bnf"});
    assert_false(terminal_shows(terminal, "Recover"));
    terminal_close(terminal);
}

static void the_latest_edits_survive_being_killed_twice(void **state) {
    Terminal *terminal = edit_until_copied(*state);
    terminal_press(terminal, "e End c");
    expect_copy(*state, terminal, "\nS -> abc\n");
    kill_outright(terminal);
    kill_outright(restore(*state));
    terminal = restore(*state);
    terminal_press(terminal, "Ctrl-S");
    terminal_expect(terminal, "Saved g.bnf.");
    assert_string_equal(file_text(*state, "g.bnf"), "S -> abc\n");
    assert_string_equal(copies(*state), "");
    terminal_close(terminal);
}

static void the_copy_of_a_running_program_is_not_offered(void **state) {
    Terminal *terminal = edit_until_copied(*state);
    assert_nothing_is_offered(*state);
    kill_outright(terminal);
    terminal = restore(*state);
    assert_nothing_is_offered(*state);
    terminal_close(terminal);
}

static void a_copy_restored_elsewhere_is_not_deleted(void **state) {
    kill_outright(edit_until_copied(*state));
    Terminal *slower = OPEN(*state, .arguments = {"g.bnf"});
    terminal_expect(slower, "Recover unsaved edits?");
    Terminal *quicker = restore(*state);
    terminal_press(slower, "3 q");
    terminal_expect_exit(slower, 0);
    assert_contains(copies(*state), "S -> ab\n");
    terminal_close(slower);
    terminal_close(quicker);
}

static void saving_discarding_or_undoing_leaves_no_copy(void **state) {
    const char *const endings[] = {"q 1", "q 2", "u q"};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        Terminal *terminal = edit_until_copied(*state);
        terminal_press(terminal, endings[i]);
        terminal_expect_exit(terminal, 0);
        assert_string_equal(run_script(*state, "ls -A .local/state/llscope/recovery").out, "");
        terminal_close(terminal);
    }
}

static void insisting_on_quitting_leaves_the_copy(void **state) {
    Terminal *terminal = edit_until_copied(*state);
    terminal_press(terminal, "Ctrl-C Ctrl-C");
    terminal_expect_exit(terminal, 0);
    terminal_close(terminal);
    terminal_close(restore(*state));
}

static void suspending_writes_the_copy_first(void **state) {
    put_file("g.bnf", "S -> a\n");
    Terminal *terminal = OPEN(*state, .arguments = {"g.bnf"});
    terminal_press(terminal, "e End b Escape Ctrl-Z");
    terminal_expect_suspended(terminal);
    assert_contains(copies(*state), "\nS -> ab\n");
    terminal_close(terminal);
}

static void the_encoding_and_the_options_come_back(void **state) {
    for (int is_deleted = 0; is_deleted <= 1; is_deleted++) {
        put_file("g.bnf", "S -> \xD6\xD0 | nada\r\n");
        Terminal *terminal =
            OPEN(*state, .arguments = {"g.bnf", "--encoding=GBK", "--epsilon=nada"});
        terminal_press(terminal, "e End Space | Space 文");
        expect_copy(*state, terminal, "S -> 中 | nada | 文\n");
        kill_outright(terminal);
        assert_true(!is_deleted || unlink("g.bnf") == 0);
        terminal = restore(*state);
        terminal_expect(terminal, "中 | ε | 文");
        terminal_press(terminal, is_deleted ? "Ctrl-S Ctrl-U g . b n f Enter" : "Ctrl-S");
        terminal_expect(terminal, "Saved g.bnf.");
        assert_string_equal(file_text(*state, "g.bnf"), "S -> \xD6\xD0 | nada | \xCE\xC4\r\n");
        terminal_close(terminal);
    }
}

static void an_open_question_about_the_file_comes_back(void **state) {
    Terminal *terminal = edit_until_copied(*state);
    put_file("g.bnf", "S -> theirs\n");
    terminal_expect(terminal, "Changed on disk");
    terminal_press(terminal, "Escape e End c");
    expect_copy(*state, terminal, "\nS -> abc\n");
    kill_outright(terminal);
    terminal = restore(*state);
    terminal_press(terminal, "Ctrl-S");
    terminal_expect(terminal, "Overwrite?");
    terminal_close(terminal);
}

static void a_copy_that_cannot_be_written_is_reported(void **state) {
    put_file("g.bnf", "S -> a\n");
    put_file(".local", "");
    Terminal *terminal = OPEN(*state, .arguments = {"g.bnf"});
    terminal_press(terminal, "e End b");
    terminal_expect(terminal, "No recovery copy could be written: Not a directory.");
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(the_latest_edits_survive_being_killed_twice),
        FOLDER_TEST(the_copy_of_a_running_program_is_not_offered),
        FOLDER_TEST(a_copy_restored_elsewhere_is_not_deleted),
        FOLDER_TEST(saving_discarding_or_undoing_leaves_no_copy),
        FOLDER_TEST(insisting_on_quitting_leaves_the_copy),
        FOLDER_TEST(suspending_writes_the_copy_first),
        FOLDER_TEST(the_encoding_and_the_options_come_back),
        FOLDER_TEST(an_open_question_about_the_file_comes_back),
        FOLDER_TEST(a_copy_that_cannot_be_written_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
