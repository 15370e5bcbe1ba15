#include "engine/compare/compare.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/write.h"
#include "support/brute_force.h"
#include "support/grammars.h"
#include "support/random.h"
#include "support/test.h"

enum { ROUNDS = 400, LENGTH = 5 };

static Comparison compare(Arena *arena, const char *first, const char *second, size_t length,
                          uint64_t work) {
    Budget budget = budget_of(work);
    return compare_grammars(arena, grammar_from(arena, first), grammar_from(arena, second), length,
                            &budget);
}

static void a_shortest_difference_is_found(void **state) {
    static const struct {
        const char *first;
        const char *second;
        size_t owner;
        const char *sentence;
    } CASES[] = {
        {"S -> a S | a", "S -> a S | ε", 1, ""},
        {"S -> a", "S -> b", 0, "a"},
        {"S -> x S", "S -> x x", 1, "xx"},
        {"E -> E + T | T\nT -> i", "E -> T X\nX -> + T | ε\nT -> i", 0, "i+i+i"},
        {"S -> ( S ) S | ε", "S -> ( S ) | ε", 0, "()()"},
        /* A rule that only long sentences use is reached without being asked for. */
        {"S -> a | B B B B B B\nB -> b b b b b", "S -> a", 0, "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Comparison found =
            compare(*state, CASES[i].first, CASES[i].second, NONE, DEFAULT_WORK);
        assert_int_equal(found.verdict, COMPARISON_DIFFER);
        assert_int_equal(found.owner, CASES[i].owner);
        assert_string_equal(sentence_string(*state, found.sentence), CASES[i].sentence);
    }
}

static void ambiguity_and_cycles_make_no_difference(void **state) {
    const Comparison found =
        compare(*state, "S -> S S | ( S ) | S | ε", "P -> ( P ) P | ε", 40, DEFAULT_WORK);
    assert_int_equal(found.verdict, COMPARISON_AGREE);
    assert_int_equal(found.length, 40);
    assert_false(found.has_untried_rules);
}

static void agreement_tells_of_rules_that_were_not_reached(void **state) {
    const Comparison found = compare(*state, "S -> a | b b b", "S -> a", 2, DEFAULT_WORK);
    assert_int_equal(found.verdict, COMPARISON_AGREE);
    assert_true(found.has_untried_rules);
}

static void a_length_out_of_reach_is_undecided_unless_it_was_left_open(void **state) {
    const char *palindromes = "S -> 0 S 0 | 1 S 1 | ε";
    const Comparison asked = compare(*state, palindromes, palindromes, 100, 5000);
    const Comparison open = compare(*state, palindromes, palindromes, NONE, 5000);
    assert_int_equal(asked.verdict, COMPARISON_UNDECIDED);
    assert_int_equal(open.verdict, COMPARISON_AGREE);
    assert_int_equal(open.length, asked.length - 1);
    assert_int_equal(compare(*state, palindromes, palindromes, NONE, 1).verdict,
                     COMPARISON_UNDECIDED);
}

static size_t shortest_missing(const Language *from, const Language *other) {
    size_t shortest = NONE;
    for (size_t i = 0; i < from->sentences.count; i++) {
        if (!language_has(other, from->sentences.items[i])) {
            shortest = smaller(shortest, strlen(from->sentences.items[i]));
        }
    }
    return shortest;
}

/* Two unrelated grammars differ at once, so the second is the first with one rule more. */
static const Grammar *with_extra_rule(Arena *arena, const Grammar *grammar, Random *random) {
    StringBuilder text = {.arena = arena};
    string_append(&text, write_grammar(arena, grammar));
    const SymbolList nonterminals = grammar->nonterminals;
    string_append_format(&text, "%s ->",
                         nonterminals.items[random_below(random, nonterminals.count)]->text);
    for (size_t length = 1 + random_below(random, 3); length > 0; length--) {
        const size_t choice = random_below(random, nonterminals.count + 1);
        string_append_format(&text, " %s",
                             choice < nonterminals.count ? nonterminals.items[choice]->text : "a");
    }
    return grammar_from(arena, string_built(&text));
}

static void check_against_brute_force(Arena *arena, const Grammar *first, const Grammar *second) {
    const Language languages[] = {language_up_to(arena, first, LENGTH),
                                  language_up_to(arena, second, LENGTH)};
    const size_t shortest = smaller(shortest_missing(&languages[0], &languages[1]),
                                    shortest_missing(&languages[1], &languages[0]));
    Budget budget = budget_of(DEFAULT_WORK);
    const Comparison found = compare_grammars(arena, first, second, LENGTH, &budget);
    assert_int_equal(found.verdict, shortest == NONE ? COMPARISON_AGREE : COMPARISON_DIFFER);
    if (shortest != NONE) {
        const char *sentence = sentence_string(arena, found.sentence);
        assert_int_equal(strlen(sentence), shortest);
        assert_true(language_has(&languages[found.owner], sentence));
        assert_false(language_has(&languages[1 - found.owner], sentence));
    }
}

static void random_grammars_compare_as_by_brute_force(void **state) {
    (void)state;
    Random random = {3};
    for (size_t round = 0; round < ROUNDS; round++) {
        Arena *arena = arena_create();
        const Grammar *first = random_grammar(arena, &random);
        check_against_brute_force(arena, first,
                                  round % 4 == 0 ? random_grammar(arena, &random)
                                                 : with_extra_rule(arena, first, &random));
        arena_destroy(arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_shortest_difference_is_found),
        TEST(ambiguity_and_cycles_make_no_difference),
        TEST(agreement_tells_of_rules_that_were_not_reached),
        TEST(a_length_out_of_reach_is_undecided_unless_it_was_left_open),
        TEST(random_grammars_compare_as_by_brute_force),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
