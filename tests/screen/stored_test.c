/* What released versions stored still opens whole. The files in tests/stored are as each version
 * wrote them, except that the recovery copy's path has been cut to the file's name. */
#include "support/command.h"
#include "support/folder.h"
#include "support/terminal.h"

#define STORED LLSCOPE_SOURCE_DIR "/tests/stored/0.1.0/"

static void the_settings_are_obeyed_and_kept(void **state) {
    const char *script = "mkdir -p .config/llscope && cp '" STORED "settings' .config/llscope";
    assert_int_equal(run_script(*state, script).status, 0);
    put_file("g.bnf", "S -> ( S ) | ε\n");
    Terminal *stored = TERMINAL(*state, .arguments = {"g.bnf"}, .home = test_folder(*state));
    Terminal *asked = TERMINAL(
        *state,
        .arguments = {"g.bnf", "--theme=dark", "--stack-top=right", "--numbers", "--empty=lambda"},
        .home = test_folder(*state), .environment = {"HOME"});
    terminal_expect(stored, "( S ) | λ");
    terminal_expect(asked, "could not be remembered");
    terminal_press(asked, "Ctrl-L");
    terminal_expect_gone(asked, "could not be remembered");
    assert_string_equal(terminal_screen(stored), terminal_screen(asked));
    const int background = terminal_cell(stored, terminal_find(stored, "λ")).background;
    assert_int_not_equal(background, COLOUR_DEFAULT);
    assert_int_equal(background, terminal_cell(asked, terminal_find(asked, "λ")).background);
    assert_string_equal(file_text(*state, ".config/llscope/settings"),
                        file_text(*state, STORED "settings"));
    terminal_close(stored);
    terminal_close(asked);
}

static void the_recovery_copy_is_restored_to_its_file(void **state) {
    const char *script = "mkdir -p .local/state/llscope/recovery && "
                         "cp '" STORED "recovery.bnf' .local/state/llscope/recovery";
    put_file("lição 100%.bnf", "# ação, 100%\r\nS -> कि S | b\r\n");
    assert_int_equal(run_script(*state, script).status, 0);
    Terminal *terminal = TERMINAL(*state, .home = test_folder(*state));
    terminal_expect(terminal, "Recover unsaved edits?");
    terminal_press(terminal, "1 Ctrl-S q");
    terminal_expect_exit(terminal, 0);
    assert_string_equal(file_text(*state, "lição 100%.bnf"),
                        "# ação, 100%\r\nS -> कि S | b | fim\r\n");
    terminal_close(terminal);
}

static void the_rewritten_grammar_keeps_its_symbols_and_patterns(void **state) {
    const char *path = STORED "rewritten.bnf";
    const CommandResult listing = LLSCOPE(*state, NULL, "grammar", path, "--format", "json");
    assert_contains(listing.out, "\"nonterminals\": [\"E\", \"E'\", \"T\"], "
                                 "\"terminals\": [\"+\", \"num\", \"|\", \"'E'\", \"ação\"]");
    assert_contains(listing.out, "\"number\": 7, \"lhs\": \"T\", \"rhs\": [\"ação\"]");
    assert_string_equal(listing.err, "");
    assert_int_equal(LLSCOPE(*state, NULL, "parse", path, "1 + |22 + E| + ação").status, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(the_settings_are_obeyed_and_kept),
        FOLDER_TEST(the_recovery_copy_is_restored_to_its_file),
        FOLDER_TEST(the_rewritten_grammar_keeps_its_symbols_and_patterns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
