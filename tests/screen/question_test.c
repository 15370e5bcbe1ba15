/* A doubt on the screen: it is asked, it qualifies the verdict, and its answer goes in the text. */
#include "support/folder.h"
#include "support/terminal.h"

#include <stdlib.h>

#include "engine/base/string_builder.h"

static void an_answer_is_written_into_the_text(void **state) {
    put_file("g.bnf", "S -> A a\nA -> a | rien\n");
    char *here = realpath(".", NULL);
    Terminal *terminal =
        TERMINAL(*state, .arguments = {"g.bnf"}, .home = string_copy(*state, here));
    free(here);
    terminal_expect(terminal, "Which did you mean?");
    terminal_expect(terminal, "A → ε");
    terminal_expect(terminal, "doubtful: LL(1)");
    terminal_press(terminal, "2");
    terminal_expect(terminal, "The answer is in the text");
    terminal_expect(terminal, "✗ 1 conflict");
    terminal_press(terminal, "u");
    terminal_expect(terminal, "doubtful: LL(1)");
    terminal_press(terminal, "d");
    terminal_expect(terminal, "Which did you mean?");
    terminal_press(terminal, "Enter e");
    terminal_expect(terminal, "%epsilon none");
    terminal_expect(terminal, "✓ LL(1)");
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(an_answer_is_written_into_the_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
