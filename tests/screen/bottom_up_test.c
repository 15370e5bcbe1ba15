/* The LR methods in the real program: the table, the State view, the stack and the conflicts. */
#include "support/terminal.h"
#include "support/test.h"

static const char EXPRESSION[] = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n";
static const char ASSIGNMENT[] = "S -> L = R | R\nL -> * R | id\nR -> L\n";
static const char OPERATORS[] = "%token N\n%left '+'\n%left '*'\n%%\ne: e '+' e | e '*' e | N;\n";

static Terminal *open_with(Arena *arena, const char *method, const char *grammar,
                           const char *input) {
    Terminal *terminal =
        TERMINAL(arena, .arguments = {"--method", method, "-", input}, .piped_input = grammar);
    terminal_expect(terminal, "2 State");
    return terminal;
}

static ScreenCell cell_at(const Terminal *terminal, const char *text) {
    return terminal_cell(terminal, terminal_find(terminal, text));
}

static bool is_lit(const Terminal *terminal, const char *text) {
    return cell_at(terminal, text).background != COLOUR_DEFAULT;
}

static void the_classic_table_is_whole_on_the_least_screen(void **state) {
    Terminal *terminal = open_with(*state, "slr1", EXPRESSION, "id");
    const char *const expected[] = {"✓ SLR(1)",
                                    "0    E' → E",
                                    "+   *   (   )    id  $   │E  T  F",
                                    " 0  ·   ·   s4  ·    s5  ·   │1  2  3",
                                    "11  r5  r5  ·   r5   ·   r5  │·  ·  ·",
                                    "F → • id     → 5",
                                    "┬ Stack"};
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        terminal_expect(terminal, expected[i]);
    }
    const char *const kinds[] = {"s4", "r2", "10 │"};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        assert_int_not_equal(cell_at(terminal, kinds[i]).foreground,
                             cell_at(terminal, kinds[(i + 1) % COUNT_OF(kinds)]).foreground);
    }
    terminal_press(terminal, "1 Home");
    terminal_expect(terminal, "Rule 0, E' → E, is added");
    assert_true(is_lit(terminal, "acc"));
    terminal_close(terminal);
}

static void a_cell_lights_its_item_its_rule_and_follow(void **state) {
    Terminal *terminal = open_with(*state, "slr1", EXPRESSION, "id");
    terminal_press(terminal, "3 Down Down");
    terminal_expect(terminal, "ACTION[2, +] is r2");
    assert_true(is_lit(terminal, "E → T •") && !is_lit(terminal, "T → T • * F"));
    assert_true(is_lit(terminal, "+ ) $") && !is_lit(terminal, ") $ "));
    assert_true(is_lit(terminal, "T    │"));
    terminal_press(terminal, "Right");
    terminal_expect(terminal, "ACTION[2, *] is s7");
    assert_true(!is_lit(terminal, "E → T •") && is_lit(terminal, "T → T • * F"));
    terminal_close(terminal);
}

static void transitions_are_followed_both_ways_and_escape_goes_back(void **state) {
    Terminal *terminal = open_with(*state, "lr0", EXPRESSION, "id");
    terminal_press(terminal, "2 Down Right Enter");
    terminal_expect(terminal, "1 of 12");
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, "6 of 12");
    terminal_click(terminal, terminal_find(terminal, "→ 9"));
    terminal_expect(terminal, "by T from 6");
    terminal_press(terminal, "Home Enter");
    terminal_expect(terminal, "by + from 1 8");
    terminal_press(terminal, "Escape");
    terminal_expect(terminal, "9 of 12");
    terminal_press(terminal, "Escape Escape Escape");
    terminal_expect(terminal, "─ 0 of 12");
    terminal_close(terminal);
}

static void a_lookahead_says_where_it_comes_from(void **state) {
    Terminal *terminal = open_with(*state, "lalr1", EXPRESSION, "id");
    terminal_press(terminal, "/ 6 Enter");
    terminal_expect(terminal, "F → • id   │+ * ) $ →5");
    terminal_press(terminal, "Right Right");
    terminal_expect(terminal, ") can follow E here.");
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, "Why does E → E + • T have the lookahead ) in state 6?");
    terminal_close(terminal);
}

static void a_reduction_lights_the_handle_and_then_looks_up_the_goto(void **state) {
    Terminal *terminal = open_with(*state, "slr1", EXPRESSION, "id * id");
    terminal_press(terminal, "- - n n n n n n n");
    terminal_expect(terminal, "│ T   ? │");
    terminal_expect(terminal, "│ T   2 │");
    assert_true(terminal_shows(terminal, "GOTO[0, T] gave state 2"));
    assert_true(terminal_shows(terminal, "−  F") && terminal_shows(terminal, "−  *"));
    assert_true(is_lit(terminal, "2  3  │"));
    terminal_press(terminal, "p p v");
    terminal_expect(terminal, "T  *  id");
    terminal_press(terminal, "End");
    terminal_expect(terminal, "accepted");
    terminal_close(terminal);
}

static void the_remote_gets_past_conflicts_to_acceptance(void **state) {
    Terminal *terminal = open_with(*state, "lr0", EXPRESSION, "id + id * id");
    terminal_press(terminal, "End");
    terminal_expect(terminal, "Which action for ACTION[9, *]?");
    for (size_t i = 0; i < 10; i++) {
        terminal_press(terminal, "PageDown");
    }
    terminal_expect(terminal, "accepted");
    terminal_close(terminal);
}

static void a_conflict_is_found_watched_and_removed_by_a_stronger_method(void **state) {
    Terminal *terminal = open_with(*state, "slr1", ASSIGNMENT, "id");
    terminal_press(terminal, "c");
    terminal_expect(terminal, "▸2  !s6/r5");
    assert_true(terminal_shows(terminal, "!→ 6") && terminal_shows(terminal, "!r5"));
    terminal_press(terminal, "w");
    terminal_expect(terminal, "Which action for ACTION[2, =]?");
    terminal_press(terminal, "2 End");
    terminal_expect(terminal, "error");
    terminal_press(terminal, "r");
    terminal_expect(terminal, "Keep the grammar, and use LALR(1)");
    terminal_press(terminal, "Enter End");
    terminal_expect(terminal, "accepted");
    assert_true(terminal_shows(terminal, "✓ LALR(1)") && terminal_shows(terminal, "id = id $"));
    terminal_close(terminal);
}

static void of_two_good_actions_the_shift_is_suggested(void **state) {
    Terminal *terminal = open_with(*state, "lalr1", "S -> i S e S | i S | a\n", "a");
    terminal_press(terminal, "w");
    terminal_expect(terminal, "▸1  shift 5");
    assert_true(terminal_shows(terminal, "i i a e a $"));
    terminal_close(terminal);
}

static void what_precedence_settled_proves_no_class(void **state) {
    Terminal *terminal = open_with(*state, "lalr1", OPERATORS, "N");
    terminal_expect(terminal, "(s4)");
    terminal_press(terminal, "c");
    terminal_expect(terminal, "settled 4 cells");
    assert_true(terminal_shows(terminal, "3 Table") && terminal_shows(terminal, "with precedence"));
    terminal_press(terminal, "T");
    terminal_settle(terminal);
    assert_false(terminal_shows(terminal, "so no input has two"));
    terminal_close(terminal);
}

static void a_mid_rule_action_is_a_rule_only_under_lr(void **state) {
    Terminal *terminal =
        open_with(*state, "lalr1", "%token a b c\n%%\ns: a { f(); } b | a b c;\n", "a b c");
    terminal_expect(terminal, "$@1 → ε");
    terminal_press(terminal, "m 1");
    terminal_expect(terminal, "s → a b | a b c");
    assert_false(terminal_shows(terminal, "$@1"));
    assert_true(terminal_shows(terminal, "a b c $"));
    terminal_close(terminal);
}

static void the_table_follows_the_editor(void **state) {
    Terminal *terminal = open_with(*state, "slr1", "S -> a\n", "a");
    terminal_press(terminal, "3 End e");
    terminal_type(terminal, " | S S");
    terminal_expect(terminal, "!s2/r2");
    terminal_press(terminal, "Escape u");
    terminal_expect_gone(terminal, "!s2/r2");
    terminal_close(terminal);
}

static void an_unfinished_automaton_says_so(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--method", "lr1", "--work", "100", "-"},
                                  .piped_input = EXPRESSION);
    terminal_expect(terminal, "? undecided");
    terminal_press(terminal, "n 2 Down Enter 3 Down v c");
    terminal_expect(terminal, "The LR(1) automaton passed the limit");
    assert_false(terminal_shows(terminal, "No conflicts"));
    terminal_press(terminal, "m");
    terminal_expect(terminal, "not built yet");
    terminal_close(terminal);
}

static void a_large_grammar_shows_the_state_with_the_table(void **state) {
    Terminal *terminal =
        TERMINAL(*state, .arguments = {"--method", "lalr1", "--example", "homework"});
    terminal_press(terminal, "3 / 4 4 Enter");
    terminal_expect(terminal, "44 of 56");
    assert_true(terminal_shows(terminal, "▸44") && !terminal_shows(terminal, "─ homework"));
    terminal_press(terminal, "?");
    terminal_expect(terminal, "a conflict that precedence settled");
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_classic_table_is_whole_on_the_least_screen),
        TEST(a_cell_lights_its_item_its_rule_and_follow),
        TEST(transitions_are_followed_both_ways_and_escape_goes_back),
        TEST(a_lookahead_says_where_it_comes_from),
        TEST(a_reduction_lights_the_handle_and_then_looks_up_the_goto),
        TEST(the_remote_gets_past_conflicts_to_acceptance),
        TEST(a_conflict_is_found_watched_and_removed_by_a_stronger_method),
        TEST(of_two_good_actions_the_shift_is_suggested),
        TEST(what_precedence_settled_proves_no_class),
        TEST(a_mid_rule_action_is_a_rule_only_under_lr),
        TEST(the_table_follows_the_editor),
        TEST(an_unfinished_automaton_says_so),
        TEST(a_large_grammar_shows_the_state_with_the_table),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
