/* The classes on the screen, and the way from a "no" to its conflict. */
#include "support/folder.h"
#include "support/terminal.h"

static void a_no_leads_to_its_conflict_and_back(void **state) {
    Terminal *terminal =
        TERMINAL(*state, .arguments = {"--example", "assignment", "--method", "ll1"});
    terminal_press(terminal, "K");
    terminal_expect(terminal, "│ ● here │        ┌ LR(0)");
    terminal_expect(terminal, "yes unambiguous   as every LR(1) grammar is");
    terminal_press(terminal, "Down Down Down Down Down Enter");
    terminal_expect(terminal, "ACTION[2, =]");
    terminal_press(terminal, "Escape");
    terminal_expect(terminal, "The classes of");
    terminal_press(terminal, "Escape m");
    terminal_expect(terminal, "SLR(1) (in use)");
    terminal_press(terminal, "Escape");
    terminal_close(terminal);
}

static void a_conflict_that_precedence_settles_is_still_shown(void **state) {
    put_file("g.bnf", "%left +\nE -> E + E | id\n");
    Terminal *terminal = TERMINAL(*state, .arguments = {"g.bnf"}, .home = test_folder(*state));
    terminal_press(terminal, "K Down Down Down Down Down Down Enter");
    terminal_expect(terminal, "ACTION[4, +]");
    terminal_expect(terminal, "A class is about the rules alone");
    terminal_press(terminal, "Escape End Enter");
    terminal_expect(terminal, "Two trees of one sentence");
    terminal_press(terminal, "Escape Escape");
    terminal_close(terminal);
}

static void a_mid_rule_action_does_not_move_the_conflict(void **state) {
    put_file("g.y", "%%\ns : 'a' { f(); } 'b' | 'c' | 'c' 'd' ;\n");
    Terminal *terminal = TERMINAL(*state, .arguments = {"g.y"}, .home = test_folder(*state));
    terminal_press(terminal, "K Down Down Down Down Enter");
    terminal_expect(terminal, "Why it is not LR(0)");
    terminal_expect(terminal, "s → c • d");
    terminal_press(terminal, "Escape Escape");
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(a_no_leads_to_its_conflict_and_back),
        FOLDER_TEST(a_conflict_that_precedence_settles_is_still_shown),
        FOLDER_TEST(a_mid_rule_action_does_not_move_the_conflict),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
