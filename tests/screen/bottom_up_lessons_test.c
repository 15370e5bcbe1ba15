/* The map, the building of the states, and reveal and practice under the LR methods. */
#include "support/terminal.h"
#include "support/test.h"

static const char EXPRESSION[] = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n";
static const char TWO_RUNS[] = "S -> C C\nC -> c C | d\n";
static const char SUMS[] = "E -> E + E | n\n";

static Terminal *open_with(Arena *arena, const char *method, const char *grammar,
                           const char *input) {
    Terminal *terminal =
        TERMINAL(arena, .arguments = {"--method", method, "-", input}, .piped_input = grammar);
    terminal_expect(terminal, "2 State");
    return terminal;
}

static void press_times(Terminal *terminal, const char *key, size_t count) {
    for (size_t i = 0; i < count; i++) {
        terminal_press(terminal, key);
    }
}

static void advance(Terminal *terminal, size_t presses, const char *expected) {
    press_times(terminal, "PageDown", presses);
    terminal_expect(terminal, expected);
}

static void answer(Terminal *terminal, const char *typed, const char *expected) {
    terminal_press(terminal, "Ctrl-u");
    terminal_type(terminal, typed);
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, expected);
}

static bool is_lit(const Terminal *terminal, const char *text) {
    return terminal_cell(terminal, terminal_find(terminal, text)).background != COLOUR_DEFAULT;
}

static void the_slr_lecture_needs_only_page_down(void **state) {
    Terminal *terminal = open_with(*state, "slr1", EXPRESSION, "id * id + id");
    terminal_press(terminal, "R");
    terminal_expect(terminal, "Not built yet.");
    assert_false(terminal_shows(terminal, "12"));
    assert_false(terminal_shows(terminal, " 1  ?"));
    advance(terminal, 8, "E' → • E has its dot before E, so the closure adds E → • E + T.");
    assert_false(terminal_shows(terminal, "E → • T"));
    advance(terminal, 6, "state 1 is new");
    assert_false(terminal_shows(terminal, "T → T • * F"));
    advance(terminal, 9, "State 2");
    terminal_expect(terminal, "already has that kernel");
    advance(terminal, 18, "r2 under FOLLOW(E) = { + ) $ }");
    assert_true(terminal_shows(terminal, " 2  r2  s7"));
    assert_true(terminal_shows(terminal, " 3  ?   ?"));
    advance(terminal, 10, "the grammar is SLR(1).");
    advance(terminal, 15, "accepted");
    advance(terminal, 1, "The finished tree");
    assert_true(terminal_shows(terminal, "T  *  F   id"));
    terminal_press(terminal, "PageUp");
    terminal_expect(terminal, "4 Trace ─ step 14 of 14");
    terminal_expect(terminal, "3 Table");
    terminal_close(terminal);
}

static void every_lecture_ends_at_the_tree(void **state) {
    const char *const methods[] = {"ll1", "lr0", "lalr1", "lr1", "cyk"};
    for (size_t i = 0; i < COUNT_OF(methods); i++) {
        Terminal *terminal =
            TERMINAL(*state, .piped_input = TWO_RUNS,
                     .arguments = {"--method", methods[i], "--reveal", "-", "d d"});
        terminal_expect(terminal, "PgDn next");
        advance(terminal, 60, "The finished tree");
        terminal_close(terminal);
    }
}

static void a_hidden_conflict_shows_nowhere(void **state) {
    Terminal *terminal = open_with(*state, "lr0", SUMS, "n + n + n");
    terminal_press(terminal, "R End PageUp PageUp");
    terminal_expect(terminal, "Row 3.");
    terminal_press(terminal, "Down");
    terminal_expect(terminal, "What goes in ACTION[4,");
    assert_true(terminal_shows(terminal, "E → E + E •"));
    assert_false(terminal_shows(terminal, "!"));
    assert_false(terminal_shows(terminal, "r1"));
    advance(terminal, 1, "!s3/r1");
    advance(terminal, 1, "1 cell holds more than one action");
    terminal_close(terminal);
}

static void keys_and_clicks_move_along_the_map(void **state) {
    Terminal *terminal = open_with(*state, "slr1", EXPRESSION, "id");
    terminal_press(terminal, "3 v v");
    terminal_expect(terminal, "─id─▶│ F → id •");
    terminal_press(terminal, "Home Down Down Right");
    terminal_expect(terminal, "State ─ 2 of 12");
    terminal_expect(terminal, "│ 0  │ 4  │");
    terminal_click(terminal, terminal_find(terminal, "T → T * • F"));
    terminal_expect(terminal, "State ─ 7 of 12");
    terminal_press(terminal, "Up Right Enter");
    terminal_expect(terminal, "State ─ 9 of 12");
    terminal_press(terminal, "Escape Down Left");
    terminal_expect(terminal, "ACTION[2, *] is s7");
    terminal_close(terminal);
}

static void the_map_lights_the_path_on_the_stack(void **state) {
    Terminal *terminal = open_with(*state, "slr1", EXPRESSION, "( id * id )");
    terminal_press(terminal, "3 v v n n n n");
    terminal_expect(terminal, "0 ─(─▶ 4 ─T─▶ 2");
    assert_true(is_lit(terminal, "4  │"));
    assert_false(is_lit(terminal, "0  │ 4"));
    terminal_close(terminal);
}

static void building_plays_items_gotos_merges_and_rows(void **state) {
    Terminal *terminal = open_with(*state, "lalr1", TWO_RUNS, "d d");
    terminal_press(terminal, "3 v v v");
    terminal_expect(terminal, "Nothing is built yet.");
    advance(terminal, 9, "the closure adds C → • c C.");
    advance(terminal, 13, "States 3 and 6 of LR(1) differ only in their lookaheads.");
    assert_true(terminal_shows(terminal, "C → c • C, c d $"));
    terminal_press(terminal, "End");
    terminal_expect(terminal, "Row 6.");
    terminal_close(terminal);
}

static void merging_says_where_it_makes_a_conflict(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "merged-states"});
    terminal_press(terminal, "3 V Home Down Down Down Down Down Down");
    terminal_expect(terminal, "14 states into 13");
    terminal_expect(terminal, "That makes a conflict on d");
    terminal_close(terminal);
}

static void mistakes_in_the_states_get_hints(void **state) {
    Terminal *terminal = open_with(*state, "lr0", EXPRESSION, "id");
    terminal_press(terminal, "P");
    answer(terminal, "1", "the closure adds all of them");
    answer(terminal, "1 2", "you added E → • T.");
    assert_false(terminal_shows(terminal, "T → • F"));
    answer(terminal, "6,5,4,3,2,1", "goto(0, E) =");
    assert_false(terminal_shows(terminal, "E' → E •"));
    answer(terminal, "7", "from 0 to 0, or n");
    answer(terminal, "0", "does the dot stand right after E?");
    answer(terminal, "1", "goto(0, T) =");
    press_times(terminal, "n Enter", 6);
    answer(terminal, "1 2 3 4 5 6", "goto(4, E) =");
    answer(terminal, "1", "State 1 has E' → E •.");
    answer(terminal, "new", "goto(4, T) =");
    answer(terminal, "n", "look for that");
    press_times(terminal, "Tab", 4);
    answer(terminal, "1 3 4 5 6", "Rule 1 is a rule of E.");
    terminal_close(terminal);
}

static void lr1_asks_for_lookaheads(void **state) {
    Terminal *terminal = open_with(*state, "lr1", TWO_RUNS, "d d");
    terminal_press(terminal, "P PageDown Tab");
    terminal_expect(terminal, "Lookaheads of the added items of S:");
    answer(terminal, "eps", "is never the next token");
    answer(terminal, "", "hands on its");
    answer(terminal, "$", "added items of C:");
    assert_false(terminal_shows(terminal, "C → • d, c"));
    answer(terminal, "c", "What can come after C in S → • C C?");
    answer(terminal, "c d $", "could $ come right after C?");
    answer(terminal, "c d", "C → • d, c d");
    press_times(terminal, "Tab", 7);
    answer(terminal, "3", "Does it have the same lookaheads?");
    terminal_close(terminal);
}

static void mistakes_in_cells_and_moves_get_hints(void **state) {
    Terminal *terminal = open_with(*state, "slr1", SUMS, "n + n + n");
    terminal_press(terminal, "P PageDown PageDown PageDown");
    terminal_expect(terminal, "ACTION[0, n] =");
    answer(terminal, "r9", "Type a cell as the table does");
    answer(terminal, "r2", "with the dot at its end");
    answer(terminal, "s1", "A shift names the state");
    answer(terminal, "s2", "ACTION[1, +] =");
    answer(terminal, "acc", "accepts only where");
    answer(terminal, "s 3", "ACTION[1, $] =");
    answer(terminal, "acc", "Columns of row 2 that get r2:");
    answer(terminal, "all", "Can n follow E?");
    answer(terminal, "+", "What else can follow E?");
    answer(terminal, "+ $", "ACTION[3, n] =");
    terminal_press(terminal, "Tab Tab");
    answer(terminal, "s3", "Is an item of state 4 complete?");
    answer(terminal, "s3/r1", "Move 1:");
    answer(terminal, "e", "The table decides");
    answer(terminal, "s", "Move 2:");
    answer(terminal, "r1", "It does reduce.");
    answer(terminal, "r2", "Move 3:");
    press_times(terminal, "Tab", 3);
    terminal_expect(terminal, "The moves ended early");
    terminal_close(terminal);
}

static void an_unfinished_automaton_gets_no_verdict(void **state) {
    Terminal *terminal =
        TERMINAL(*state, .piped_input = EXPRESSION,
                 .arguments = {"--method", "lr1", "--work", "50", "--reveal", "-"});
    terminal_expect(terminal, "PgDn next");
    terminal_press(terminal, "End Escape P PageDown");
    terminal_expect(terminal, "Right at the first try");
    assert_true(terminal_shows(terminal, "passed the limit"));
    assert_false(terminal_shows(terminal, "is not LR(1)"));
    terminal_close(terminal);
}

static void the_start_screen_leads_to_bottom_up_lessons(void **state) {
    const char *const buttons[][2] = {{"Lecture", "then the states"}, {"Practise", "FIRST(F) ="}};
    for (size_t i = 0; i < COUNT_OF(buttons); i++) {
        Terminal *terminal = TERMINAL(*state, .columns = 120);
        terminal_expect(terminal, buttons[i][0]);
        terminal_click(terminal, terminal_find(terminal, buttons[i][0]));
        terminal_expect(terminal, "choose a grammar");
        terminal_type(terminal, "expression-slr");
        terminal_press(terminal, "Enter");
        terminal_expect(terminal, "SLR(1)?");
        terminal_expect(terminal, buttons[i][1]);
        terminal_close(terminal);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_slr_lecture_needs_only_page_down),
        TEST(every_lecture_ends_at_the_tree),
        TEST(a_hidden_conflict_shows_nowhere),
        TEST(keys_and_clicks_move_along_the_map),
        TEST(the_map_lights_the_path_on_the_stack),
        TEST(building_plays_items_gotos_merges_and_rows),
        TEST(merging_says_where_it_makes_a_conflict),
        TEST(mistakes_in_the_states_get_hints),
        TEST(lr1_asks_for_lookaheads),
        TEST(mistakes_in_cells_and_moves_get_hints),
        TEST(an_unfinished_automaton_gets_no_verdict),
        TEST(the_start_screen_leads_to_bottom_up_lessons),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
