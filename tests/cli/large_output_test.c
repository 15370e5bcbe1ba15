/* Grammars within the limits whose sets and tables would be far larger than they are. */
#include <string.h>

#include "engine/base/string_builder.h"
#include "report/analysis/sets_report.h"
#include "support/command.h"
#include "support/grammars.h"
#include "support/test.h"

/* S -> T a a a ..., a rule that stands in each of 300 columns. */
static const char *long_rule_grammar(Arena *arena, size_t length) {
    StringBuilder text = {.arena = arena};
    string_append(&text, "S -> T");
    string_append_repeated(&text, " a", length);
    string_append(&text, " z\nT -> t");
    for (size_t i = 1; i < 300; i++) {
        string_append_format(&text, " | t%zu", i);
    }
    return string_built(&text);
}

/* Each of its 300 rules repeats a name of half a million letters. */
static const char *long_name_grammar(Arena *arena) {
    StringBuilder text = {.arena = arena};
    string_append_repeated(&text, "N", 500000);
    string_append(&text, " -> t");
    for (size_t i = 1; i < 300; i++) {
        string_append_format(&text, " | t%zu", i);
    }
    return string_built(&text);
}

static void a_table_leaves_out_the_middle_of_an_enormous_rule(void **state) {
    assert_contains(LLSCOPE(*state, long_rule_grammar(*state, 1000), "sets", "-").out, "a a … a a");
}

static void a_report_on_an_enormous_grammar_keeps_the_verdict_and_the_parse(void **state) {
    const CommandResult result = LLSCOPE(*state, long_name_grammar(*state), "report", "-", "t7");
    assert_contains(result.out, "too large to be worked out here in full");
    assert_contains(result.out, "LL(1): no cell holds two rules");
    assert_contains(result.out, "Accepted after 3 steps.");
}

static void json_longer_than_one_piece_is_whole(void **state) {
    const char *json =
        LLSCOPE(*state, long_name_grammar(*state), "table", "-", "--format=json").out;
    assert_contains(json, "N\": {\"t\": [1], \"t1\": [2], ");
    assert_contains(json, "\"t299\": [300]}}}\n");
}

static void a_table_that_fills_its_room_counts_the_rows_left_out(void **state) {
    StringBuilder text = {.arena = *state};
    for (size_t i = 0; i < 300; i++) {
        string_append_format(&text, "A%zu -> A%zu\n", i, i + 1);
    }
    string_append(&text, "A300 -> ");
    string_append_repeated(&text, "x", 500000);
    Document document = {.arena = *state};
    add_sets(&document, analyse(*state, grammar_from(*state, string_built(&text))));
    const Table *table = document.blocks.items[0].table;
    assert_int_equal(table->rows.count, 1 + 202 + 1);
    assert_string_equal(text_string(*state, ARRAY_LAST(&table->rows).items[1].text),
                        "99 rows are left out.");
}

static void an_explanation_shortens_an_enormous_name(void **state) {
    const char *grammar = string_format(*state, "%s | t u", long_name_grammar(*state));
    const char *out = LLSCOPE(*state, grammar, "check", "-", "--work=100000").out;
    assert_contains(out, "NNN… share the prefix t");
    assert_true(strlen(out) < 10000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_table_leaves_out_the_middle_of_an_enormous_rule),
        TEST(a_report_on_an_enormous_grammar_keeps_the_verdict_and_the_parse),
        TEST(an_explanation_shortens_an_enormous_name),
        TEST(json_longer_than_one_piece_is_whole),
        TEST(a_table_that_fills_its_room_counts_the_rows_left_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
