/* How llscope sets writes members that could pass for punctuation. */
#include "support/command.h"
#include "support/test.h"

#include "engine/base/string_builder.h"

static const char GRAMMAR[] = "S -> A ; | A , | A := | A end\nA -> a\n";

static void punctuation_is_quoted_for_readers(void **state) {
    assert_contains(LLSCOPE(*state, GRAMMAR, "sets", "-").out, "  ';' ',' := end\n");
}

static void csv_keeps_the_bare_names(void **state) {
    assert_contains(LLSCOPE(*state, GRAMMAR, "sets", "-", "--format", "csv").out,
                    "A,no,a,\"; , := end\"\n");
}

static void a_very_large_set_is_quoted_too(void **state) {
    StringBuilder grammar = {.arena = *state};
    string_append(&grammar, "S -> first");
    for (size_t i = 0; i < 200; i++) {
        string_append(&grammar, i == 100 ? " | ;" : string_format(*state, " | t%zu", i));
    }
    string_append(&grammar, "\n");
    assert_contains(LLSCOPE(*state, string_built(&grammar), "sets", "-").out, "t99 ';' t101 t102");
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(punctuation_is_quoted_for_readers),
                                       TEST(csv_keeps_the_bare_names),
                                       TEST(a_very_large_set_is_quoted_too)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
