/* Practice on exercises. Their grammars differ from run to run, so no answer is typed for them. */
#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/exercise/exercise.h"
#include "support/terminal.h"
#include "support/test.h"

static void answer(Terminal *terminal, const char *typed, const char *expected) {
    terminal_type(terminal, typed);
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, expected);
}

static const char *name_shown(Arena *arena, const Terminal *terminal, const char *topic) {
    const char *name = strstr(terminal_screen(terminal), string_format(arena, "%s-", topic));
    assert_non_null(name);
    return string_copy_bytes(arena, name, strcspn(name, " "));
}

static void each_topic_opens_its_practice_from_the_start_screen(void **state) {
    static const char *const FIRST_QUESTIONS[EXERCISE_TOPIC_COUNT] = {
        "FIRST(",       "FIRST(",       "FIRST(",
        "Your grammar", "Your grammar", "An input with two trees:",
        "FIRST(",       "Tab tell me",  "Tab tell me",
        "Tab tell me"};
    for (ExerciseTopic topic = 0; topic < EXERCISE_TOPIC_COUNT; topic++) {
        Terminal *terminal = TERMINAL(*state, .columns = 120);
        terminal_expect(terminal, "[ Exercises ]");
        terminal_click(terminal, terminal_find(terminal, "Exercises ]"));
        terminal_expect(terminal, "Left factoring");
        for (size_t i = 0; i < topic; i++) {
            terminal_press(terminal, "Down");
        }
        terminal_press(terminal, "Enter");
        terminal_expect(terminal, FIRST_QUESTIONS[topic]);
        terminal_expect(terminal, string_format(*state, "%s-", exercise_topic_name(topic)));
        terminal_close(terminal);
    }
}

static void ambiguity_is_proved_by_an_input_and_another_one_follows(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "expression"});
    terminal_expect(terminal, "1 Grammar");
    terminal_type(terminal, "X6");
    terminal_expect(terminal, "An input with two trees:");
    const char *name = name_shown(*state, terminal, "ambiguity");
    uint32_t seed = 0;
    for (const char *digit = name + strlen("ambiguity-"); *digit != '\0'; digit++) {
        seed = seed * 10 + (uint32_t)(*digit - '0');
    }
    answer(terminal, make_exercise(*state, EXERCISE_AMBIGUITY, seed)->input, "first try: 1 of 1.");
    assert_false(terminal_shows(terminal, "retry my mistakes"));
    terminal_press(terminal, "N");
    terminal_expect(terminal, "An input with two trees:");
    terminal_close(terminal);
}

static void a_retry_asks_only_what_was_missed(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"-"}, .piped_input = "S -> A b\nA -> a\n");
    terminal_expect(terminal, "1 Grammar");
    terminal_press(terminal, "P");
    answer(terminal, "a", "FIRST(S) =");
    answer(terminal, "b", "✗");
    terminal_press(terminal, "Ctrl-u");
    answer(terminal, "a", "FOLLOW(S) =");
    answer(terminal, "$", "FOLLOW(A) =");
    terminal_press(terminal, "Tab");
    terminal_expect(terminal, "The answer:");
    terminal_press(terminal, "Escape");
    terminal_expect(terminal, "retry my mistakes");
    assert_false(terminal_shows(terminal, "another one"));
    terminal_press(terminal, "P");
    terminal_expect(terminal, "FIRST(S) =");
    answer(terminal, "a", "FOLLOW(A) =");
    answer(terminal, "b", "first try: 2 of 2.");
    assert_false(terminal_shows(terminal, "retry my mistakes"));
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(each_topic_opens_its_practice_from_the_start_screen),
        TEST(ambiguity_is_proved_by_an_input_and_another_one_follows),
        TEST(a_retry_asks_only_what_was_missed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
