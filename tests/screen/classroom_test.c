/* Reveal, practice and the remembered conventions, in the real program. */
#include "support/terminal.h"
#include "support/test.h"

static void press_often(Terminal *terminal, const char *key, size_t times) {
    for (size_t i = 0; i < times; i++) {
        terminal_press(terminal, key);
    }
}

static void answer(Terminal *terminal, const char *typed, const char *expected) {
    terminal_press(terminal, "Ctrl-U");
    terminal_type(terminal, typed);
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, expected);
}

static void a_whole_lecture_needs_only_the_page_keys(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression", "--reveal"});
    terminal_expect(terminal, "LL(1)?");
    assert_false(terminal_shows(terminal, "( id"));
    terminal_press(terminal, "PageDown");
    terminal_expect(terminal, "▸F   ( id               ?");
    press_often(terminal, "PageDown", 10);
    terminal_expect(terminal, "▸E   ·         ·         T E'");
    assert_true(terminal_shows(terminal, "│ E'  ?"));
    press_often(terminal, "PageDown", 8);
    terminal_expect(terminal, "✓ LL(1)");
    press_often(terminal, "PageDown", 18);
    terminal_expect(terminal, "step 17 of 17 · accepted");
    press_often(terminal, "PageUp", 19);
    terminal_expect(terminal, "LL(1)?");
    terminal_close(terminal);
}

static void the_remote_gets_past_conflicts_to_acceptance(void **state) {
    const char *const examples[] = {"expression-left-recursive", "backtracking", "palindromes"};
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        Terminal *terminal = TERMINAL(*state, .arguments = {"--example", examples[i]});
        press_often(terminal, "PageDown", 40);
        terminal_expect(terminal, "Accepted after");
        terminal_close(terminal);
    }
}

static void a_click_uncovers_one_cell(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression", "--reveal"});
    terminal_expect(terminal, "LL(1)?");
    terminal_click(terminal,
                   terminal_find_from(terminal, "?", terminal_find(terminal, "│ E'  ?         ?")));
    terminal_expect(terminal, "▸E'  + T E'    ?");
    terminal_close(terminal);
}

static void practice_hints_before_it_tells(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"-", "a"}, .piped_input = "S -> a S | ε\n");
    terminal_press(terminal, "P");
    answer(terminal, "b", "b is no terminal");
    answer(terminal, "a", "✗");
    assert_true(terminal_shows(terminal, "▸S  ?") && terminal_shows(terminal, "LL(1)?"));
    answer(terminal, "{a, eps}", "FOLLOW(S) =");
    answer(terminal, "$", "M[S, a] =");
    answer(terminal, "2", "✗");
    terminal_press(terminal, "Enter Enter");
    terminal_expect(terminal, "The answer: M[S, a] holds S → a S");
    answer(terminal, "2", "Is the grammar LL(1)?");
    answer(terminal, "y", "Move 1:");
    answer(terminal, "m", "the table decides");
    answer(terminal, "1", "Move 2:");
    answer(terminal, "m", "Move 3:");
    answer(terminal, "2", "Move 4:");
    answer(terminal, "a", "Right at the first try: 6 of 9.");
    terminal_close(terminal);
}

static void practice_shows_no_conflict_in_advance(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "dangling-else"});
    terminal_press(terminal, "3 v P");
    terminal_expect(terminal, "FIRST(");
    assert_false(terminal_shows(terminal, "onflict") || terminal_shows(terminal, "!"));
    terminal_close(terminal);
}

static void hidden_columns_are_no_wider_than_what_they_show(void **state) {
    Terminal *terminal =
        TERMINAL(*state, .arguments = {"-", "--reveal"},
                 .piped_input = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n");
    terminal_expect(terminal, "│ E  ?         ?         ?         ?         ?         ?");
    press_often(terminal, "PageDown", 8);
    terminal_expect(terminal, "! E + T | T");
    assert_false(terminal_shows(terminal, "▶"));
    terminal_close(terminal);
}

static void the_lecture_fits_in_portuguese(void **state) {
    Terminal *terminal =
        TERMINAL(*state, .arguments = {"--example", "expression", "--reveal", "--lang", "pt"});
    for (size_t step = 0; step < 37; step++) {
        terminal_press(terminal, "PageDown");
        terminal_settle(terminal);
        assert_false(terminal_shows(terminal, "…"));
    }
    terminal_expect(terminal, "passo 17 de 17");
    assert_true(terminal_shows(terminal, "Pilha") && terminal_shows(terminal, "Ação"));
    terminal_close(terminal);
}

static void conventions_are_remembered(void **state) {
    Terminal *first =
        TERMINAL(*state, .arguments = {"--example", "expression", "--empty", "lambda"});
    terminal_press(first, "t s #");
    terminal_expect(first, "rule numbers");
    Terminal *second =
        TERMINAL(*state, .arguments = {"--example", "expression"}, .home = terminal_home(first));
    terminal_expect(second, "rule numbers");
    assert_true(terminal_shows(second, "+ T E' | λ") && terminal_shows(second, " 1  $ E "));
    assert_int_equal(terminal_cell(second, (ScreenPlace){6, 5}).background, 231);
    terminal_close(second);
    terminal_close(first);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_whole_lecture_needs_only_the_page_keys),
        TEST(the_remote_gets_past_conflicts_to_acceptance),
        TEST(a_click_uncovers_one_cell),
        TEST(practice_hints_before_it_tells),
        TEST(practice_shows_no_conflict_in_advance),
        TEST(hidden_columns_are_no_wider_than_what_they_show),
        TEST(the_lecture_fits_in_portuguese),
        TEST(conventions_are_remembered),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
