/* The same key gives the same answer under every method, and the screen says whose it is. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "engine/methods/methods.h"
#include "support/folder.h"
#include "support/terminal.h"
#include "support/test.h"

static const char EXPRESSION[] = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n";
static const char AMBIGUOUS[] = "E -> E + E | id\n";

static Terminal *open_with(Arena *arena, const char *method, const char *grammar) {
    Terminal *terminal = TERMINAL(arena, .arguments = {"--method", method, "-", "id"},
                                  .piped_input = grammar, .columns = 140, .rows = 40);
    terminal_expect(terminal, "1 Grammar");
    return terminal;
}

static void an_unambiguous_grammar_is_known_under_every_method(void **state) {
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        Terminal *terminal = open_with(*state, METHODS[i]->name, EXPRESSION);
        terminal_press(terminal, "T");
        terminal_expect(terminal, "so no input has two");
        terminal_close(terminal);
    }
}

static void two_trees_are_found_under_every_method(void **state) {
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        Terminal *terminal = open_with(*state, METHODS[i]->name, AMBIGUOUS);
        terminal_press(terminal, "T");
        terminal_expect(terminal, "But “id + id + id” has");
        terminal_press(terminal, "Enter");
        terminal_expect(terminal, "1 and 2 of 2 parse trees");
        terminal_close(terminal);
    }
}

static void two_trees_show_no_table_of_another_method(void **state) {
    Terminal *terminal = open_with(*state, "lalr1", AMBIGUOUS);
    terminal_press(terminal, "T Enter");
    terminal_expect(terminal, "1 and 2 of 2 parse trees");
    assert_true(terminal_shows(terminal, "✗ ambiguous"));
    assert_false(terminal_shows(terminal, "FOLLOW") || terminal_shows(terminal, "LL(1)"));
    terminal_press(terminal, "Escape");
    terminal_expect(terminal, "LALR(1) ✗ 1 conflict");
    terminal_close(terminal);
}

static void a_method_without_a_table_says_whose_the_conflicts_are(void **state) {
    Terminal *terminal = open_with(*state, "earley", EXPRESSION);
    terminal_expect(terminal, "LL(1) ✗ 4 conflicts");
    assert_false(terminal_shows(terminal, "Not LL(1)"));
    terminal_press(terminal, "y");
    terminal_expect(terminal, "The method is now LL(1). Recovery is on.");
    terminal_close(terminal);
}

static void the_conflict_key_says_that_there_are_none(void **state) {
    const char *const methods[] = {"slr1", "operator", "cyk"};
    for (size_t i = 0; i < COUNT_OF(methods); i++) {
        Terminal *terminal = open_with(*state, methods[i], EXPRESSION);
        terminal_press(terminal, "c");
        terminal_expect(terminal, "There are no conflicts");
        terminal_close(terminal);
    }
}

static void a_tab_has_the_name_of_the_view_that_is_shown(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "homework"});
    terminal_expect(terminal, "│ 3 Conflicts │");
    terminal_press(terminal, "n");
    terminal_expect(terminal, "│ 3 Table │");
    terminal_close(terminal);
}

static void a_dot_has_one_meaning_in_the_help(void **state) {
    Terminal *terminal = open_with(*state, "cyk", EXPRESSION);
    terminal_press(terminal, "?");
    terminal_expect(terminal, "a cell that is not filled yet");
    assert_false(terminal_shows(terminal, "a syntax error"));
    terminal_close(terminal);
}

static void a_tree_with_no_leaf_yet_says_so(void **state) {
    Terminal *terminal = open_with(*state, "slr1", EXPRESSION);
    terminal_expect(terminal, "The tree grows from its leaves");
    terminal_close(terminal);
}

static void the_exported_sets_are_those_on_the_screen(void **state) {
    put_file("g.bnf", EXPRESSION);
    char here[PATH_MAX];
    assert_non_null(realpath(".", here));
    Terminal *terminal =
        TERMINAL(*state, .arguments = {"--method", "operator", "g.bnf"}, .home = here);
    terminal_expect(terminal, "LEADING");
    terminal_press(terminal, "2 x Enter 4 Enter");
    terminal_expect(terminal, "Wrote");
    assert_non_null(strstr(file_text(*state, "g-sets.csv"), "Nonterminal,LEADING,TRAILING\n"));
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(an_unambiguous_grammar_is_known_under_every_method),
        TEST(two_trees_are_found_under_every_method),
        TEST(two_trees_show_no_table_of_another_method),
        TEST(a_method_without_a_table_says_whose_the_conflicts_are),
        TEST(the_conflict_key_says_that_there_are_none),
        TEST(a_tab_has_the_name_of_the_view_that_is_shown),
        TEST(a_dot_has_one_meaning_in_the_help),
        TEST(a_tree_with_no_leaf_yet_says_so),
        FOLDER_TEST(the_exported_sets_are_those_on_the_screen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
