#include "engine/rewrite/automatic.h"

#include "engine/base/string_builder.h"
#include "support/brute_force.h"
#include "support/grammars.h"
#include "support/random.h"
#include "support/readings.h"
#include "support/test.h"

enum { ROUNDS = 120, LENGTH = 4, WORK = 20000 };

typedef void (*Property)(Arena *arena, const Ll1Table *table, Random *random);

static void check_on_random_grammars(Property property, size_t rounds) {
    Random random = {7};
    for (size_t round = 0; round < rounds; round++) {
        Arena *arena = arena_create();
        property(arena, build_ll1_table(arena, analyse(arena, random_grammar(arena, &random))),
                 &random);
        arena_destroy(arena);
    }
}

static void assert_keeps_language(Arena *arena, const Language *expected, const Ll1Table *before,
                                  const Ll1Table *after) {
    const Language found = language_up_to(arena, after->grammar, LENGTH);
    bool is_same = found.sentences.count == expected->sentences.count;
    for (size_t i = 0; is_same && i < found.sentences.count; i++) {
        is_same = language_has(expected, found.sentences.items[i]);
    }
    if (!is_same) {
        fail_msg("%s became %s", rules_string(arena, before->grammar),
                 rules_string(arena, after->grammar));
    }
    assert_string_equal(after->grammar->start->text, before->grammar->start->text);
    for (size_t i = 0; i < after->grammar->nonterminals.count; i++) {
        assert_true(after->grammar->nonterminals.items[i]->rules.count > 0);
    }
}

static const Rewrite *apply(Arena *arena, const Ll1Table *table, RewriteKind kind,
                            const Symbol *symbol) {
    Budget budget = budget_of(WORK);
    return apply_rewrite(arena, table, (RewriteStep){kind, .nonterminal = symbol}, &budget);
}

static void steps_keep_the_language(Arena *arena, const Ll1Table *table, Random *random) {
    const SymbolList nonterminals = table->grammar->nonterminals;
    const Language language = language_up_to(arena, table->grammar, LENGTH);
    for (RewriteKind kind = 0; kind < REWRITE_KIND_COUNT; kind++) {
        const size_t choice = random_below(random, 2 * nonterminals.count);
        const Rewrite *rewrite = apply(
            arena, table, kind, choice < nonterminals.count ? nonterminals.items[choice] : NULL);
        if (rewrite->after != NULL) {
            assert_keeps_language(arena, &language, table, rewrite->after);
        }
    }
}

static void every_step_keeps_the_language(void **state) {
    (void)state;
    check_on_random_grammars(steps_keep_the_language, ROUNDS);
}

static void recursion_goes(Arena *arena, const Ll1Table *table, Random *random) {
    (void)random;
    const Rewrite *rewrite = apply(arena, table, REWRITE_LEFT_RECURSION, NULL);
    if (rewrite->after != NULL) {
        assert_int_equal(rewrite->after->analysis->left_recursive_count, 0);
    } else if (rewrite->refusal.kind == REFUSAL_NO_BASE_CASE) {
        assert_false(table->analysis->productive[rewrite->refusal.culprit->index]);
    } else if (rewrite->refusal.kind != REFUSAL_OUT_OF_WORK) {
        assert_int_equal(table->analysis->left_recursive_count, 0);
    }
}

static void left_recursion_leaves_none(void **state) {
    (void)state;
    check_on_random_grammars(recursion_goes, 4 * (size_t)ROUNDS);
}

static void prefixes_go(Arena *arena, const Ll1Table *table, Random *random) {
    (void)random;
    const Ll1Table *factored = apply(arena, table, REWRITE_FACTOR, NULL)->after;
    const ProductionList rules = (factored != NULL ? factored : table)->grammar->productions;
    Map beginnings = {.arena = arena};
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i]->rhs;
        const Symbol *beginning[] = {rules.items[i]->lhs, rhs.count > 0 ? rhs.items[0] : NULL};
        assert_true(map_add(&beginnings, (const void *)beginning, sizeof beginning));
    }
}

static void factoring_leaves_no_common_prefix(void **state) {
    (void)state;
    check_on_random_grammars(prefixes_go, ROUNDS);
}

static void automatic_keeps_the_language(Arena *arena, const Ll1Table *table, Random *random) {
    (void)random;
    Budget budget = budget_of(WORK);
    const Rewriting *rewriting = make_ll1(arena, table, &budget);
    const Language language = language_up_to(arena, table->grammar, LENGTH);
    assert_keeps_language(arena, &language, table, rewriting->result);
    assert_true(rewriting->result->analysis->left_recursive_count == 0 ||
                rewriting->obstacle.kind != REFUSAL_NONE);
}

static void the_automatic_rewrite_keeps_the_language(void **state) {
    (void)state;
    check_on_random_grammars(automatic_keeps_the_language, ROUNDS);
}

static const char *random_operator_grammar(Arena *arena, Random *random) {
    static const char *const OPERANDS[][2] = {{"E", "E"}, {"E", "E"}, {"", "E"}, {"E", ""}};
    StringBuilder lines = {.arena = arena};
    StringBuilder rules = {.arena = arena};
    for (const char *sign = "+*^!"; *sign != '\0'; sign++) {
        string_append_format(&lines, "%s %c\n", random_below(random, 2) == 0 ? "%left" : "%right",
                             *sign);
        const size_t shape = *sign == '*' ? 0 : random_below(random, COUNT_OF(OPERANDS));
        string_append_format(&rules, " | %s %c %s", OPERANDS[shape][0], *sign, OPERANDS[shape][1]);
    }
    return string_format(arena, "%sE -> x%s", string_built(&lines), string_built(&rules));
}

static void precedence_keeps_the_language_whatever_the_levels(void **state) {
    Random random = {11};
    for (size_t round = 0; round < ROUNDS / 3; round++) {
        const Ll1Table *table = table_from(*state, random_operator_grammar(*state, &random));
        const Language language = language_up_to(*state, table->grammar, LENGTH);
        assert_keeps_language(*state, &language, table,
                              apply(*state, table, REWRITE_PRECEDENCE, NULL)->after);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(every_step_keeps_the_language),
        TEST(left_recursion_leaves_none),
        TEST(factoring_leaves_no_common_prefix),
        TEST(the_automatic_rewrite_keeps_the_language),
        TEST(precedence_keeps_the_language_whatever_the_levels),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
