/* The abridged chart against the textbook's, and its growth on LR(k) grammars. */
#include "engine/base/string_builder.h"
#include "support/grammars.h"
#include "support/parsing.h"
#include "support/random.h"
#include "support/test.h"

enum { GRAMMARS = 1500, INPUTS = 6, LONGEST = 7, MOST_TREES = 12, SHORT = 500 };

static Chart *chart_of(Arena *arena, const Analysis *analysis, SymbolList sentence,
                       bool is_abridged) {
    Budget budget = budget_of(DEFAULT_WORK);
    SymbolList terminals = symbols_from(sentence, 0);
    ARRAY_PUSH(arena, &terminals, analysis->grammar->end);
    return fill_chart(arena, analysis, terminals, (ChartOptions){true, is_abridged}, &budget);
}

static void assert_same_trees(Arena *arena, const Chart *full, const Chart *abridged) {
    Budget budget = budget_of(DEFAULT_WORK);
    assert_int_equal(abridged->tree_count.is_infinite, full->tree_count.is_infinite);
    assert_int_equal(abridged->tree_count.exact, full->tree_count.exact);
    for (size_t i = 0; i < smaller(full->tree_count.exact, MOST_TREES); i++) {
        const ParseTree tree = chart_tree(arena, abridged, i, &budget);
        assert_true(tree.count > 0);
        if (!full->tree_count.is_infinite) {
            assert_int_equal(trees_part_at(chart_tree(arena, full, i, &budget), tree), NONE);
        }
    }
}

/* Tells whether a shortcut was taken in a sentence. */
static bool compare_charts(Arena *arena, const Analysis *analysis, SymbolList sentence) {
    const Chart *full = chart_of(arena, analysis, sentence, false);
    Chart *abridged = chart_of(arena, analysis, sentence, true);
    assert_int_equal(full->shortcuts.count, 0);
    assert_int_equal(abridged->membership, full->membership);
    assert_same_trees(arena, full, abridged);
    if (full->membership == MEMBERSHIP_NO) {
        Budget budget = budget_of(DEFAULT_WORK);
        ProductionList rules = {0};
        assert_int_equal(abridged->set_starts.count, full->set_starts.count);
        assert_memory_equal(abridged->expected.words, full->expected.words, sizeof(uint64_t));
        assert_true(chart_derivation(arena, abridged, 0, &rules, &budget));
    }
    return full->membership == MEMBERSHIP_YES && abridged->shortcuts.count > 0;
}

static void shortcuts_change_no_verdict_count_or_tree(void **state) {
    (void)state;
    Random random = {16};
    size_t with_shortcuts = 0;
    for (size_t i = 0; i < GRAMMARS; i++) {
        Arena *arena = arena_create();
        const Grammar *grammar = random_grammar(arena, &random);
        const Analysis *analysis = analyse(arena, grammar);
        for (size_t input = 0; input < INPUTS && grammar->end->index > 0; input++) {
            SymbolList sentence = {0};
            for (size_t length = 1 + random_below(&random, LONGEST); length > 0; length--) {
                const size_t terminal = random_below(&random, grammar->end->index);
                ARRAY_PUSH(arena, &sentence, grammar->terminals.items[terminal]);
                with_shortcuts += compare_charts(arena, analysis, sentence) ? 1 : 0;
            }
        }
        arena_destroy(arena);
    }
    assert_true(with_shortcuts > 100);
}

static void chains_that_merge_or_end_in_empty_trees_keep_their_trees(void **state) {
    static const char *const GRAMMARS_OF_A[] = {
        "S -> a S | a a S | a | a a",
        "S -> P S N | a\nP -> a | a a\nN -> M M | ε\nM -> ε",
        "S -> a S N | a\nN -> N | ε",
        "S -> T\nT -> S | a L\nL -> a L | a",
    };
    for (size_t i = 0; i < COUNT_OF(GRAMMARS_OF_A); i++) {
        const Analysis *analysis = analysis_from(*state, GRAMMARS_OF_A[i]);
        SymbolList sentence = {0};
        while (sentence.count < LONGEST) {
            ARRAY_PUSH(*state, &sentence, grammar_terminal(analysis->grammar, "a"));
            compare_charts(*state, analysis, sentence);
        }
    }
}

typedef struct {
    const char *grammar;
    const char *opening;
    const char *repeated;
    const char *closing;
} LongInput;

static uint64_t work_for(Arena *arena, LongInput sample, size_t repeats) {
    StringBuilder text = {.arena = arena};
    for (size_t i = 0; i <= repeats; i++) {
        string_append_format(&text, "%s ", i == 0 ? sample.opening : sample.repeated);
    }
    string_append_format(&text, "%s", sample.closing);
    const Analysis *analysis = analysis_from(arena, sample.grammar);
    const Input *input = scan_input(arena, analysis->grammar,
                                    source_create(arena, string_built(&text), text.length));
    Budget budget = budget_of(DEFAULT_WORK);
    const Parse *parse =
        parse_by(arena, analysis, input, (ParseRequest){.method = &EARLEY_METHOD}, &budget);
    assert_int_equal(parse->tree_count.exact, 1);
    assert_int_equal(final_effect(parse), EFFECT_ACCEPTS);
    return budget.spent + earley_chart(parse)->forest.alternatives.count;
}

static void ten_times_the_input_takes_ten_times_the_work_on_lr_grammars(void **state) {
    static const LongInput SAMPLES[] = {
        {"S -> '[' L ']' | '[' L , ']'\nL -> x , L | x", "[", "x ,", "x ]"},
        {"L -> L , x | x", "", "x ,", "x"},
        {"L -> x , L | x", "", "x ,", "x"},
        {"S -> L x\nL -> x L | ε", "", "x", "x"},
        {"S -> L x\nL -> x L N | x\nN -> M M\nM -> ε", "", "x", "x"},
        {"S -> A x x y\nA -> x B | ε\nB -> C\nC -> x A", "", "x x", "x x y"},
        {"S -> A x y | B x z\nA -> x A | x\nB -> x B | x", "", "x", "x z"},
    };
    for (size_t i = 0; i < COUNT_OF(SAMPLES); i++) {
        const uint64_t work = work_for(*state, SAMPLES[i], SHORT);
        assert_in_range(work_for(*state, SAMPLES[i], 10 * (size_t)SHORT), work, 11 * work);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(shortcuts_change_no_verdict_count_or_tree),
        TEST(chains_that_merge_or_end_in_empty_trees_keep_their_trees),
        TEST(ten_times_the_input_takes_ten_times_the_work_on_lr_grammars),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
