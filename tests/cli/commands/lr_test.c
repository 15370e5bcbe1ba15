/* The commands under the LR methods, and the drawings of the automaton. */
#include <string.h>

#include "engine/base/string_builder.h"
#include "support/command.h"
#include "support/folder.h"

static const char AWKWARD_GRAMMAR[] = "S -> '<b>' S '|' | '{' A_1 '}' | '\\\\input' '\"' | '&lt;'\n"
                                      "A_1 -> '%' A_1 | '#' | 'α' '語' | ε\n";

static CommandResult llscope(Arena *arena, const char *arguments) {
    return run_script(arena, string_format(arena, "llscope %s 2>&1", arguments));
}

static size_t occurrences(const char *string, const char *part) {
    size_t count = 0;
    for (const char *at = strstr(string, part); at != NULL; at = strstr(at + 1, part)) {
        count++;
    }
    return count;
}

static void each_answer_has_its_status_and_its_words(void **state) {
    static const struct {
        const char *command;
        int status;
        const char *part;
    } CASES[] = {
        {"check --example assignment --method slr1 -q", 1, "1 conflict, so not SLR(1)"},
        {"check --example assignment --method lalr1", 0, "has 10 states"},
        {"check --example calculator --method lalr1 -q", 0, "LALR(1) with precedence"},
        {"check --example calculator --method lalr1 -q --no-precedence", 1, "20 conflicts"},
        {"check expects.y --method lalr1", 1, "That is what %expect declares"},
        {"check expects.y --method lr0", 1, "But %expect declares 1 and 0"},
        {"grammar expects.y --method lalr1", 0, "→ a $@1 b"},
        {"grammar expects.y", 0, "→ a b\n"},
        {"table --example calculator --method lalr1", 0, "(err)"},
        {"table --example nested-lists --method lr0 --format csv", 0,
         "State,(,),x,\",\",$,S,L\n0,s2,,s3,,,1,\n"},
        {"table --example nested-lists --method lr0 --format html", 0,
         "<th colspan=\"5\">ACTION</th><th colspan=\"2\">GOTO</th>"},
        {"table --example nested-lists --method lr0 --format latex", 0,
         "\\multicolumn{2}{c|}{\\llheading{GOTO}}"},
        {"states --example assignment --format csv", 0, "\n,S → • R,$,goto 3\n"},
        {"states --example assignment --method ll1", 2, "has no states"},
        {"parse --example expression-slr --method slr1 '' --show tree", 1, "there is no tree"},
        {"parse --example expression-slr --method slr1 'id + (' --show tree", 1, "E  +  (\n"},
        {"parse --example expression-slr --method lr1 'id + * id' --recover --show tree", 1,
         "✗ marks what it assumed"},
        {"parse --example expression-slr --method lr0 id --show reductions", 0, "‹id›"},
        {"parse --example error-token --method lalr1 'id id ; id = id ; = ;' --recover", 1,
         "with 2 errors"},
        {"parse --example merged-states --method lalr1 'a c e'", 3, "--method earley"},
        {"parse --example merged-states --method lr1 'a c e'", 0, "reduce B → c"},
        {"parse --example calculator --method lalr1 'id < id < id'", 1, "rule it out"},
    };
    put_file("expects.y", "%expect 1\n%%\ns : 'a' { f(); } 'b' | 'a' 'b' 'c' | 'a' 'd' ;\n");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const CommandResult result = llscope(*state, CASES[i].command);
        assert_contains(result.out, CASES[i].part);
        assert_int_equal(result.status, CASES[i].status);
    }
}

static void an_automaton_past_the_limit_is_undecided_in_every_command(void **state) {
    static const char *const COMMANDS[] = {"check", "table", "states", "states --format dot",
                                           "parse --input-file /dev/null"};
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        const CommandResult result = llscope(
            *state, string_format(*state, "%s --example pl0 --method lr1 --work 500", COMMANDS[i]));
        assert_contains(result.out, "The LR(1) automaton passed the limit");
        assert_int_equal(result.status, 3);
    }
}

static void a_wide_table_continues_below_under_the_same_titles(void **state) {
    const char *table =
        run_script(*state, "COLUMNS=30 llscope table --example expression-slr --method slr1").out;
    assert_contains(table, "       ACTION\nState  +   *   (   )    id\n");
    assert_contains(table, "       ACTION GOTO\nState  $ ");
}

static void a_bottom_up_handout_ends_with_the_rightmost_derivation(void **state) {
    const char *handout =
        llscope(*state, "report --example assignment --method lalr1 --format markdown").out;
    assert_contains(handout, "## The states");
    assert_contains(handout, "### Rightmost derivation");
    assert_null(strstr(handout, "Leftmost"));
    assert_null(strstr(handout, "LOOKAHEAD"));
    assert_null(strstr(handout, "LL(1)"));
    assert_null(strstr(handout, "\n\n\n"));
}

static void dot_has_every_state_and_transition(void **state) {
    const char *dot = llscope(*state, "states --example expression-slr --format dot").out;
    assert_int_equal(occurrences(dot, "\n    s"), 12 + 22);
    assert_contains(dot, "s2 -> s7 [label=\"*\"]");
    assert_contains(dot, "\"|E → T •,  + ) $\\l\"");
}

/* The second is too wide for one figure. */
static void a_page_draws_each_state_and_transition_once(void **state) {
    static const char *const GRAMMARS[] = {"expression-slr", "dangling-else-en"};
    for (size_t i = 0; i < COUNT_OF(GRAMMARS); i++) {
        const char *command =
            string_format(*state, "states --example %s --method lr1 --format", GRAMMARS[i]);
        const char *dot = llscope(*state, string_format(*state, "%s dot", command)).out;
        const char *html = llscope(*state, string_format(*state, "%s html", command)).out;
        const char *latex = llscope(*state, string_format(*state, "%s latex", command)).out;
        const size_t arrows = occurrences(dot, " -> s");
        assert_int_equal(occurrences(html, "<path"), arrows);
        assert_int_equal(occurrences(latex, "\\draw[-stealth"), arrows);
        assert_int_equal(occurrences(latex, "\\draw[rounded corners=2pt"),
                         occurrences(dot, "\n    s") - arrows);
        assert_true(occurrences(html, "<svg") > i);
    }
    assert_null(strstr(llscope(*state, "states --example pl0 --format html").out, "<svg"));
}

static void symbols_stay_text_in_the_drawing(void **state) {
    const char *html = LLSCOPE(*state, AWKWARD_GRAMMAR, "states", "-", "--format", "html").out;
    assert_contains(html, "&lt;b&gt;</tspan>");
    assert_contains(html, "&amp;lt;</tspan>");
    assert_null(strstr(html, "<b>"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(each_answer_has_its_status_and_its_words),
        TEST(an_automaton_past_the_limit_is_undecided_in_every_command),
        TEST(a_wide_table_continues_below_under_the_same_titles),
        TEST(a_bottom_up_handout_ends_with_the_rightmost_derivation),
        TEST(dot_has_every_state_and_transition),
        TEST(a_page_draws_each_state_and_transition_once),
        TEST(symbols_stay_text_in_the_drawing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
