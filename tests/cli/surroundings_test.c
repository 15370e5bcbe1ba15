/* Redirections, locales and installations, through the real binary. */
#include "engine/base/string_builder.h"
#include "support/command.h"
#include "support/folder.h"

static void a_file_on_standard_input_is_not_replaced(void **state) {
    const char *const scripts[] = {
        "llscope rewrite - -o g <g",
        "ln -s g link && llscope rewrite - -o link <g",
        "llscope rewrite /dev/stdin -o g <g",
        "llscope rewrite - -o /dev/stdin <g",
        "llscope parse --example expression --input-file - -o g <g",
    };
    put_file("g", "S -> S a | b\n");
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        const CommandResult result = run_script(*state, scripts[i]);
        assert_int_equal(result.status, 2);
        assert_contains(result.err, "would replace");
        assert_string_equal(file_text(*state, "g"), "S -> S a | b\n");
    }
}

static void an_open_descriptor_is_written_where_it_stands(void **state) {
    const char *const scripts[] = {
        "echo a >log; llscope rewrite g -o /dev/stderr 2>>log; echo z >>log",
        "echo a >log; llscope rewrite g -o /dev/fd/3 3>>log; echo z >>log",
        "echo a >log; ln -s /dev/fd/4 link; llscope rewrite g -o link 4>>log; echo z >>log",
        "{ echo a; llscope rewrite g -o /dev/stdout; echo z; } >log",
        "{ echo a >&3; llscope rewrite g -o /dev/fd/3; echo z >&3; } 3>log",
        "{ echo a; llscope rewrite g -o log; echo z; } >log",
    };
    put_file("g", "S -> b\n");
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        run_script(*state, scripts[i]);
        const char *log = file_text(*state, "log");
        assert_true(string_starts_with(log, "a\n"));
        assert_contains(log, "S -> b\nz\n");
    }
}

static void a_descriptor_that_is_only_read_is_refused(void **state) {
    put_file("log", "mine");
    assert_int_equal(run_script(*state, "llscope examples -o /dev/fd/3 3<log").status, 2);
    assert_string_equal(file_text(*state, "log"), "mine");
}

static void csv_has_a_byte_order_mark_on_request(void **state) {
    const char *plain = LLSCOPE(*state, "S -> a | ε", "sets", "-", "--format=csv").out;
    assert_false(string_starts_with(plain, "\xEF\xBB\xBF"));
    assert_string_equal(LLSCOPE(*state, "S -> a | ε", "sets", "-", "--format=csv", "--bom").out,
                        string_format(*state, "\xEF\xBB\xBF%s", plain));
    assert_contains(LLSCOPE(*state, "S -> a", "sets", "-", "--bom").err, "only for CSV");
}

static void symbols_are_named_in_the_locales_encoding(void **state) {
    const CommandResult result = run_llscope(
        *state, (CommandLine){WORDS("parse", "-", "\xA4", "--start", "Pre\xE7o"),
                              "S -> a Preço\nPreço -> '€'\n", WORDS("LC_ALL=en_IE.ISO-8859-15")});
    assert_int_equal(result.status, 0);
}

static void a_missing_catalogue_is_reported_with_the_places_tried(void **state) {
    const CommandResult found = LLSCOPE(*state, NULL, "examples", "--lang=pt");
    assert_string_equal(found.err, "");
    /* An installed llscope would lend its catalogue, so the nearest one is there, and damaged. */
    const CommandResult result =
        run_script(*state, "mkdir -p bin/share/locale/pt/LC_MESSAGES && "
                           ": >bin/share/locale/pt/LC_MESSAGES/llscope.mo && "
                           "cp '" LLSCOPE_BINARY "' bin && bin/llscope examples --lang=pt");
    assert_int_equal(result.status, 0);
    assert_contains(result.err, "warning: --lang pt has no effect: pt/LC_MESSAGES/llscope.mo");
    assert_contains(result.err,
                    string_format(*state, "%s/bin/share/locale\n", test_folder(*state)));
    assert_string_equal(result.out, LLSCOPE(*state, NULL, "examples").out);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(a_file_on_standard_input_is_not_replaced),
        FOLDER_TEST(an_open_descriptor_is_written_where_it_stands),
        FOLDER_TEST(a_descriptor_that_is_only_read_is_refused),
        FOLDER_TEST(csv_has_a_byte_order_mark_on_request),
        FOLDER_TEST(symbols_are_named_in_the_locales_encoding),
        FOLDER_TEST(a_missing_catalogue_is_reported_with_the_places_tried),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
