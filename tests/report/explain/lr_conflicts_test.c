/* The explanations of LR conflicts, and the fixes that they offer. */
#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/methods/lr/shift_reduce.h"
#include "engine/rewrite/lr_remedy.h"
#include "report/format/layout.h"
#include "report/methods/lr/conflict_report.h"
#include "support/brute_force.h"
#include "support/command.h"
#include "support/grammars.h"
#include "support/random.h"
#include "support/test.h"

enum { WIDTH = 100, GRAMMARS = 80, LONGEST = 8 };

static const Parser *parser_for(Arena *arena, const Grammar *grammar, LrKind kind) {
    Budget budget = budget_of(DEFAULT_WORK);
    return build_parser(arena, &LR_METHODS[kind], analyse(arena, grammar), &budget);
}

static const char *explained(Arena *arena, const Parser *parser, uint64_t work) {
    Budget budget = budget_of(work);
    Document document = {.arena = arena};
    const Problems problems = find_lr_problems(arena, parser);
    add_lr_problems(&document, problems, 0, problems.count, (ProblemStyle){.level = 2}, &budget);
    const LaidLines lines = lay_out(arena, &document, WIDTH, (Spelling){0});
    StringBuilder string = {.arena = arena};
    for (size_t i = 0; i < lines.count; i++) {
        string_append_format(&string, "%s ", text_string(arena, lines.items[i].text));
    }
    return string_built(&string);
}

static void each_cause_has_its_words(void **state) {
    static const char MERGED[] = "S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c";
    static const struct {
        const char *grammar;
        LrKind kind;
        const char *part;
    } CASES[] = {
        {"E -> T + E | T\nT -> x", LR_0, "Use SLR(1) (press m)"},
        {"S -> L = R | R\nL -> * R | x\nR -> L", LR_SLR, "only one of these can ever be right"},
        {MERGED, LR_LALR, "its state 9 by B → c"},
        {MERGED, LR_SLR, "So has LALR(1), which merges them"},
        {"E -> E + E | x", LR_LALR, "grouped as [x + x] + x"},
        {"E -> V | x\nV -> E * E | E + E", LR_LALR, "+ %left + + %left *"},
        {"S -> i S e S | i S | a", LR_CANONICAL, "Split S into matched and unmatched: press r."},
        {"S -> A x y | B x z\nA -> a\nB -> a", LR_LALR, "Inline A, and then B"},
        {"S -> a\nU -> u", LR_LALR, "Warning: U is unreachable"},
        {"S -> a | U\nU -> U u", LR_LALR, "Warning: U derives no sentence"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Grammar *grammar = grammar_from(*state, CASES[i].grammar);
        assert_contains(explained(*state, parser_for(*state, grammar, CASES[i].kind), DEFAULT_WORK),
                        CASES[i].part);
    }
}

static void a_fix_removes_the_conflicts_and_keeps_the_language(void **state) {
    static const char *const TEXTS[] = {
        "S -> C | w S | a\nC -> i S | i S e S", "S -> i S E | { S } | a\nE -> e S | ε",
        "E -> E O E | x\nO -> + | *",           "E -> E - E | - E %prec NEGATION | x",
        "E -> E + E | - E | E ! | l x E | x",   "S -> A x y | B x z\nA -> a\nB -> a",
    };
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        const Grammar *grammar = grammar_from(*state, TEXTS[i]);
        const LrTable *table = parser_for(*state, grammar, LR_LALR)->table;
        Budget budget = budget_of(DEFAULT_WORK);
        const LrRemedy remedy =
            find_lr_remedy(*state, table, diagnose_lr_table(*state, table)->conflicts, &budget);
        assert_int_equal(remedy.conflict_count, 0);
        const StringList before = language_up_to(*state, grammar, LONGEST).sentences;
        const Language after = language_up_to(*state, remedy.rewriting->result->grammar, LONGEST);
        assert_int_equal(after.sentences.count, before.count);
        for (size_t j = 0; j < before.count; j++) {
            assert_true(language_has(&after, before.items[j]));
        }
    }
}

static void random_conflicts_are_worded_in_full(void **state) {
    (void)state;
    Random random = {21};
    for (size_t round = 0; round < GRAMMARS; round++) {
        Arena *arena = arena_create();
        const Parser *parser =
            parser_for(arena, random_grammar(arena, &random), (LrKind)(round % LR_KIND_COUNT));
        const char *text = explained(arena, parser, round % 3 == 0 ? 50 : DEFAULT_WORK / 20);
        assert_null(strchr(text, '{'));
        assert_int_equal(strstr(text, "The items.") != NULL, parser->conflict_count > 0);
        arena_destroy(arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(each_cause_has_its_words),
        TEST(a_fix_removes_the_conflicts_and_keeps_the_language),
        TEST(random_conflicts_are_worded_in_full),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
