/* Arguments, help, language and failures, through the real binary. */
#include <string.h>
#include <unistd.h>

#include "cli/commands.h"
#include "engine/base/string_builder.h"
#include "report/model/display.h"
#include "support/command.h"
#include "support/folder.h"

static void bad_usage_names_the_fault_and_ends_with_status_2(void **state) {
    static const char *const CASES[][2] = {
        {"sets --pases g", "there is no option --pases; did you mean --passes?"},
        {"sets --numbers g", "--numbers does not apply to llscope sets; it belongs to llscope,"},
        {"sets g --why", "--why needs a value: SYMBOL"},
        {"sets g --passes=3", "--passes takes no value"},
        {"sets g --format jsno", "--format cannot be “jsno”; did you mean json?"},
        {"sets g --format dot", "no format dot; choose text, json, markdown, csv, latex or html"},
        {"sets g -o tree.dot", "llscope sets has no format dot"},
        {"sets", "llscope sets needs a grammar"},
        {"--input-file f", "llscope needs a grammar"},
        {"table g --numbers --rules", "give --numbers or --rules, not both"},
        {"sets g --frobnicate", "there is no option --frobnicate\nTry llscope sets --help."},
        {"sets a b", "“b” is one argument too many"},
        {"sets --example expresion", "no example “expresion”; did you mean expression?"},
        {"sets expression", "to use the bundled example, write --example expression"},
        {"chek g", "“chek” is neither a command nor a file; did you mean check?"},
        {"compare a", "llscope compare needs two grammars"},
        {"compare - -", "standard input can be read only once"},
        {"parse g", "llscope parse needs an input"},
        {"parse g id + id", "put the whole input in quotes"},
        {"parse g -x", "-x is not an option; if it is the input, put -- before it"},
        {"parse g id --input-file f", "not both"},
        {"generate g", "llscope generate needs --target c|python"},
        {"sentences g --count -1", "--count needs a whole number"},
        {"sentences g --count 99999999999999999999", "--count needs a whole number"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const CommandResult result =
            run_script(*state, string_format(*state, "llscope %s", CASES[i][0]));
        assert_contains(result.err, CASES[i][1]);
        assert_string_equal(result.out, "");
        assert_int_equal(result.status, 2);
    }
}

static void options_may_stand_anywhere(void **state) {
    assert_int_equal(LLSCOPE(*state, NULL, "-q", "parse", "id", "--example=expression").status, 0);
    assert_int_equal(LLSCOPE(*state, "S -> - a", "parse", "-", "--quiet", "--", "-a").status, 0);
}

static void every_help_fits_80_columns_even_in_portuguese(void **state) {
    for (size_t i = 0; i < COMMAND_COUNT; i++) {
        const CommandResult result =
            LLSCOPE(*state, NULL, COMMANDS[i].name, "--help", "--lang", "pt");
        assert_int_equal(result.status, 0);
        assert_contains(result.out, COMMANDS[i].sample);
        for (const char *line = result.out; *line != '\0'; line = strchr(line, '\n') + 1) {
            const char *alone = string_copy_bytes(*state, line, strcspn(line, "\n"));
            assert_in_range(string_width(alone), 0, 80);
        }
    }
}

static void the_output_file_name_chooses_the_format(void **state) {
    assert_string_equal(LLSCOPE(*state, NULL, "examples", "-o", "list.md").out, "");
    assert_contains(file_text(*state, "list.md"), "| expression | ");
    LLSCOPE(*state, NULL, "examples", "-o", "list.md", "--format", "csv");
    assert_contains(file_text(*state, "list.md"), "\nexpression,");
}

static void a_failed_command_leaves_the_output_file_alone(void **state) {
    put_file("kept", "old");
    assert_int_equal(LLSCOPE(*state, "", "sets", "-", "-o", "kept").status, 2);
    assert_string_equal(file_text(*state, "kept"), "old");
}

static void the_output_never_replaces_the_input_by_mistake(void **state) {
    put_file("g.txt", "S -> S a | b\n");
    const CommandResult result = LLSCOPE(*state, NULL, "table", "g.txt", "-o", "./g.txt");
    assert_int_equal(result.status, 2);
    assert_contains(result.err, "would replace");
    assert_string_equal(file_text(*state, "g.txt"), "S -> S a | b\n");
    put_file("sums.y", "%%\ns : 'a' ;\n");
    assert_int_equal(LLSCOPE(*state, NULL, "rewrite", "g.txt", "-o", "sums.y").status, 2);
    assert_string_equal(file_text(*state, "sums.y"), "%%\ns : 'a' ;\n");
}

static void a_full_disk_is_reported(void **state) {
    if (access("/dev/full", W_OK) != 0) {
        skip();
    }
    const CommandResult result = run_script(*state, "llscope examples >/dev/full");
    assert_string_equal(result.err,
                        "llscope: error: cannot write the output: No space left on device\n");
    assert_int_equal(result.status, 2);
}

static void a_closed_pipe_ends_quietly_with_status_2(void **state) {
    const CommandResult result =
        run_script(*state, "mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; llscope examples >&4");
    assert_string_equal(result.err, "");
    assert_int_equal(result.status, 2);
}

static void running_out_of_memory_is_reported(void **state) {
#ifdef LLSCOPE_SANITIZE
    skip(); /* the sanitizer's own reservation exceeds any useful cap */
#endif
    const CommandResult result = run_script(
        *state,
        "awk 'BEGIN { for (i = 0; i < 90000; i++) print \"A\" i \" -> t u v A\" i + 1 }' >g;"
        "ulimit -v 20000; llscope sets g");
    assert_string_equal(result.err, "llscope: error: out of memory\n");
    assert_int_equal(result.status, 2);
}

static void control_characters_are_spelt_out(void **state) {
    const CommandResult results[] = {
        LLSCOPE(*state, NULL, "sets", "\033]0;x\a"),
        LLSCOPE(*state, NULL, "sets", "--\033]0;x\a"),
        LLSCOPE(*state, NULL, "examples", "-o", "missing/\033]0;x\a"),
        LLSCOPE(*state, "S -> a", "parse", "-", "\033]0;x\a"),
    };
    for (size_t i = 0; i < COUNT_OF(results); i++) {
        assert_contains(results[i].err, "\\x1B]0;x\\x07");
        assert_null(strpbrk(results[i].err, "\033\a"));
        assert_null(strpbrk(results[i].out, "\033\a"));
    }
}

static void piped_output_keeps_names_whole_unless_ascii_is_asked_for(void **state) {
    put_file("g", "ação -> é | ε\n");
    assert_contains(run_script(*state, "LANG=C llscope grammar g").out, "ação → é");
    assert_contains(run_script(*state, "llscope grammar g --ascii").out, "acao -> e");
    assert_contains(run_script(*state, "llscope grammar g --empty lambda").out, "λ");
}

/* A copy of the program under a prefix of its own, with a catalogue of two entries. */
static void install_with_small_catalogue(Arena *arena) {
    put_file("pt.po", "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n"
                      "msgid \"Example\"\nmsgstr \"Lição\"\n"
                      "msgid \"The smallest left recursion\"\nmsgstr \"Lição\"\n");
    const char *script =
        "mkdir -p bin share/locale/pt/LC_MESSAGES && cp '" LLSCOPE_BINARY "' bin &&"
        "msgfmt -o share/locale/pt/LC_MESSAGES/llscope.mo pt.po";
    assert_int_equal(run_script(arena, script).status, 0);
}

static void the_language_follows_the_option_and_then_the_environment(void **state) {
    static const struct {
        const char *environment;
        const char *options;
        bool is_portuguese;
    } CASES[] = {
        {"", "", false},
        {"LC_ALL=C", "--lang pt", true},
        {"LANG=pt_BR.UTF-8", "", true},
        {"LANG=pt_BR.UTF-8", "--lang en", false},
        {"LANG=pt_BR.UTF-8", "--format json", false},
        {"LANG=pt_BR.UTF-8 LC_MESSAGES=C", "", false},
        {"LANGUAGE=fr:pt_PT:en", "", true},
        {"LANGUAGE=pt LC_ALL=C", "", false},
    };
    install_with_small_catalogue(*state);
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *script = string_format(*state, "%s bin/llscope examples %s",
                                           CASES[i].environment, CASES[i].options);
        const char *out = run_script(*state, script).out;
        assert_contains(out, CASES[i].is_portuguese ? "Lição" : "The smallest left recursion");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(bad_usage_names_the_fault_and_ends_with_status_2),
        TEST(options_may_stand_anywhere),
        TEST(every_help_fits_80_columns_even_in_portuguese),
        FOLDER_TEST(the_output_file_name_chooses_the_format),
        FOLDER_TEST(a_failed_command_leaves_the_output_file_alone),
        FOLDER_TEST(the_output_never_replaces_the_input_by_mistake),
        TEST(a_full_disk_is_reported),
        FOLDER_TEST(a_closed_pipe_ends_quietly_with_status_2),
        FOLDER_TEST(running_out_of_memory_is_reported),
        FOLDER_TEST(control_characters_are_spelt_out),
        FOLDER_TEST(piped_output_keeps_names_whole_unless_ascii_is_asked_for),
        FOLDER_TEST(the_language_follows_the_option_and_then_the_environment),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
