/* Long searches: their progress, Ctrl-C, and the limit on memory. */
#include <signal.h>
#include <string.h>

#include "engine/base/string_builder.h"
#include "support/command.h"
#include "support/terminal.h"
#include "support/test.h"

#define ENDLESS_WORK "--work=900000000000"

static const char PALINDROMES[] = "S -> a S a | b S b | c S c | ε";
static const char SLOW_GRAMMAR[] = "S -> a S | a S b | a | c c\n";
static const char SLOW_INPUT[] = "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaac";

/* The system's own limit on the process would end it with status 2 if ours were passed. */
static void a_search_stays_under_the_memory_limit_and_names_it(void **state) {
#ifdef LLSCOPE_SANITIZE
    const char *system_limit = "true";
#else
    const char *system_limit = "ulimit -d 32768";
#endif
    const CommandResult stopped = run_script(
        *state, string_format(*state,
                              "g=$(mktemp); echo '%s' >$g; (%s; llscope compare $g $g --length 60 "
                              "--memory 32 " ENDLESS_WORK "); s=$?; rm $g; exit $s",
                              PALINDROMES, system_limit));
    assert_int_equal(stopped.status, 3);
    assert_contains(stopped.out, "Undecided: the search was stopped at sentences of length");
    assert_string_equal(
        stopped.err,
        "llscope: A search was stopped to stay under 32 MiB of memory; --memory allows more.\n");
}

static void a_search_that_lacks_memory_does_not_blame_the_work(void **state) {
    StringBuilder input = {.arena = *state};
    string_append_repeated(&input, "a", 3000);
    const CommandResult results[] = {
        LLSCOPE(*state, PALINDROMES, "sentences", "-", "--count=90000000", "--memory=24",
                ENDLESS_WORK),
        LLSCOPE(*state, "S -> a S a | ε", "parse", "-", string_built(&input), "--method=earley",
                "--memory=24", ENDLESS_WORK),
    };
    for (size_t i = 0; i < COUNT_OF(results); i++) {
        assert_int_equal(results[i].status, 3);
        assert_contains(results[i].err, "24 MiB of memory");
        assert_null(strstr(results[i].out, "work"));
        assert_null(strstr(results[i].err, "work"));
    }
}

static void what_is_no_search_is_held_to_the_limit_too(void **state) {
    const CommandResult result = LLSCOPE(*state, "S -> a", "table", "-", "--memory=1");
    assert_int_equal(result.status, 3);
    assert_contains(result.err, "more than 1 MiB of memory");
    assert_int_equal(LLSCOPE(*state, "S -> a", "table", "-", "--memory=0").status, 0);
}

static void progress_is_shown_until_ctrl_c_stops_the_search(void **state) {
    Terminal *terminal = TERMINAL(
        *state, .arguments = {"parse", "-", SLOW_INPUT, "--method=backtrack", "-q", ENDLESS_WORK},
        .piped_input = SLOW_GRAMMAR);
    terminal_expect(terminal, "Searching: 0% of the work");
    terminal_signal(terminal, SIGINT);
    terminal_expect_exit(terminal, 128 + SIGINT);
    assert_true(terminal_shows(terminal, "Undecided: the search was stopped"));
    assert_true(terminal_shows(terminal, "The search was cancelled."));
    assert_false(terminal_shows(terminal, "Searching"));
    terminal_close(terminal);
}

static void the_screen_says_when_memory_stops_a_search(void **state) {
    StringBuilder input = {.arena = *state};
    string_append_repeated(&input, "a", 3000);
    Terminal *terminal =
        TERMINAL(*state, .arguments = {"-", string_built(&input), "--method=earley", "--memory=24"},
                 .piped_input = "S -> a S a | ε");
    terminal_expect(terminal, "24 MiB of memory");
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_search_stays_under_the_memory_limit_and_names_it),
        TEST(a_search_that_lacks_memory_does_not_blame_the_work),
        TEST(what_is_no_search_is_held_to_the_limit_too),
        TEST(progress_is_shown_until_ctrl_c_stops_the_search),
        TEST(the_screen_says_when_memory_stops_a_search),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
