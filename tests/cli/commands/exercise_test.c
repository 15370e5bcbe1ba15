/* llscope exercise, and report --blank. */
#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/exercise/exercise.h"
#include "engine/methods/methods.h"
#include "support/command.h"
#include "support/folder.h"
#include "support/test.h"

static const char *output_of(Arena *arena, const char *script) {
    return run_script(arena, script).out;
}

static void a_key_answers_the_questions_of_its_sheet(void **state) {
    for (ExerciseTopic topic = 0; topic < EXERCISE_TOPIC_COUNT; topic++) {
        const char *command = string_format(
            *state, "llscope exercise --topic %s --seed 5 --count 3 --format markdown",
            exercise_topic_name(topic));
        const char *questions =
            output_of(*state, string_format(*state, "%s | grep '^## '", command));
        assert_contains(questions, "## 2");
        assert_string_equal(
            questions,
            output_of(*state, string_format(*state, "%s --answers | grep '^## '", command)));
        const char *answers = "grep -c -e '[$] }' -e ✓ -e ✗";
        assert_string_equal(output_of(*state, string_format(*state, "%s | %s", command, answers)),
                            "0\n");
    }
}

static void each_sheet_starts_a_page_in_every_format(void **state) {
    const char *const breaks[][2] = {{"text", "\f"},
                                     {"latex", "clearpage"},
                                     {"html", "break-before"},
                                     {"markdown", "break-before"},
                                     {"json", "\"topic\""}};
    for (size_t i = 0; i < COUNT_OF(breaks); i++) {
        const char *script = string_format(
            *state, "llscope exercise --topic cyk --seed 1 --count 4 --format %s | grep -c '%s'",
            breaks[i][0], breaks[i][1]);
        assert_string_equal(output_of(*state, script), i + 1 < COUNT_OF(breaks) ? "3\n" : "4\n");
    }
}

static void a_seed_that_was_chosen_is_told_and_repeats(void **state) {
    const CommandResult first = LLSCOPE(*state, NULL, "exercise", "--topic", "ll1");
    assert_contains(first.err, "Chose --seed ");
    const char *digits = first.err + strlen("Chose --seed ");
    const char *seed = string_copy_bytes(*state, digits, strcspn(digits, "."));
    const CommandResult again = LLSCOPE(*state, NULL, "exercise", "--topic", "ll1", "--seed", seed);
    assert_string_equal(again.out, first.out);
    assert_string_equal(again.err, "");
}

static void numbers_out_of_range_are_refused(void **state) {
    const char *const options[] = {"--count=0", "--count=501", "--seed=4294967296"};
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        const CommandResult result = LLSCOPE(*state, NULL, "exercise", "--topic=sets", options[i]);
        assert_int_equal(result.status, 2);
        assert_contains(result.err, "must be from");
    }
}

/* The first has 3 states and fits every method; the second has more, and fits few. */
static void a_blank_report_tells_neither_the_verdict_nor_the_states(void **state) {
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        const char *sheets[2];
        for (size_t j = 0; j < 2; j++) {
            const CommandResult result =
                LLSCOPE(*state, j == 0 ? "S -> a" : "S -> a | S a S", "report", "-", "a", "--blank",
                        "--method", METHODS[i]->name);
            assert_int_equal(result.status, 0);
            assert_contains(result.out, "___\n");
            sheets[j] = strstr(result.out, "The input: a");
        }
        assert_string_equal(sheets[0], sheets[1]);
    }
}

static void the_sheets_and_keys_compile(void **state) {
    if (run_script(*state, "command -v pdflatex && kpsewhich forest.sty").status != 0) {
        skip();
    }
    const char *script = "for key in '' --answers; do"
                         " llscope exercise --topic lalr1 --seed 1 --count 2 $key -o sheet.tex &&"
                         " pdflatex -halt-on-error sheet || exit 1; done";
    assert_int_equal(run_script(*state, script).status, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_key_answers_the_questions_of_its_sheet),
        TEST(each_sheet_starts_a_page_in_every_format),
        TEST(a_seed_that_was_chosen_is_told_and_repeats),
        TEST(numbers_out_of_range_are_refused),
        TEST(a_blank_report_tells_neither_the_verdict_nor_the_states),
        FOLDER_TEST(the_sheets_and_keys_compile),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
