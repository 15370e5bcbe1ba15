/* Editing, rewriting and saving in the real program: nothing is lost. */
#include "support/folder.h"
#include "support/terminal.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "engine/base/string_builder.h"

static const char LIST[] = "# a list\nL -> L , x | x\n";

static Terminal *open_with(Arena *arena, const char *path, const char *variable) {
    char *here = realpath(".", NULL);
    const char *home = string_copy(arena, here);
    free(here);
    Terminal *terminal =
        TERMINAL(arena, .arguments = {path}, .environment = {variable}, .home = home);
    terminal_expect(terminal, "help");
    return terminal;
}

static Terminal *open_text(Arena *arena, const char *text) {
    put_file("g.bnf", text);
    return open_with(arena, "g.bnf", NULL);
}

static void the_panes_follow_each_keystroke(void **state) {
    Terminal *terminal = open_text(*state, "S -> a S\n");
    terminal_press(terminal, "e End Space | Space Ctrl-E");
    terminal_expect(terminal, "a ε");
    terminal_press(terminal, "Space | Space a");
    terminal_expect(terminal, "✗ ambiguous");
    terminal_press(terminal, "Enter");
    terminal_paste(terminal, "a B -> b");
    terminal_expect(terminal, "stale:");
    terminal_expect(terminal, "Line 2: error");
    terminal_press(terminal, "Ctrl-Z Ctrl-Z Ctrl-Z Ctrl-Z Ctrl-Z");
    terminal_expect(terminal, "✓ LL(1)");
    terminal_press(terminal, "Ctrl-R Ctrl-R Ctrl-R");
    terminal_expect(terminal, "✗ ambiguous");
    terminal_close(terminal);
}

static void a_grammar_can_be_pasted_into_the_gallery_and_saved(void **state) {
    Terminal *terminal = open_with(*state, NULL, NULL);
    terminal_paste(terminal, "E->TE'\nE'->+TE'|ε\nT->id");
    terminal_expect(terminal, "E' → + T E' | ε");
    terminal_press(terminal, "=");
    terminal_expect(terminal, "still as it was opened");
    terminal_press(terminal, "q 1");
    terminal_expect(terminal, "Save as: grammar.bnf");
    terminal_press(terminal, "Enter");
    terminal_expect_exit(terminal, 0);
    assert_string_equal(file_text(*state, "grammar.bnf"), "E->TE'\nE'->+TE'|ε\nT->id");
    terminal_close(terminal);
}

static void saving_keeps_the_files_ways(void **state) {
    put_file("real.bnf", "# a\xE7\xE3o\r\nS -> a\r\n");
    assert_int_equal(chmod("real.bnf", 0640), 0);
    assert_int_equal(symlink("real.bnf", "link.bnf"), 0);
    Terminal *terminal = open_with(*state, "link.bnf", NULL);
    terminal_press(terminal, "e Down End Space b Ctrl-S");
    terminal_expect(terminal, "Saved link.bnf.");
    assert_string_equal(file_text(*state, "real.bnf"), "# a\xE7\xE3o\r\nS -> a b\r\n");
    terminal_press(terminal, "| Ctrl-E Ctrl-S");
    terminal_expect(terminal, "in UTF-8");
    assert_string_equal(file_text(*state, "real.bnf"), "# ação\r\nS -> a b|ε\r\n");
    struct stat status;
    assert_true(lstat("link.bnf", &status) == 0 && S_ISLNK(status.st_mode));
    assert_true(stat("real.bnf", &status) == 0 && (status.st_mode & 0777) == 0640);
    terminal_close(terminal);
}

static void a_failed_write_says_why_and_keeps_the_text(void **state) {
    Terminal *terminal = open_text(*state, LIST);
    terminal_press(terminal, "e x");
    terminal_expect(terminal, "x# a list");
    assert_true(unlink("g.bnf") == 0 && mkdir("g.bnf", 0700) == 0);
    terminal_press(terminal, "Ctrl-S");
    terminal_expect(terminal, "Could not write g.bnf: Is a directory");
    terminal_press(terminal, "2 Enter");
    terminal_expect(terminal, "Saved g.bnf2.");
    assert_string_equal(file_text(*state, "g.bnf2"), "x# a list\nL -> L , x | x\n");
    terminal_close(terminal);
}

static void replace_by_renaming(const char *text) {
    put_file("new.tmp", text);
    assert_int_equal(rename("new.tmp", "g.bnf"), 0);
}

static void a_file_changed_on_disk_reloads_unless_there_are_edits(void **state) {
    Terminal *terminal = open_text(*state, LIST);
    replace_by_renaming("S -> one\n");
    terminal_expect(terminal, "S → one");
    terminal_press(terminal, "e End s Escape");
    terminal_expect(terminal, "S → ones");
    replace_by_renaming("S -> two\n");
    terminal_expect(terminal, "Changed on disk");
    terminal_press(terminal, "2");
    terminal_expect(terminal, "S → two");
    terminal_press(terminal, "u");
    terminal_expect(terminal, "S → ones");
    terminal_close(terminal);
}

static void an_unanswered_change_on_disk_is_asked_about_again(void **state) {
    Terminal *terminal = open_text(*state, "S -> one\n");
    terminal_press(terminal, "e End s Escape");
    terminal_expect(terminal, "S → ones");
    replace_by_renaming("S -> two\n");
    terminal_expect(terminal, "Changed on disk");
    terminal_press(terminal, "Escape Ctrl-S");
    terminal_expect(terminal, "Overwrite?");
    assert_string_equal(file_text(*state, "g.bnf"), "S -> two\n");
    terminal_close(terminal);
}

static void an_unreadable_change_on_disk_is_not_overwritten_unasked(void **state) {
    const char *damaged = "S -> ação \xFF\n";
    Terminal *terminal = open_text(*state, "S -> one\n");
    replace_by_renaming(damaged);
    terminal_expect(terminal, "✗ g.bnf:");
    terminal_press(terminal, "Ctrl-S");
    terminal_expect(terminal, "Overwrite?");
    assert_string_equal(file_text(*state, "g.bnf"), damaged);
    terminal_close(terminal);
}

static void a_deleted_file_counts_as_unsaved(void **state) {
    Terminal *terminal = open_text(*state, LIST);
    assert_int_equal(unlink("g.bnf"), 0);
    terminal_press(terminal, "q 1");
    terminal_expect_exit(terminal, 0);
    assert_string_equal(file_text(*state, "g.bnf"), LIST);
    terminal_close(terminal);
}

static void pasted_input_leaves_the_grammar_alone(void **state) {
    Terminal *terminal = open_text(*state, "S -> id = num | id '->' id\n");
    terminal_paste(terminal, "a -> b");
    terminal_expect(terminal, "id:a -> id:b $");
    terminal_paste(terminal, "x = 1");
    terminal_expect(terminal, "id:x = num:1 $");
    terminal_paste(terminal, "T = 'a' T | 'b'");
    terminal_expect(terminal, "T → a T | b");
    terminal_close(terminal);
}

static void a_change_on_disk_waits_until_typing_ends(void **state) {
    Terminal *terminal = open_text(*state, "S -> one\n");
    terminal_press(terminal, "e End s");
    terminal_expect(terminal, "S -> ones");
    replace_by_renaming("S -> two\n");
    terminal_expect(terminal, "has changed on disk");
    terminal_press(terminal, "2 Escape");
    terminal_expect(terminal, "Changed on disk");
    terminal_press(terminal, "1 S 2 Enter");
    terminal_expect(terminal, "Saved g.bnf2.");
    assert_string_equal(file_text(*state, "g.bnf2"), "S -> ones2\n");
    terminal_close(terminal);
}

static void recovered_edits_do_not_replace_newer_work_unasked(void **state) {
    Terminal *terminal = open_text(*state, "S -> a\n");
    terminal_press(terminal, "e End b");
    terminal_expect(terminal, "S -> ab");
    terminal_signal(terminal, SIGTERM);
    terminal_wait_for_exit(terminal);
    terminal_close(terminal);

    terminal = open_with(*state, NULL, NULL);
    terminal_expect(terminal, "Recover unsaved edits?");
    put_file("g.bnf", "S -> newer\n");
    terminal_press(terminal, "1 Ctrl-S");
    terminal_expect(terminal, "Overwrite?");
    terminal_close(terminal);
}

static void a_text_that_never_read_can_be_returned_to(void **state) {
    Terminal *terminal = open_with(*state, NULL, NULL);
    terminal_press(terminal, "Ctrl-N x y z Escape");
    terminal_expect(terminal, "[ New grammar ]");
    terminal_press(terminal, "Escape");
    terminal_expect(terminal, "xyz");
    terminal_close(terminal);
}

static void a_pipe_is_refused_as_input(void **state) {
    assert_int_equal(mkfifo("pipe", 0600), 0);
    Terminal *terminal = open_text(*state, LIST);
    terminal_press(terminal, "i Ctrl-O p i p e Enter");
    terminal_expect(terminal, "is not an ordinary file");
    terminal_close(terminal);
}

static void quitting_asks_about_unsaved_edits(void **state) {
    Terminal *terminal = open_text(*state, LIST);
    terminal_press(terminal, "e Enter Escape q");
    terminal_expect(terminal, "Unsaved changes");
    terminal_press(terminal, "Escape o Enter");
    terminal_expect(terminal, "Unsaved changes");
    terminal_press(terminal, "3 q 2");
    terminal_expect_exit(terminal, 0);
    assert_string_equal(file_text(*state, "g.bnf"), LIST);
    terminal_close(terminal);
}

static void edits_survive_a_hang_up(void **state) {
    Terminal *terminal = open_text(*state, "S -> a\n");
    terminal_press(terminal, "e End b");
    terminal_expect(terminal, "S -> ab");
    terminal_hang_up(terminal);
    terminal_wait_for_exit(terminal);
    terminal_close(terminal);

    terminal = open_with(*state, NULL, NULL);
    terminal_expect(terminal, "Recover unsaved edits?");
    terminal_press(terminal, "Enter Ctrl-S q");
    terminal_expect_exit(terminal, 0);
    assert_string_equal(file_text(*state, "g.bnf"), "S -> ab\n");
    terminal_close(terminal);

    terminal = open_with(*state, "g.bnf", NULL);
    assert_false(terminal_shows(terminal, "Recover"));
    terminal_close(terminal);
}

static void the_outside_editor_gets_the_name_as_text(void **state) {
    const char *path = "-a $(touch oops) 'b.bnf";
    put_file(path, "S -> old\n");
    Terminal *terminal =
        open_with(*state, string_format(*state, "./%s", path), "VISUAL=sed -i s/old/new/");
    terminal_press(terminal, "E Enter");
    terminal_expect(terminal, "S → new");
    assert_int_not_equal(access("oops", F_OK), 0);
    terminal_close(terminal);
}

static void a_rewrite_is_previewed_and_keeps_comments(void **state) {
    Terminal *terminal = open_text(*state, LIST);
    terminal_press(terminal, "c r Enter");
    terminal_expect(terminal, "α = , x");
    assert_true(terminal_shows(terminal, "Conflicts: 1 → 0"));
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, "✓ LL(1)");
    terminal_press(terminal, "=");
    terminal_expect(terminal, "No difference found");
    terminal_press(terminal, "u");
    terminal_expect(terminal, "✗ 1 conflict");
    terminal_press(terminal, "A Enter Ctrl-S");
    terminal_expect(terminal, "Saved");
    assert_string_equal(file_text(*state, "g.bnf"), "# a list\nL  -> x L'\nL' -> , x L' | ε\n");
    terminal_close(terminal);
}

static void the_recommended_route_is_followed_step_by_step(void **state) {
    Terminal *terminal = open_text(*state, "E -> E + E | E * E | id\n");
    terminal_expect(terminal, "ambiguous");
    terminal_press(terminal, "r");
    terminal_expect(terminal, "step 1 of 3, ends at LL(1)");
    assert_false(terminal_shows(terminal, "conflicts 1 → 2"));
    terminal_press(terminal, "Enter Enter r");
    terminal_expect(terminal, "step 2 of 3, ends at LL(1)");
    terminal_press(terminal, "Enter Enter");
    terminal_expect(terminal, "Step 2 of 3 done.");
    terminal_press(terminal, "u r");
    terminal_expect(terminal, "step 2 of 3, ends at LL(1)");
    terminal_press(terminal, "2 Enter");
    terminal_expect(terminal, "Press u to undo");
    terminal_press(terminal, "r");
    terminal_expect(terminal, "The grammar is LL(1) already");
    terminal_close(terminal);
}

static void the_route_begins_with_the_selected_conflict(void **state) {
    Terminal *terminal = open_text(*state, "S -> S x | A\nA -> a | a b\n");
    terminal_press(terminal, "c c Enter");
    terminal_expect(terminal, "Left-factor A: press r.");
    terminal_press(terminal, "r Enter");
    terminal_expect(terminal, "Step 1 of 2: Left-factor A");
    terminal_close(terminal);
}

static void no_rewrite_is_recommended_for_the_dangling_else(void **state) {
    Terminal *terminal = open_text(*state, "S -> if S | if S else S | go\n");
    terminal_press(terminal, "r");
    terminal_expect(terminal, "None of llscope's rewrites helps here.");
    assert_false(terminal_shows(terminal, "Left-factor"));
    terminal_press(terminal, "2");
    terminal_expect(terminal, "Left-factor");
    terminal_close(terminal);
}

static void an_imported_file_is_not_overwritten_in_another_notation(void **state) {
    const char *yacc = "%%\nl : l 'x' | 'x' ;\n";
    put_file("g.y", yacc);
    Terminal *terminal = open_with(*state, "g.y", NULL);
    terminal_press(terminal, "A Enter Ctrl-S");
    terminal_expect(terminal, "/g.bnf");
    terminal_press(terminal, "Ctrl-U g . y Enter");
    terminal_settle(terminal);
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, "Saved g.bnf.");
    assert_string_equal(file_text(*state, "g.y"), yacc);
    terminal_close(terminal);
}

static void exporting_asks_before_overwriting(void **state) {
    put_file("g-table.csv", "mine");
    Terminal *terminal = open_text(*state, "S -> a\n");
    terminal_press(terminal, "3 x Enter 4 Enter");
    terminal_expect(terminal, "g-table.csv already exists");
    assert_string_equal(file_text(*state, "g-table.csv"), "mine");
    terminal_press(terminal, "2");
    terminal_expect(terminal, "Wrote");
    assert_string_not_equal(file_text(*state, "g-table.csv"), "mine");
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(the_panes_follow_each_keystroke),
        FOLDER_TEST(a_grammar_can_be_pasted_into_the_gallery_and_saved),
        FOLDER_TEST(saving_keeps_the_files_ways),
        FOLDER_TEST(a_failed_write_says_why_and_keeps_the_text),
        FOLDER_TEST(a_file_changed_on_disk_reloads_unless_there_are_edits),
        FOLDER_TEST(an_unanswered_change_on_disk_is_asked_about_again),
        FOLDER_TEST(an_unreadable_change_on_disk_is_not_overwritten_unasked),
        FOLDER_TEST(a_deleted_file_counts_as_unsaved),
        FOLDER_TEST(pasted_input_leaves_the_grammar_alone),
        FOLDER_TEST(a_change_on_disk_waits_until_typing_ends),
        FOLDER_TEST(recovered_edits_do_not_replace_newer_work_unasked),
        FOLDER_TEST(a_text_that_never_read_can_be_returned_to),
        FOLDER_TEST(a_pipe_is_refused_as_input),
        FOLDER_TEST(quitting_asks_about_unsaved_edits),
        FOLDER_TEST(edits_survive_a_hang_up),
        FOLDER_TEST(the_outside_editor_gets_the_name_as_text),
        FOLDER_TEST(a_rewrite_is_previewed_and_keeps_comments),
        FOLDER_TEST(the_recommended_route_is_followed_step_by_step),
        FOLDER_TEST(the_route_begins_with_the_selected_conflict),
        FOLDER_TEST(no_rewrite_is_recommended_for_the_dangling_else),
        FOLDER_TEST(an_imported_file_is_not_overwritten_in_another_notation),
        FOLDER_TEST(exporting_asks_before_overwriting),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
