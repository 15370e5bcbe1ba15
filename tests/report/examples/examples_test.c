#include "engine/base/string_builder.h"
#include "engine/methods/lr/shift_reduce.h"
#include "engine/read/read.h"
#include "report/examples/examples.h"
#include "support/parsing.h"
#include "support/test.h"

static const Analysis *analysis_of(Arena *arena, const char *name) {
    const Reading *reading =
        read_grammar(arena, bytes_of(example_text(find_example(name))), (ReadOptions){0});
    if (reading->diagnostics.count > 0) {
        fail_msg("%s does not read cleanly", name);
    }
    return analyse(arena, reading->grammar);
}

static bool accepts(Arena *arena, const char *name, const char *text, const Method *method) {
    const Analysis *analysis = analysis_of(arena, name);
    const Source *source = source_create(arena, text, bytes_of(text).length);
    Budget budget = budget_of(DEFAULT_WORK);
    const Parse *parse = parse_by(arena, analysis, scan_input(arena, analysis->grammar, source),
                                  (ParseRequest){.method = method}, &budget);
    return parse->outcome == OUTCOME_ACCEPTED;
}

static void every_file_is_listed_once(void **state) {
    (void)state;
    size_t files = 0;
    for (; EXAMPLE_TEXTS[files].name != NULL; files++) {
        assert_non_null(find_example(EXAMPLE_TEXTS[files].name));
    }
    assert_int_equal(files, EXAMPLE_COUNT);
}

static void every_example_accepts_its_sample(void **state) {
    for (const Example *example = EXAMPLES; example < EXAMPLES + EXAMPLE_COUNT; example++) {
        if (!accepts(*state, example->name, example->input, &EARLEY_METHOD)) {
            fail_msg("%s rejects its sample", example->name);
        }
    }
}

static void twins_differ_only_in_their_names(void **state) {
    for (const Example *example = EXAMPLES; example < EXAMPLES + EXAMPLE_COUNT; example++) {
        if (example->language == NULL || !string_equals(example->language, "pt")) {
            continue;
        }
        const Analysis *original = analysis_of(*state, example->name);
        const Analysis *twin = analysis_of(*state, string_format(*state, "%s-en", example->name));
        assert_int_equal(twin->grammar->productions.count, original->grammar->productions.count);
        assert_int_equal(twin->grammar->terminals.count, original->grammar->terminals.count);
        assert_int_equal(build_ll1_table(*state, twin)->conflict_count,
                         build_ll1_table(*state, original)->conflict_count);
    }
}

static void json_and_pl0_are_ll1_and_parse_real_text(void **state) {
    static const struct {
        const char *name;
        const char *text;
        bool is_valid;
    } CASES[] = {
        {"json", "[-0.5e+3, \"a\\\"\\u00e9\\/é\", {}, [], null]\n", true},
        {"json", "[1,]", false},
        {"json", "[01]", false},
        {"json", "\"\\x\"", false},
        {"json", "\"a\nb\"", false},
        {"pl0", "var ifs; { a } (* b\n *) begin ? ifs; if ifs # -1 then ! ifs end.", true},
        {"pl0", "VAR x; BEGIN x := 1; WHILE ODD x DO x := x + 1 END.", true},
        {"pl0", "var x; x = 1.", false},
    };
    assert_true(is_ll1(build_ll1_table(*state, analysis_of(*state, "json"))));
    assert_true(is_ll1(build_ll1_table(*state, analysis_of(*state, "pl0"))));
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        if (accepts(*state, CASES[i].name, CASES[i].text, &LL1_METHOD) != CASES[i].is_valid) {
            fail_msg("wrong verdict on %s", CASES[i].text);
        }
    }
}

static bool fits(Arena *arena, const Analysis *analysis, LrKind kind, bool uses_precedence) {
    Budget budget = budget_of(DEFAULT_WORK);
    const LrAutomaton *automaton = build_lr_automaton(arena, analysis, kind, &budget);
    return build_lr_table(arena, automaton, uses_precedence)->conflicts.count == 0;
}

static void each_boundary_between_the_lr_classes_has_an_example(void **state) {
    static const struct {
        const char *name;
        LrKind weakest; /* that it fits without precedence */
        LrKind opens_with;
    } CASES[] = {
        {"nested-lists", LR_0, LR_0},         {"expression-slr", LR_SLR, LR_SLR},
        {"assignment", LR_LALR, LR_LALR},     {"merged-states", LR_CANONICAL, LR_CANONICAL},
        {"ll1-but-not-slr", LR_LALR, LR_SLR}, {"calculator", LR_KIND_COUNT, LR_LALR},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Analysis *analysis = analysis_of(*state, CASES[i].name);
        assert_int_equal(find_example(CASES[i].name)->topic, TOPIC_BOTTOM_UP);
        assert_ptr_equal(find_example(CASES[i].name)->method, &LR_METHODS[CASES[i].opens_with]);
        for (LrKind kind = 0; kind < LR_KIND_COUNT; kind++) {
            assert_int_equal(fits(*state, analysis, kind, false), kind >= CASES[i].weakest);
        }
    }
    assert_true(is_ll1(build_ll1_table(*state, analysis_of(*state, "ll1-but-not-slr"))));
    assert_true(fits(*state, analysis_of(*state, "calculator"), LR_LALR, true));
    assert_true(fits(*state, analysis_of(*state, "error-token"), LR_LALR, false));
    assert_non_null(analysis_of(*state, "error-token")->grammar->error_token);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(every_file_is_listed_once),
        TEST(every_example_accepts_its_sample),
        TEST(twins_differ_only_in_their_names),
        TEST(each_boundary_between_the_lr_classes_has_an_example),
        TEST(json_and_pl0_are_ll1_and_parse_real_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
