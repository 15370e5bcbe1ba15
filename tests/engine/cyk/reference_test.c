/* Chomsky normal form and CYK against brute force and the algorithm as the board has it. */
#include "engine/base/string_builder.h"
#include "engine/methods/cyk/cyk_method.h"
#include "engine/rewrite/rewriting.h"
#include "support/brute_force.h"
#include "support/grammars.h"
#include "support/parsing.h"
#include "support/random.h"
#include "support/test.h"

enum { GRAMMARS = 600, LONGEST = 5, INPUTS = 4 };

static const ParseRequest CYK = {.method = &CYK_METHOD};

static const Rewrite *converted(Arena *arena, const Grammar *grammar) {
    Budget budget = budget_of(DEFAULT_WORK);
    return apply_rewrite(arena, build_ll1_table(arena, analyse(arena, grammar)),
                         (RewriteStep){.kind = REWRITE_CHOMSKY}, &budget);
}

static void assert_normal_shape(const Grammar *grammar) {
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        assert_in_range(rule->rhs.count, 0, 2);
        for (size_t j = 0; j < rule->rhs.count; j++) {
            assert_int_equal(rule->rhs.items[j]->is_terminal, rule->rhs.count == 1);
        }
        assert_true(rule->rhs.count > 0 ||
                    (rule->lhs == grammar->start && grammar->start->uses.count == 0));
    }
}

static void assert_same_language(Arena *arena, const Grammar *before, const Grammar *after) {
    const Language expected = language_up_to(arena, before, LONGEST);
    const Language found = language_up_to(arena, after, LONGEST);
    assert_int_equal(found.sentences.count, expected.sentences.count);
    for (size_t i = 0; i < found.sentences.count; i++) {
        assert_true(language_has(&expected, found.sentences.items[i]));
    }
}

static void check_conversion(Arena *arena, const Grammar *grammar) {
    const Rewrite *rewrite = converted(arena, grammar);
    if (rewrite->refusal.kind == REFUSAL_NOTHING_TO_DO) {
        assert_normal_shape(grammar);
    } else if (rewrite->after == NULL) {
        assert_int_equal(rewrite->refusal.kind, REFUSAL_EMPTY_LANGUAGE);
        assert_false(rewrite->before->analysis->productive[grammar->start->index]);
    } else {
        const Analysis *after = rewrite->after->analysis;
        assert_normal_shape(after->grammar);
        assert_same_language(arena, grammar, after->grammar);
        for (size_t i = 0; i < after->grammar->nonterminals.count; i++) {
            assert_true(after->productive[i] && after->reachable[i]);
        }
    }
}

static void the_normal_form_has_its_shape_and_the_same_language(void **state) {
    (void)state;
    Random random = {21};
    for (size_t i = 0; i < GRAMMARS; i++) {
        Arena *arena = arena_create();
        check_conversion(arena, random_grammar(arena, &random));
        arena_destroy(arena);
    }
}

/* Every rule at every split, given that the shorter spans are right. */
static size_t count_ways(const CykTriangle *triangle, InputSpan span, const Symbol *nonterminal) {
    size_t ways = 0;
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const SymbolList rhs = nonterminal->rules.items[i]->rhs;
        ways += span.length == 1 && rhs.count == 1 &&
                rhs.items[0] == triangle->tokens.items[span.start];
        for (size_t split = 1; rhs.count == 2 && split < span.length; split++) {
            ways += cell_has(triangle, (InputSpan){span.start, split}, rhs.items[0]) &&
                    cell_has(triangle, (InputSpan){span.start + split, span.length - split},
                             rhs.items[1]);
        }
    }
    return ways;
}

static void check_cells(Arena *arena, const CykTriangle *triangle) {
    const SymbolList nonterminals = triangle->grammar->nonterminals;
    for (size_t cell = 0; cell < cell_count(triangle); cell++) {
        const InputSpan span = span_of_cell(triangle, cell);
        assert_int_equal(cell_index(triangle, span), cell);
        for (size_t i = 0; i < nonterminals.count; i++) {
            const size_t ways = count_ways(triangle, span, nonterminals.items[i]);
            assert_int_equal(cell_has(triangle, span, nonterminals.items[i]), ways > 0);
            assert_int_equal(ways_to_make(arena, triangle, span, nonterminals.items[i]).count,
                             ways);
        }
    }
}

/* tree_of_derivation places the nodes, so each rule must be one of its node's symbol. */
static void assert_yields(Arena *arena, ParseTree tree, const Grammar *grammar, const char *text) {
    SymbolList leaves = {0};
    assert_ptr_equal(tree.items[0].symbol, grammar->start);
    for (size_t i = 0; i < tree.count; i++) {
        const TreeNode node = tree.items[i];
        if (node.rule != NULL) {
            assert_ptr_equal(node.rule->lhs, node.symbol);
        } else if (node.symbol != NULL) {
            ARRAY_PUSH(arena, &leaves, node.symbol);
        }
    }
    assert_string_equal(sentence_string(arena, leaves), text);
}

static void check_parse(Arena *arena, const Analysis *analysis, const char *text,
                        bool is_sentence) {
    SymbolList sentence = {0};
    for (const char *letter = text; *letter != '\0'; letter++) {
        ARRAY_PUSH(arena, &sentence,
                   grammar_terminal(analysis->grammar, (const char[]){*letter, '\0'}));
    }
    Budget budget = budget_of(DEFAULT_WORK);
    const Parse *parse = parse_by(
        arena, analysis, input_of_sentence(arena, analysis->grammar, sentence), CYK, &budget);
    const CykTrace *trace = cyk_trace(parse);
    assert_int_equal(parse->outcome, is_sentence ? OUTCOME_ACCEPTED : OUTCOME_REJECTED);
    check_cells(arena, trace->triangle);
    if (is_sentence) {
        assert_yields(arena, trace->normal_tree, trace->triangle->grammar, text);
        assert_yields(arena, trace->tree, analysis->grammar, text);
    }
}

static void check_inputs(Arena *arena, const Grammar *grammar, Random *random) {
    const Analysis *analysis = analyse(arena, grammar);
    const Language language = language_up_to(arena, grammar, LONGEST);
    const StringList known = language.sentences;
    for (size_t i = 0; i < INPUTS; i++) {
        char text[LONGEST + 1] = "";
        for (size_t j = random_below(random, LONGEST + 1); j > 0 && grammar->end->index > 0; j--) {
            text[j - 1] =
                grammar->terminals.items[random_below(random, grammar->end->index)]->text[0];
        }
        check_parse(arena, analysis, text, language_has(&language, text));
        if (known.count > 0) {
            check_parse(arena, analysis, known.items[random_below(random, known.count)], true);
        }
    }
}

static void cells_verdicts_and_both_trees_are_right(void **state) {
    (void)state;
    Random random = {22};
    for (size_t i = 0; i < GRAMMARS; i++) {
        Arena *arena = arena_create();
        check_inputs(arena, random_grammar(arena, &random), &random);
        arena_destroy(arena);
    }
}

static void many_nullable_symbols_are_split_first_and_their_trees_restored(void **state) {
    Random random = {23};
    const Grammar *grammar =
        grammar_from(*state, "S -> A B A B A B A B A B A B A B A B A B A B c S | ε\n"
                             "A -> a | ε\nB -> b | A A");
    const Rewrite *rewrite = converted(*state, grammar);
    assert_int_equal(rewrite->moves.items[0].kind, MOVE_SPLIT_FIRST);
    assert_int_equal(rewrite->stages.items[0]->step.kind, REWRITE_SPLIT);
    assert_in_range(rewrite->after->grammar->productions.count, 1, 500);
    check_conversion(*state, grammar);
    check_inputs(*state, grammar, &random);
}

static void new_names_are_free_and_rules_that_end_alike_share_them(void **state) {
    const Grammar *grammar = grammar_from(*state, "S -> a S + X_a | b S + X_a | c\nX_a -> d");
    assert_true(grammars_equal(converted(*state, grammar)->after->grammar,
                               grammar_from(*state, "S -> X_a1 S1 | X_b S1 | c\nS1 -> S S2\n"
                                                    "S2 -> X1 X_a\nX_a -> d\nX_a1 -> a\n"
                                                    "X1 -> +\nX_b -> b")));
}

static void an_input_past_the_limit_is_undecided(void **state) {
    StringBuilder text = {.arena = *state};
    string_append_repeated(&text, "a ", MAX_CYK_TOKENS);
    assert_int_equal(parse_from(*state, "S -> S S | a", string_built(&text), CYK)->outcome,
                     OUTCOME_ACCEPTED);
    string_append(&text, "a");
    assert_int_equal(parse_from(*state, "S -> S S | a", string_built(&text), CYK)->outcome,
                     OUTCOME_TOO_LARGE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_normal_form_has_its_shape_and_the_same_language),
        TEST(cells_verdicts_and_both_trees_are_right),
        TEST(many_nullable_symbols_are_split_first_and_their_trees_restored),
        TEST(new_names_are_free_and_rules_that_end_alike_share_them),
        TEST(an_input_past_the_limit_is_undecided),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
