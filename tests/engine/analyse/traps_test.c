/* Small grammars of the kinds that LL(1) tools tend to get wrong. */
#include "support/test.h"

#include "engine/analyse/recursion.h"
#include "engine/analyse/sets.h"
#include "engine/analyse/traits.h"
#include "engine/base/string_builder.h"
#include "engine/methods/ll1/table.h"
#include "support/brute_force.h"
#include "support/grammars.h"

static const char *names_in(Arena *arena, const Analysis *analysis, Bitset set) {
    StringBuilder names = {.arena = arena};
    for (size_t i = bitset_next(set, 0); i != NONE; i = bitset_next(set, i + 1)) {
        string_append(&names, analysis->grammar->terminals.items[i]->name);
    }
    return string_built(&names);
}

static const char *flagged(Arena *arena, const Analysis *analysis, const bool *flags, bool value) {
    return sentence_string(arena, nonterminals_where(arena, analysis->grammar, flags, value));
}

static void the_sets_are_those_of_all_rules_as_written(void **state) {
    static const struct {
        const char *grammar, *nonterminal, *first, *follow;
        bool is_nullable;
    } CASES[] = {
        {"P -> Q R\nQ -> m | ε\nR -> n", "P", "mn", "$", false},
        {"K -> L ;\nL -> p M | ε\nM -> q L | ε", "M", "q", ";", true},
        {"S -> X k\nX -> Y Z\nY -> y | ε\nZ -> z | ε", "X", "yz", "k", true},
        {"S -> X k\nX -> Y Z\nY -> y | ε\nZ -> z | ε", "Y", "y", "kz", true},
        {"S -> X Y Z\nX -> x\nY -> Y y Z | ε\nZ -> z X", "Y", "y", "yz", true},
        {"S -> X y\nX -> x | ε\nU -> X x", "X", "x", "yx", true},
        {"S -> X y\nX -> x | ε\nU -> X x", "U", "x", "", false},
        {"L -> L x | L y", "L", "", "xy$", false},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Analysis *analysis = analysis_from(*state, CASES[i].grammar);
        const size_t row = grammar_nonterminal(analysis->grammar, CASES[i].nonterminal)->index;
        assert_string_equal(names_in(*state, analysis, analysis->first[row]), CASES[i].first);
        assert_string_equal(names_in(*state, analysis, analysis->follow[row]), CASES[i].follow);
        assert_int_equal(analysis->nullable[row], CASES[i].is_nullable);
    }
}

static void faults_decide_the_verdict(void **state) {
    static const struct {
        const char *grammar, *left_recursive, *cyclic, *unproductive;
        size_t conflicts;
        bool is_ll1;
    } CASES[] = {
        {"S -> x | U\nU -> S S | U", "SU", "U", "", 2, false},
        {"S -> x S", "", "", "S", 0, true},
        {"S -> N S x | y\nN -> n | ε", "S", "", "", 2, false},
        {"S -> N S N | y\nN -> ε", "S", "S", "", 1, false},
        {"L -> L x | L y", "L", "", "L", 0, false},
        {"T -> O\nO -> x | ε", "", "", "", 0, true},
        {"S -> X k\nX -> Y | Z\nY -> ε\nZ -> ε", "", "", "", 1, false},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Analysis *analysis = analysis_from(*state, CASES[i].grammar);
        assert_string_equal(flagged(*state, analysis, analysis->left_corners.on_cycle, true),
                            CASES[i].left_recursive);
        assert_string_equal(flagged(*state, analysis, analysis->cyclic, true), CASES[i].cyclic);
        assert_string_equal(flagged(*state, analysis, analysis->productive, false),
                            CASES[i].unproductive);
        assert_int_equal(build_ll1_table(*state, analysis)->conflict_count, CASES[i].conflicts);
        assert_int_equal(is_ll1(build_ll1_table(*state, analysis)), CASES[i].is_ll1);
    }
}

static void left_recursion_is_told_by_kind(void **state) {
    static const struct {
        const char *grammar;
        RecursionKind kind;
        size_t length;
    } CASES[] = {
        {"S -> S a | a", RECURSION_DIRECT, 1},
        {"S -> A a | a\nA -> B b\nB -> S c", RECURSION_INDIRECT, 3},
        {"S -> N S x | y\nN -> n | ε", RECURSION_HIDDEN, 1},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Analysis *analysis = analysis_from(*state, CASES[i].grammar);
        const LeftCycle cycle = left_cycle(*state, analysis, analysis->grammar->start);
        assert_int_equal(cycle.kind, CASES[i].kind);
        assert_int_equal(cycle.links.count, CASES[i].length);
    }
}

static void the_useful_part_leaves_out_what_useless_rules_add(void **state) {
    const Analysis *analysis = analysis_from(*state, "S -> X y | X x B\nX -> x | ε\nB -> B b");
    const Analysis *useful = useful_part(*state, analysis);
    assert_string_equal(names_in(*state, analysis, analysis->follow[1]), "yx");
    assert_string_equal(names_in(*state, analysis, useful->follow[1]), "y");
    assert_false(is_ll1(build_ll1_table(*state, analysis)));
    assert_true(is_ll1(build_ll1_table(*state, useful)));
}

static void traits_tell_the_kind_of_grammar_and_language(void **state) {
    static const struct {
        const char *grammar, *right_recursive;
        LanguageSize size;
        bool is_right_linear, is_left_linear;
    } CASES[] = {
        {"S -> a b S | ε", "S", LANGUAGE_INFINITE, true, false},
        {"S -> S a | b", "", LANGUAGE_INFINITE, false, true},
        {"S -> a A | ε\nA -> S b", "", LANGUAGE_INFINITE, false, false},
        {"S -> a S N | b\nN -> ε", "S", LANGUAGE_INFINITE, false, false},
        {"S -> S N | a\nN -> ε", "S", LANGUAGE_FINITE, false, false},
        {"S -> S S | ε", "S", LANGUAGE_FINITE, false, false},
        {"S -> a | b B\nB -> b B", "B", LANGUAGE_FINITE, true, false},
        {"S -> a\nU -> a U | a", "U", LANGUAGE_FINITE, true, false},
        {"S -> x S", "S", LANGUAGE_EMPTY, true, false},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Traits traits = find_traits(*state, analysis_from(*state, CASES[i].grammar));
        assert_string_equal(sentence_string(*state, traits.right_recursive),
                            CASES[i].right_recursive);
        assert_int_equal(traits.size, CASES[i].size);
        assert_int_equal(traits.is_right_linear, CASES[i].is_right_linear);
        assert_int_equal(traits.is_left_linear, CASES[i].is_left_linear);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_sets_are_those_of_all_rules_as_written),
        TEST(faults_decide_the_verdict),
        TEST(left_recursion_is_told_by_kind),
        TEST(the_useful_part_leaves_out_what_useless_rules_add),
        TEST(traits_tell_the_kind_of_grammar_and_language),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
