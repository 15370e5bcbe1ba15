/* The parsers and the sentence search against brute force, on random grammars. */
#include <stdlib.h>
#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/methods/cyk/cyk_method.h"
#include "engine/methods/ll1/table.h"
#include "engine/parse/derivation.h"
#include "engine/sentences/sentences.h"
#include "support/brute_force.h"
#include "support/parsing.h"
#include "support/random.h"
#include "support/test.h"

enum { GRAMMARS = 250, INPUTS = 6, LONGEST = 5, WORK = 6000, MOST_TREES = 6 };

typedef struct {
    Arena *arena;
    Random *random;
    const Analysis *analysis;
    Language language;
    SymbolList sentence;
    bool is_sentence;
} Sample;

static void draw_input(Sample *sample, bool from_language) {
    const Grammar *grammar = sample->analysis->grammar;
    const StringList known = sample->language.sentences;
    sample->sentence = (SymbolList){0};
    const char *letters = from_language && known.count > 0
                              ? known.items[random_below(sample->random, known.count)]
                              : NULL;
    const size_t length =
        letters != NULL ? strlen(letters) : random_below(sample->random, LONGEST + 1);
    for (size_t i = 0; i < length && grammar->end->index > 0; i++) {
        ARRAY_PUSH(
            sample->arena, &sample->sentence,
            letters != NULL
                ? grammar_terminal(grammar, (const char[]){letters[i], '\0'})
                : grammar->terminals.items[random_below(sample->random, grammar->end->index)]);
    }
    sample->is_sentence =
        language_has(&sample->language, sentence_string(sample->arena, sample->sentence));
}

static void for_each_sample(size_t inputs, void (*check)(const Sample *)) {
    Random random = {4};
    for (size_t i = 0; i < GRAMMARS; i++) {
        Sample sample = {.arena = arena_create(), .random = &random};
        sample.analysis = analyse(sample.arena, random_grammar(sample.arena, &random));
        sample.language = language_up_to(sample.arena, sample.analysis->grammar, LONGEST);
        for (size_t input = 0; input < inputs; input++) {
            draw_input(&sample, input % 2 == 0);
            check(&sample);
        }
        arena_destroy(sample.arena);
    }
}

static const Parse *parse_sentence(const Sample *sample, SymbolList sentence,
                                   ParseRequest request) {
    Budget budget = budget_of(request.method == &BACKTRACK_METHOD ? WORK : DEFAULT_WORK);
    const Input *input = input_of_sentence(sample->arena, sample->analysis->grammar, sentence);
    return parse_by(sample->arena, sample->analysis, input, request, &budget);
}

/* Each node must be what its parent's rule calls for, and the leaves the sentence. */
static void check_tree(const Sample *sample, ParseTree tree) {
    SymbolList wanted = {0};
    SymbolList leaves = {0};
    ARRAY_PUSH(sample->arena, &wanted, sample->analysis->grammar->start);
    for (size_t i = 0; i < tree.count; i++) {
        const TreeNode node = tree.items[i];
        if (node.symbol == NULL) {
            assert_int_equal(tree.items[i - 1].rule->rhs.count, 0);
            continue;
        }
        assert_ptr_equal(node.symbol, ARRAY_POP(&wanted));
        if (node.symbol->is_terminal) {
            assert_int_equal(node.token, leaves.count);
            ARRAY_PUSH(sample->arena, &leaves, node.symbol);
            continue;
        }
        assert_ptr_equal(node.rule->lhs, node.symbol);
        assert_int_equal(tree.items[i + 1].depth, node.depth + 1);
        for (size_t child = node.rule->rhs.count; child-- > 0;) {
            ARRAY_PUSH(sample->arena, &wanted, node.rule->rhs.items[child]);
        }
    }
    assert_int_equal(wanted.count, 0);
    assert_true(symbols_equal(leaves, sample->sentence));
}

static void check_derivation(const Sample *sample, ParseTree tree, DerivationOrder order) {
    const Derivation derivation = derive(sample->arena, tree, order);
    const Form *last = &ARRAY_LAST(&derivation.forms);
    const SymbolList symbols = form_symbols(sample->arena, &derivation, last, 0, form_length(last));
    assert_int_equal(symbols.count, sample->sentence.count);
    for (size_t i = 0; i < symbols.count; i++) {
        assert_ptr_equal(symbols.items[order == DERIVE_LEFTMOST ? i : symbols.count - 1 - i],
                         sample->sentence.items[i]);
    }
    for (size_t i = 1; i < derivation.forms.count; i++) {
        assert_ptr_equal(derivation.forms.items[i].rule->lhs,
                         derivation.forms.items[i - 1].rest->symbol);
    }
}

static void check_verdicts(const Sample *sample) {
    const Membership truth = sample->is_sentence ? MEMBERSHIP_YES : MEMBERSHIP_NO;
    for (size_t row = 0; row < METHOD_COUNT; row++) {
        const Method *method = METHODS[row];
        const Parse *parse =
            parse_sentence(sample, sample->sentence, (ParseRequest){.method = method});
        const Parse *quiet = parse_sentence(
            sample, sample->sentence, (ParseRequest){.method = method, .options.quiet = true});
        assert_int_equal(quiet->outcome, parse->outcome);
        assert_true(parse->membership == truth ||
                    (method == &BACKTRACK_METHOD && parse->membership == MEMBERSHIP_UNKNOWN));
        if (method == &EARLEY_METHOD || method == &CYK_METHOD ||
            (method == &LL1_METHOD && is_ll1(build_ll1_table(sample->arena, sample->analysis)))) {
            assert_int_equal(parse->outcome,
                             sample->is_sentence ? OUTCOME_ACCEPTED : OUTCOME_REJECTED);
        }
        if (parse->outcome == OUTCOME_ACCEPTED) {
            const ParseTree tree = final_tree(sample->arena, parse);
            check_tree(sample, tree);
            check_derivation(sample, tree, DERIVE_LEFTMOST);
            check_derivation(sample, tree, DERIVE_RIGHTMOST);
        }
    }
}

static void the_parsers_agree_with_brute_force_and_their_trees_yield_the_input(void **state) {
    (void)state;
    for_each_sample(INPUTS, check_verdicts);
}

static void check_trees(const Sample *sample) {
    const Parse *parse =
        parse_sentence(sample, sample->sentence, (ParseRequest){.method = &EARLEY_METHOD});
    const size_t count = smaller(parse->tree_count.exact, MOST_TREES);
    assert_int_equal(count > 0, sample->is_sentence);
    Budget budget = budget_of(DEFAULT_WORK);
    ParseTree trees[MOST_TREES];
    for (size_t i = 0; i < count; i++) {
        trees[i] = chart_tree(sample->arena, earley_chart(parse), i, &budget);
        check_tree(sample, trees[i]);
        for (size_t other = 0; other < i; other++) {
            assert_int_not_equal(trees_part_at(trees[other], trees[i]), NONE);
        }
    }
}

static void the_trees_of_a_chart_all_differ(void **state) {
    (void)state;
    for_each_sample(INPUTS, check_trees);
}

/* Earley's parser without its filter, asked about each terminal in turn, is the reference. */
static void check_error(const Sample *sample, const ParseError *error) {
    const Grammar *grammar = sample->analysis->grammar;
    const size_t position = (error->found.range.offset + 1) / 2;
    for (size_t i = 0; i < grammar->terminals.count; i++) {
        SymbolList longer = symbols_between(sample->sentence, 0, position);
        if (i < grammar->end->index) {
            ARRAY_PUSH(sample->arena, &longer, grammar->terminals.items[i]);
        }
        const Parse *parse =
            parse_sentence(sample, longer, (ParseRequest){.method = &EARLEY_METHOD});
        const bool can_come = parse->errors.count == 0 || final_step(parse)->position > position;
        assert_int_equal(bitset_has(error->expected, i), can_come);
    }
}

static void check_errors(const Sample *sample) {
    for (size_t row = 0; row < METHOD_COUNT; row++) {
        const Method *method = METHODS[row];
        const Parse *parse = parse_sentence(
            sample, sample->sentence, (ParseRequest){.method = method, .options.quiet = true});
        if (parse->outcome == OUTCOME_REJECTED &&
            (parse->choice_count == 0 ||
             parse->furthest.column == parse->errors.items[0].place.column)) {
            check_error(sample, &parse->errors.items[0]);
        }
    }
}

static void an_error_expects_exactly_what_could_have_come(void **state) {
    (void)state;
    for_each_sample(INPUTS, check_errors);
}

static void check_step(const Sample *sample, const Parse *parse, size_t index) {
    const Step *step = top_down_step(parse, index);
    const ParseTree tree = top_down_tree(sample->arena, parse, index);
    const ParseTree fullest =
        top_down_tree(sample->arena, parse, parse->method->fullest_step(parse, index));
    for (size_t i = 0; i < smaller(step->node + 1, tree.count); i++) {
        assert_ptr_equal(tree.items[i].symbol, fullest.items[i].symbol);
        assert_int_equal(tree.items[i].depth, fullest.items[i].depth);
    }
    if (step->kind == STEP_PREDICT) {
        assert_ptr_equal(step->rule->lhs, step->stack->symbol);
    } else if (step->kind == STEP_MATCH) {
        assert_ptr_equal(step_token(parse, step).terminal, step->stack->symbol);
    } else if (step->kind == STEP_UNDO && index + 1 < parse->recorded_count) {
        const Step *undone = step;
        while (undone->stack != step[1].stack || undone->rule != step->rule ||
               undone->kind != STEP_PREDICT) {
            undone = top_down_step(parse, undone->previous);
        }
        assert_int_equal(step[1].position, undone->position);
        assert_int_equal(step[1].node, undone->node);
    }
}

static void check_steps(const Sample *sample) {
    static const ParseRequest OPTIONS[] = {
        {.options.recover = true}, {.method = &BACKTRACK_METHOD}, {.method = &EARLEY_METHOD}};
    for (size_t i = 0; i < COUNT_OF(OPTIONS); i++) {
        const Parse *parse = parse_sentence(sample, sample->sentence, OPTIONS[i]);
        assert_int_equal(parse->recorded_count, parse->step_count);
        assert_true(parse->method == &BACKTRACK_METHOD || parse->outcome != OUTCOME_OUT_OF_WORK);
        for (size_t step = smaller(parse->recorded_count, 40); step-- > 0;) {
            check_step(sample, parse, step);
        }
    }
}

static void every_step_keeps_its_state_and_an_undo_restores_one(void **state) {
    (void)state;
    for_each_sample(INPUTS, check_steps);
}

static int compare_sentences(const void *a, const void *b) {
    const char *first = *(const char *const *)a;
    const char *second = *(const char *const *)b;
    return strlen(first) != strlen(second) ? (int)strlen(first) - (int)strlen(second)
                                           : strcmp(first, second);
}

static void check_sentences(const Sample *sample) {
    const StringList known = sample->language.sentences;
    if (known.count > 0) {
        qsort((void *)known.items, known.count, sizeof(const char *), compare_sentences);
    }
    Budget budget = budget_of(DEFAULT_WORK);
    const SentenceList list =
        shortest_sentences(sample->arena, sample->analysis, known.count + 1, &budget);
    for (size_t i = 0; i < known.count; i++) {
        assert_string_equal(sentence_string(sample->arena, list.sentences.items[i]),
                            known.items[i]);
    }
    assert_true(list.sentences.count == known.count ? list.is_whole_language
                                                    : ARRAY_LAST(&list.sentences).count > LONGEST);

    SymbolList shown = {0};
    assert_int_equal(sample_sentence(sample->arena, sample->analysis, &shown),
                     list.sentences.count > 0);
    if (list.sentences.count > 0) {
        const Parse *parse =
            parse_sentence(sample, shown, (ParseRequest){.method = &EARLEY_METHOD});
        assert_int_equal(parse->outcome, OUTCOME_ACCEPTED);
        assert_int_equal(shown.count > 0, ARRAY_LAST(&list.sentences).count > 0);
    }
}

static void the_shortest_sentences_are_those_of_brute_force_in_order(void **state) {
    (void)state;
    for_each_sample(1, check_sentences);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_parsers_agree_with_brute_force_and_their_trees_yield_the_input),
        TEST(the_trees_of_a_chart_all_differ),
        TEST(an_error_expects_exactly_what_could_have_come),
        TEST(every_step_keeps_its_state_and_an_undo_restores_one),
        TEST(the_shortest_sentences_are_those_of_brute_force_in_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
