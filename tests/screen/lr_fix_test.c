/* Mending an LR conflict on the screen. */
#include "support/terminal.h"
#include "support/test.h"

static void r_offers_the_tried_fix_with_the_counts_of_the_method(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"-", "--method", "lalr1"},
                                  .piped_input = "E -> E + E | E * E | id\n");
    terminal_expect(terminal, "r fix");
    terminal_press(terminal, "r");
    terminal_expect(terminal, "Declare the precedence of the operators of E");
    terminal_expect(terminal, "conflicts 4 → 0");
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, "+ %left *");
    terminal_expect(terminal, "Conflicts: 4 → 0 (LALR(1))");
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, "with precedence");
}

static void r_offers_a_stronger_method_first(void **state) {
    Terminal *terminal =
        TERMINAL(*state, .arguments = {"--example", "assignment", "--method", "slr1"});
    terminal_expect(terminal, "r fix");
    terminal_press(terminal, "r");
    terminal_expect(terminal, "Keep the grammar, and use LALR(1)");
    terminal_expect(terminal, "Inline R");
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, "✓ LALR(1)");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(r_offers_the_tried_fix_with_the_counts_of_the_method),
        TEST(r_offers_a_stronger_method_first),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
