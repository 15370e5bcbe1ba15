/* The classes of random grammars against their definitions: every table built in full, LL(k) by
 * left-sentential forms, and ambiguity by counting the trees of each sentence. */
#include <string.h>

#include "engine/ambiguity/finite.h"
#include "engine/base/string_builder.h"
#include "engine/classes/classes.h"
#include "engine/methods/ll1/table_parser.h"
#include "engine/methods/lr/shift_reduce.h"
#include "engine/methods/methods.h"
#include "support/brute_force.h"
#include "support/grammars.h"
#include "support/random.h"
#include "support/test.h"

enum { GRAMMARS = 1500, WORK = 200000, LONGEST_SENTENCE = 5, LONGEST_FORM = 9, LARGEST_K = 3 };

static const Classification *classes_of(Arena *arena, const Analysis *analysis, uint64_t work) {
    MethodList methods = {0};
    ARRAY_PUSH(arena, &methods, &LL1_METHOD);
    for (LrKind kind = LR_0; kind < LR_KIND_COUNT; kind++) {
        ARRAY_PUSH(arena, &methods, &LR_METHODS[kind]);
    }
    Budget budget = budget_of(work);
    return classify(arena, analysis, methods, &budget);
}

static void for_random_grammars(uint64_t seed, void (*check)(Arena *, const Analysis *, size_t *),
                                size_t least_counted) {
    Random random = {seed};
    size_t counted = 0;
    for (size_t i = 0; i < GRAMMARS; i++) {
        Arena *arena = arena_create();
        check(arena, analyse(arena, random_grammar(arena, &random)), &counted);
        arena_destroy(arena);
    }
    assert_in_range(counted, least_counted, SIZE_MAX);
}

/* With little work, LR(1) is left to what the other methods prove. */
static void check_methods(Arena *arena, const Analysis *analysis, size_t *inferred) {
    static const uint64_t WORKS[] = {150, 3000};
    for (size_t w = 0; w < COUNT_OF(WORKS); w++) {
        const Classification *classes = classes_of(arena, analysis, WORKS[w]);
        for (size_t i = 0; i < classes->methods.count; i++) {
            const MethodClass entry = classes->methods.items[i];
            Budget budget = budget_of(DEFAULT_WORK);
            const Fit fit = build_parser(arena, entry.method, analysis, &budget)->fit;
            assert_true(entry.fit == FIT_UNDECIDED || entry.fit == fit);
            *inferred += entry.evidence == NULL || entry.evidence->method != entry.method ? 1 : 0;
        }
    }
}

static void what_is_inferred_is_what_each_table_says(void **state) {
    (void)state;
    for_random_grammars(1, check_methods, GRAMMARS);
}

/* Forms are strings here: a symbol of random_grammar is one letter, and a capital if it has rules.
 */

static const char *expand(Arena *arena, const char *form, size_t at, const Production *rule) {
    return string_format(arena, "%.*s%s%s", (int)at, form, sentence_string(arena, rule->rhs),
                         form + at + 1);
}

static const Symbol *nonterminal_at(const Grammar *grammar, const char *place) {
    return grammar_nonterminal(grammar, (const char[]){*place, '\0'});
}

static void add_new(Arena *arena, StringList *list, Map *seen, const char *string) {
    if (map_add(seen, string, strlen(string) + 1)) {
        ARRAY_PUSH(arena, list, string);
    }
}

/* By leftmost derivation, which ends since nothing is left-recursive. */
static StringList first_k(Arena *arena, const Analysis *useful, const char *form, size_t k) {
    StringList forms = {0};
    StringList found = {0};
    Map seen = {.arena = arena};
    add_new(arena, &forms, &seen, form);
    for (size_t i = 0; i < forms.count; i++) {
        const size_t at = strspn(forms.items[i], "abc");
        if (at >= k || forms.items[i][at] == '\0') {
            ARRAY_PUSH(arena, &found, string_copy_bytes(arena, forms.items[i], smaller(at, k)));
            continue;
        }
        const ProductionList rules = nonterminal_at(useful->grammar, forms.items[i] + at)->rules;
        for (size_t r = 0; r < rules.count; r++) {
            if (!is_ignored(useful, rules.items[r])) {
                add_new(arena, &forms, &seen, expand(arena, forms.items[i], at, rules.items[r]));
            }
        }
    }
    return found;
}

/* The definition: no S ⇒* w A γ has two rules A → α with a common member of FIRST_k(α γ). */
static bool is_ll_k_by_definition(Arena *arena, const Analysis *useful, size_t k) {
    StringList forms = {0};
    Map seen = {.arena = arena};
    add_new(arena, &forms, &seen, useful->grammar->start->text);
    for (size_t i = 0; i < forms.count; i++) {
        const ProductionList rules = nonterminal_at(useful->grammar, forms.items[i])->rules;
        Map owners = {.arena = arena};
        for (size_t r = 0; r < rules.count; r++) {
            if (is_ignored(useful, rules.items[r])) {
                continue;
            }
            const char *next = expand(arena, forms.items[i], 0, rules.items[r]);
            const StringList lookaheads = first_k(arena, useful, next, k);
            for (size_t l = 0; l < lookaheads.count; l++) {
                size_t *owner =
                    map_slot(&owners, lookaheads.items[l], strlen(lookaheads.items[l]) + 1);
                if (*owner != NONE && *owner != r) {
                    return false;
                }
                *owner = r;
            }
            next += strspn(next, "abc");
            if (*next != '\0' && strlen(next) <= LONGEST_FORM) {
                add_new(arena, &forms, &seen, next);
            }
        }
    }
    return true;
}

static void check_ll_k(Arena *arena, const Analysis *analysis, size_t *found) {
    const Ll1Table *table = useful_table(arena, build_ll1_table(arena, analysis));
    if (table->analysis->left_recursive_count > 0 || is_ll1(table) ||
        !analysis->productive[analysis->grammar->start->index]) {
        return;
    }
    Budget budget = budget_of(DEFAULT_WORK);
    const LeastLlk verdict = find_least_ll_k(arena, table, 0, &budget);
    for (size_t k = 1; k <= LARGEST_K; k++) {
        assert_int_equal(is_ll_k_by_definition(arena, table->analysis, k),
                         verdict.least > 0 && verdict.least <= k);
    }
    const size_t strong_k = least_strong_k(table_lookahead_need(arena, table, &budget));
    assert_true(strong_k == 0 || (verdict.least > 0 && verdict.least <= strong_k));
    budget = budget_of(WORK / 200);
    const LeastLlk hurried = find_least_ll_k(arena, table, 0, &budget);
    assert_true(hurried.least == 0 || hurried.least == verdict.least);
    assert_in_range(hurried.refuted, 1, verdict.refuted);
    *found += verdict.least > 0 ? 1 : 0;
}

static void ll_k_is_that_of_the_definition(void **state) {
    (void)state;
    for (uint64_t seed = 2; seed < 6; seed++) {
        for_random_grammars(seed, check_ll_k, 20);
    }
}

static bool has_two_trees(Arena *arena, const Analysis *analysis, const char *sentence) {
    SymbolList tokens = {0};
    for (; *sentence != '\0'; sentence++) {
        ARRAY_PUSH(arena, &tokens,
                   grammar_terminal(analysis->grammar, (const char[]){*sentence, '\0'}));
    }
    Budget budget = budget_of(DEFAULT_WORK);
    const TreeCount count =
        parse_generally(arena, analysis, input_of_sentence(arena, analysis->grammar, tokens),
                        (ParseOptions){0}, &budget)
            ->tree_count;
    return count.is_infinite || count.exact > 1;
}

static void assert_no_short_sentence_is_ambiguous(Arena *arena, const Analysis *analysis) {
    const StringList all = language_up_to(arena, analysis->grammar, LONGEST_SENTENCE).sentences;
    for (size_t i = 0; i < all.count; i++) {
        assert_false(has_two_trees(arena, analysis, all.items[i]));
    }
}

static void check_ambiguity(Arena *arena, const Analysis *analysis, size_t *decided) {
    const AmbiguityVerdict verdict = classes_of(arena, analysis, WORK)->ambiguity;
    if (verdict.kind == AMBIGUITY_FOUND) {
        assert_true(has_two_trees(arena, analysis, sentence_string(arena, verdict.sentence)));
    } else if (is_unambiguous(verdict)) {
        assert_no_short_sentence_is_ambiguous(arena, analysis);
    }
    *decided += verdict.kind == AMBIGUITY_UNKNOWN ? 0 : 1;
}

static void ambiguity_agrees_with_counting_trees(void **state) {
    (void)state;
    for_random_grammars(6, check_ambiguity, GRAMMARS * 9 / 10);
}

static void check_finite(Arena *arena, const Analysis *analysis, size_t *finite) {
    if (find_traits(arena, analysis).size != LANGUAGE_FINITE) {
        return;
    }
    Budget budget = budget_of(DEFAULT_WORK);
    const DerivationCensus census =
        list_all_derivations(arena, useful_part(arena, analysis), &budget);
    assert_true(census.is_complete != (census.proof != NULL));
    if (census.proof != NULL) {
        assert_true(
            has_two_trees(arena, analysis, sentence_string(arena, census.proof->sentences[0])));
    } else {
        assert_no_short_sentence_is_ambiguous(arena, analysis);
    }
    ++*finite;
}

static void a_small_finite_language_is_always_settled(void **state) {
    (void)state;
    for_random_grammars(7, check_finite, GRAMMARS / 10);
}

static void ll_k_may_need_less_than_strong_ll_k(void **state) {
    static const struct {
        const char *grammar;
        size_t least;
        size_t least_strong;
    } CASES[] = {
        {"S -> a S | b", 1, 1},
        {"S -> a a a b | a a a c", 4, 4},
        {"S -> x O x | y O y x\nO -> y | ε", 2, 0},
        {"S -> a A a a | b A b a\nA -> b | ε", 2, 3},
        {"S -> A | B\nA -> a A | b\nB -> a B | c", 0, 0},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Classification *classes =
            classes_of(*state, analysis_from(*state, CASES[i].grammar), DEFAULT_WORK);
        assert_int_equal(classes->ll_k.least, CASES[i].least);
        assert_int_equal(least_strong_k(classes->strong_ll_k), CASES[i].least_strong);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(what_is_inferred_is_what_each_table_says),
        TEST(ll_k_is_that_of_the_definition),
        TEST(ambiguity_agrees_with_counting_trees),
        TEST(a_small_finite_language_is_always_settled),
        TEST(ll_k_may_need_less_than_strong_ll_k),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
