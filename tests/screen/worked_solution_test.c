/* The exported solution tells what the user did, in the real program. */
#include <stdio.h>
#include <string.h>

#include "engine/base/string_builder.h"

#include "support/terminal.h"
#include "support/test.h"

/* As Markdown. */
static const char *exported(Arena *arena, Terminal *terminal, const char *name) {
    terminal_press(terminal, "x Home Enter Enter Ctrl-U");
    terminal_type(terminal, name);
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, "Wrote");
    const char *path = string_format(arena, "%s/%s", terminal_home(terminal), name);
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    StringBuilder text = {.arena = arena};
    for (char line[BUFSIZ]; fgets(line, sizeof line, file) != NULL;) {
        string_append(&text, line);
    }
    assert_int_equal(fclose(file), 0);
    return string_built(&text);
}

#define ASSERT_IN_ORDER(text, ...) assert_in_order(text, (const char *const[]){__VA_ARGS__, NULL})
static void assert_in_order(const char *text, const char *const *parts) {
    for (const char *rest = text; rest != NULL && *parts != NULL; parts++) {
        rest = strstr(rest, *parts);
        if (rest == NULL) {
            fail_msg("\"%s\" is missing or out of order in:\n%s", *parts, text);
        }
    }
}

static void add_line(Terminal *terminal, const char *line) {
    terminal_press(terminal, "e PageDown End Enter");
    terminal_type(terminal, line);
    terminal_press(terminal, "Escape");
}

static void rewrites_and_edits_are_told_in_order(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression-left-recursive"});
    terminal_press(terminal, "r Enter Enter");
    add_line(terminal, "fator -> ID");
    terminal_press(terminal, "A Enter");
    ASSERT_IN_ORDER(exported(*state, terminal, "all.md"), "## The grammar as opened", "## Problems",
                    "Step 1: Remove the left recursion", "Reason: left recursion",
                    "Step 2: Edit by hand", "Different", "Step 3: Remove the left recursion",
                    "## The resulting grammar", "## FIRST and FOLLOW", "## The parsing table",
                    "## Parsing");
    terminal_close(terminal);
}

static void undo_takes_a_step_out_and_redo_puts_it_back(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression-left-recursive"});
    terminal_press(terminal, "r Enter Enter r Enter Enter u");
    const char *undone = exported(*state, terminal, "undone.md");
    ASSERT_IN_ORDER(undone, "Step 1:", "## Problems that remain");
    assert_null(strstr(undone, "Step 2:"));
    terminal_press(terminal, "Ctrl-R");
    ASSERT_IN_ORDER(exported(*state, terminal, "redone.md"), "Step 1:", "Step 2: Remove");
    terminal_press(terminal, "u u");
    assert_null(strstr(exported(*state, terminal, "none.md"), "as opened"));
    add_line(terminal, "fator -> ID");
    const char *replaced = exported(*state, terminal, "replaced.md");
    ASSERT_IN_ORDER(replaced, "Step 1: Edit by hand");
    assert_null(strstr(replaced, "Step 2:"));
    terminal_close(terminal);
}

static void the_rest_of_a_route_repeats_no_step(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "homework"});
    terminal_press(terminal, "r Enter Enter r Down Enter Enter");
    const char *text = exported(*state, terminal, "route.md");
    ASSERT_IN_ORDER(text, "Step 1:", "Step 8:", "## The resulting grammar");
    assert_null(strstr(text, "Step 9:"));
    assert_null(strstr(text, "by hand"));
    terminal_close(terminal);
}

static void a_comment_is_no_step(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression"});
    add_line(terminal, "# mine");
    assert_null(strstr(exported(*state, terminal, "same.md"), "as opened"));
    terminal_close(terminal);
}

static void every_method_tells_the_steps(void **state) {
    static const char *const METHODS[] = {"lr0", "slr1",   "lalr1",    "lr1",
                                          "cyk", "earley", "backtrack"};
    for (size_t i = 0; i < COUNT_OF(METHODS); i++) {
        Terminal *terminal = TERMINAL(*state, .arguments = {"-", "--method", METHODS[i]},
                                      .piped_input = "E -> E + E | id\n");
        add_line(terminal, "E -> ( E )");
        ASSERT_IN_ORDER(exported(*state, terminal, "method.md"), "## The grammar as opened",
                        "Step 1: Edit by hand", "## The resulting grammar", "## Parsing");
        terminal_close(terminal);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(rewrites_and_edits_are_told_in_order),
        TEST(undo_takes_a_step_out_and_redo_puts_it_back),
        TEST(the_rest_of_a_route_repeats_no_step),
        TEST(a_comment_is_no_step),
        TEST(every_method_tells_the_steps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
