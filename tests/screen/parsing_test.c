/* Parses playing out on the real program's screen. */
#include "support/terminal.h"
#include "support/test.h"

static void a_parse_plays_to_its_end(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression"});
    terminal_press(terminal, "+ + + Space");
    terminal_expect(terminal, "step 17 of 17 · accepted");
    terminal_close(terminal);
}

static void a_right_side_is_pushed_last_symbol_first(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression"});
    terminal_press(terminal, "- - n");
    terminal_expect_gone(terminal, "│ E    │");
    terminal_expect(terminal, "│ E'   │◂");
    terminal_expect(terminal, "│ T    │◂");
    terminal_close(terminal);
}

static void stepping_back_restores_the_screen(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression"});
    terminal_press(terminal, "n n n n n n n p");
    terminal_expect(terminal, "step 6 of 17");
    terminal_settle(terminal);
    const char *before = terminal_screen(terminal);
    terminal_press(terminal, "PageDown PageDown PageDown PageUp PageUp PageUp");
    terminal_settle(terminal);
    assert_string_equal(terminal_screen(terminal), before);
    terminal_close(terminal);
}

static void an_error_says_what_was_found_and_expected(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression"});
    terminal_press(terminal, "i Ctrl-U");
    terminal_type(terminal, "x+*2");
    terminal_press(terminal, "Backspace y Enter End");
    terminal_expect(terminal, "column 3: found * but expected ( or id");
    terminal_press(terminal, "y End");
    terminal_expect(terminal, "synch");
    terminal_expect(terminal, "end, with errors");
    terminal_close(terminal);
}

static void the_input_line_offers_sentences(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "counted"});
    terminal_press(terminal, "i Tab Tab Enter End");
    terminal_expect(terminal, "step 5 of 5 · accepted");
    terminal_close(terminal);
}

static void the_user_settles_a_conflict_and_can_think_again(void **state) {
    Terminal *terminal =
        TERMINAL(*state, .arguments = {"--example", "backtracking", "--parser", "table"});
    terminal_press(terminal, "End");
    terminal_expect(terminal, "Which rule for M[A, a]?");
    terminal_press(terminal, "1 End");
    terminal_expect(terminal, "found d but expected b");
    terminal_press(terminal, "Home End 2 End");
    terminal_expect(terminal, "accepted");
    terminal_close(terminal);
}

static void backtracking_shrinks_the_tree(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "backtracking"});
    terminal_press(terminal, "n n n n n");
    terminal_expect(terminal, "mismatch: b ≠ d");
    assert_true(terminal_shows(terminal, "a  b"));
    terminal_press(terminal, "n");
    terminal_expect_gone(terminal, "a  b");
    terminal_press(terminal, "End");
    terminal_expect(terminal, "10 steps and 1 undone choice");
    terminal_close(terminal);
}

static void two_trees_stand_side_by_side(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression-ambiguous"});
    terminal_press(terminal, "T");
    terminal_expect(terminal, "The derivations part at step 2");
    assert_true(terminal_shows(terminal, "id:x  -  num:2                         num:2  *   id:y"));
    terminal_close(terminal);
}

static void an_ambiguous_sentence_is_offered_when_the_input_has_one_tree(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"-", "a"},
                                  .piped_input = "S -> if c then S X | a\nX -> else S | ε\n");
    terminal_press(terminal, "T");
    terminal_expect(terminal, "The grammar is ambiguous");
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, "1 and 2 of 2 parse trees");
    terminal_press(terminal, "Escape");
    terminal_expect(terminal, "if c then if c then a else a $");
    terminal_close(terminal);
}

static void typing_replaces_the_sample_and_is_judged_at_once(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression"});
    terminal_press(terminal, "i");
    terminal_type(terminal, "x+");
    terminal_expect(terminal, "✗ rejected: it ends too soon");
    terminal_type(terminal, "*");
    terminal_expect(terminal, "✗ rejected at column 3");
    terminal_press(terminal, "Backspace y");
    terminal_expect(terminal, "✓ accepted");
    terminal_press(terminal, "Enter i");
    terminal_type(terminal, "*z");
    terminal_expect(terminal, "Tokens: id + id * id $");
    terminal_close(terminal);
}

static void the_stack_shows_what_the_caption_says_was_popped_and_pushed(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression"});
    terminal_press(terminal, "n");
    terminal_expect(terminal, "popped E and pushed T E'");
    terminal_expect(terminal, "+│ T    │◂");
    assert_true(terminal_shows(terminal, "−  E "));
    terminal_close(terminal);
}

static void keys_fold_and_unfold_a_node(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression", "a*b+c"});
    terminal_press(terminal, "4 v z End Down Down f");
    terminal_expect(terminal, "T covers “a * b”.");
    terminal_expect_gone(terminal, "id:b  ");
    assert_true(terminal_shows(terminal, "▲"));
    terminal_press(terminal, "Enter");
    terminal_expect_gone(terminal, "▲");
    terminal_close(terminal);
}

static void clicks_fold_a_node_and_edit_the_input(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression", "a*b+c"});
    terminal_press(terminal, "4 v v z End");
    terminal_expect(terminal, "└─ E'");
    terminal_click(terminal, terminal_find_from(terminal, "T", terminal_find(terminal, "├─ T")));
    terminal_expect(terminal, "T ▸ a * b");
    terminal_click(terminal, terminal_find(terminal, "id:a * id:b"));
    terminal_expect(terminal, "the input · ✓ accepted");
    terminal_close(terminal);
}

static void the_code_view_shows_the_calls(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression"});
    terminal_press(terminal, "V n n n n n n n n n");
    terminal_expect(terminal, "main › E › E' › T › F");
    assert_true(terminal_shows(terminal, "▸    case TOKEN_ID:"));
    terminal_close(terminal);
}

static void a_long_search_shows_progress_and_is_cancelled(void **state) {
    Terminal *terminal =
        TERMINAL(*state,
                 .arguments = {"-", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaac", "--work",
                               "900000000000"},
                 .piped_input = "S -> a S | a S b | a | c c\n");
    terminal_press(terminal, "m 2");
    terminal_expect(terminal, "Searching");
    terminal_press(terminal, "Escape");
    terminal_expect(terminal, "Backtracking");
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_parse_plays_to_its_end),
        TEST(a_right_side_is_pushed_last_symbol_first),
        TEST(stepping_back_restores_the_screen),
        TEST(an_error_says_what_was_found_and_expected),
        TEST(the_input_line_offers_sentences),
        TEST(the_user_settles_a_conflict_and_can_think_again),
        TEST(backtracking_shrinks_the_tree),
        TEST(two_trees_stand_side_by_side),
        TEST(an_ambiguous_sentence_is_offered_when_the_input_has_one_tree),
        TEST(typing_replaces_the_sample_and_is_judged_at_once),
        TEST(the_stack_shows_what_the_caption_says_was_popped_and_pushed),
        TEST(keys_fold_and_unfold_a_node),
        TEST(clicks_fold_a_node_and_edit_the_input),
        TEST(the_code_view_shows_the_calls),
        TEST(a_long_search_shows_progress_and_is_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
