/* Holds causes, witnesses, lookahead and ambiguity against naive methods, on random grammars. */
#include "support/test.h"

#include <string.h>

#include "engine/analyse/sets.h"
#include "engine/base/string_builder.h"
#include "engine/methods/earley/earley.h"
#include "engine/methods/ll1/conflicts/lookahead.h"
#include "engine/methods/ll1/conflicts/problems.h"
#include "engine/methods/ll1/conflicts/witness.h"
#include "engine/parse/parse.h"
#include "support/brute_force.h"
#include "support/parsing.h"
#include "support/random.h"

enum { GRAMMAR_COUNT = 800, SEARCH_WORK = 20000, TALLEST_STACK = 5, NAIVE_K = 3, MOST_SYMBOLS = 8 };

static void on_random_grammars(void (*check)(Arena *arena, const Ll1Table *table)) {
    Random random = {11};
    for (size_t i = 0; i < GRAMMAR_COUNT; i++) {
        Arena *arena = arena_create();
        check(arena, build_ll1_table(arena, analyse(arena, random_grammar(arena, &random))));
        arena_destroy(arena);
    }
}

static SymbolList expanded(Arena *arena, SymbolList stack, const Production *rule) {
    SymbolList result = {0};
    assert_true(stack.count > 0);
    assert_ptr_equal(stack.items[0], rule->lhs);
    symbols_append(arena, &result, rule->rhs);
    symbols_append(arena, &result, symbols_from(stack, 1));
    return result;
}

/* Runs a top-down parser that takes its predictions from the derivation. */
static void replay_side(Arena *arena, const Grammar *grammar, const Ll1Witness *witness,
                        size_t side, Cell cell) {
    const ProductionList rules = witness->derivations[side];
    const SymbolList sentence = witness->sentences[side];
    const Symbol *start = grammar->start;
    SymbolList stack = {&start, 1, 0};
    size_t read = 0;
    for (size_t i = 0; i < rules.count; i++) {
        if (i == witness->choice) {
            assert_true(symbols_equal(symbols_between(sentence, 0, read), witness->prefix));
            assert_ptr_equal(read < sentence.count ? sentence.items[read] : grammar->end,
                             cell.terminal);
            assert_ptr_equal(rules.items[i], witness->rules[side]);
        }
        stack = expanded(arena, stack, rules.items[i]);
        for (; stack.count > 0 && stack.items[0]->is_terminal; stack = symbols_from(stack, 1)) {
            assert_true(read < sentence.count);
            assert_ptr_equal(stack.items[0], sentence.items[read++]);
        }
    }
    assert_int_equal(stack.count, 0);
    assert_int_equal(read, sentence.count);
}

static void replay_witness(Arena *arena, const Grammar *grammar, const Ll1Witness *witness,
                           Cell cell) {
    assert_ptr_not_equal(witness->rules[0], witness->rules[1]);
    for (size_t side = 0; side < 2; side++) {
        assert_true(witness->choice < witness->derivations[side].count);
        assert_ptr_equal(witness->rules[side]->lhs, cell.nonterminal);
        replay_side(arena, grammar, witness, side, cell);
    }
    for (size_t i = 0; i < witness->choice; i++) {
        assert_ptr_equal(witness->derivations[0].items[i], witness->derivations[1].items[i]);
    }
}

/* By cell: the fewest tokens after which some short stack lets two rules go on with its terminal.
 */
typedef struct {
    Arena *arena;
    const Analysis *useful;
    Map seen;
    ARRAY(SymbolList) later;
    size_t fewest[MOST_SYMBOLS][MOST_SYMBOLS];
} Exploration;

// NOLINTNEXTLINE(misc-no-recursion): the stacks are few, as they are short
static void explore_stack(Exploration *exploration, SymbolList stack, size_t read) {
    const Grammar *grammar = exploration->useful->grammar;
    if (stack.count == 0 || stack.count > TALLEST_STACK ||
        !map_add(&exploration->seen, (const void *)stack.items,
                 stack.count * sizeof stack.items[0])) {
        return;
    }
    const Symbol *top = stack.items[0];
    if (top->is_terminal) {
        ARRAY_PUSH(exploration->arena, &exploration->later, symbols_from(stack, 1));
        return;
    }
    size_t takers[MOST_SYMBOLS] = {0};
    for (size_t i = 0; i < top->rules.count; i++) {
        if (is_ignored(exploration->useful, top->rules.items[i])) {
            continue;
        }
        const SymbolList next = expanded(exploration->arena, stack, top->rules.items[i]);
        for (size_t column = 0; column < grammar->terminals.count; column++) {
            const Symbol *token = grammar->terminals.items[column];
            const bool goes_on = token->is_end ? all_nullable(exploration->useful, next)
                                               : first_has(exploration->useful, next, token);
            if (goes_on && ++takers[column] == 2) {
                exploration->fewest[top->index][column] =
                    smaller(exploration->fewest[top->index][column], read);
            }
        }
        explore_stack(exploration, next, read);
    }
}

static Exploration explore_stacks(Arena *arena, const Analysis *useful) {
    Exploration exploration = {.arena = arena, .useful = useful, .seen = {.arena = arena}};
    memset(exploration.fewest, 0xff, sizeof exploration.fewest);
    const Symbol *start = useful->grammar->start;
    explore_stack(&exploration, (SymbolList){&start, 1, 0}, 0);
    for (size_t read = 1, i = 0; i < exploration.later.count; read++) {
        for (const size_t end = exploration.later.count; i < end; i++) {
            explore_stack(&exploration, exploration.later.items[i], read);
        }
    }
    return exploration;
}

static void check_witnesses(Arena *arena, const Ll1Table *table) {
    const ShortestContexts *contexts = find_shortest_contexts(arena, table->analysis);
    const Exploration exploration = explore_stacks(arena, contexts->useful);
    for (Cell cell = {0}; next_conflict(table, &cell);) {
        Budget budget = budget_of(DEFAULT_WORK);
        const Ll1Witness *witness = find_ll1_witness(arena, contexts, cell, &budget);
        const size_t fewest = exploration.fewest[cell.nonterminal->index][cell.terminal->index];
        const Ll1Conflict conflict =
            diagnose_ll1_conflict(arena, table->analysis, contexts->useful, cell);
        assert_int_equal(witness == NULL, conflict.cause == PROBLEM_USELESS_RULE);
        if (witness == NULL) {
            assert_int_equal(fewest, NONE);
            assert_true(
                is_ignored(contexts->useful,
                           useless_rule_behind(table->analysis, contexts->useful, &conflict)));
        } else {
            replay_witness(arena, table->analysis->grammar, witness, cell);
            assert_true(witness->prefix.count <= fewest);
        }
    }
}

static void check_groups(Arena *arena, const Ll1Table *table) {
    const ProblemList problems = find_problems(arena, table);
    Map seen = {.arena = arena};
    bool any_breaks = false;
    for (size_t i = 0; i < problems.count; i++) {
        const CellList cells = problem_cells(arena, &problems.items[i], NONE);
        assert_int_equal(cells.count, problems.items[i].cell_count);
        any_breaks = any_breaks || breaks_ll1(&problems.items[i]);
        for (size_t cell = 0; cell < cells.count; cell++) {
            assert_true(map_add(&seen, &cells.items[cell], sizeof(Cell)));
            assert_true(is_conflict(table->analysis, cells.items[cell]));
            assert_int_equal(diagnose_ll1_conflict(arena, table->analysis, problems.items[i].useful,
                                                   cells.items[cell])
                                 .cause,
                             problems.items[i].kind);
        }
    }
    assert_int_equal(seen.count, table->conflict_count);
    assert_int_equal(any_breaks, !is_ll1(table));
}

static bool has_two_trees(Arena *arena, const Analysis *analysis, SymbolList sentence) {
    Budget budget = budget_of(DEFAULT_WORK);
    const Input *input = input_of_sentence(arena, analysis->grammar, sentence);
    const Parse *parse =
        parse_by(arena, analysis, input, (ParseRequest){.method = &EARLEY_METHOD}, &budget);
    return parse->outcome == OUTCOME_ACCEPTED && parse->tree_count.exact > 1;
}

static bool short_sentence_is_ambiguous(Arena *arena, const Analysis *analysis) {
    const StringList sentences = language_up_to(arena, analysis->grammar, 3).sentences;
    for (size_t i = 0; i < sentences.count; i++) {
        SymbolList sentence = {0};
        for (const char *letter = sentences.items[i]; *letter != '\0'; letter++) {
            ARRAY_PUSH(arena, &sentence,
                       grammar_terminal(analysis->grammar, string_copy_bytes(arena, letter, 1)));
        }
        if (has_two_trees(arena, analysis, sentence)) {
            return true;
        }
    }
    return false;
}

static void check_ambiguity(Arena *arena, const Ll1Table *table) {
    const ShortestContexts *contexts = find_shortest_contexts(arena, table->analysis);
    bool found = false;
    for (Cell cell = {0}; next_conflict(table, &cell);) {
        Budget budget = budget_of(SEARCH_WORK);
        const Ll1Witness *proof = find_ll1_ambiguity(arena, contexts, cell, &budget);
        if (proof != NULL) {
            found = true;
            replay_witness(arena, table->analysis->grammar, proof, cell);
            assert_true(proves_ambiguity(proof));
            assert_true(has_two_trees(arena, table->analysis, proof->sentences[0]));
        }
    }
    assert_true(found || !short_sentence_is_ambiguous(arena, table->analysis));
}

/* FIRST_k and FOLLOW_k by their definitions. A string of up to NAIVE_K tokens is a number in base
 * 5, with the first token's index plus one as its lowest digit. */
enum { BASE = 5, STRING_COUNT = BASE * BASE * BASE };

typedef struct {
    bool has[STRING_COUNT];
} Strings;

typedef struct {
    Strings first[MOST_SYMBOLS];
    Strings follow[MOST_SYMBOLS];
} SetsOfK;

static Strings concatenated(const Strings *a, const Strings *b) {
    Strings result = {0};
    for (size_t left = 0, shift = 1; left < STRING_COUNT; left++) {
        shift *= left == shift ? BASE : 1;
        for (size_t right = 0; a->has[left] && right < STRING_COUNT; right++) {
            result.has[(left + (shift * right)) % STRING_COUNT] |= b->has[right];
        }
    }
    return result;
}

static Strings strings_of(const SetsOfK *sets, SymbolList symbols, Strings tail) {
    for (size_t i = symbols.count; i-- > 0;) {
        Strings own = {0};
        own.has[symbols.items[i]->index + 1] = true;
        tail = concatenated(
            symbols.items[i]->is_terminal ? &own : &sets->first[symbols.items[i]->index], &tail);
    }
    return tail;
}

static bool unite(Strings *target, Strings more) {
    bool grew = false;
    for (size_t i = 0; i < STRING_COUNT; i++) {
        grew = grew || (more.has[i] && !target->has[i]);
        target->has[i] |= more.has[i];
    }
    return grew;
}

static bool visit_rule(SetsOfK *sets, const Production *rule) {
    bool grew =
        unite(&sets->first[rule->lhs->index], strings_of(sets, rule->rhs, (Strings){{true}}));
    for (size_t i = 0; i < rule->rhs.count; i++) {
        if (!rule->rhs.items[i]->is_terminal) {
            grew |= unite(
                &sets->follow[rule->rhs.items[i]->index],
                strings_of(sets, symbols_from(rule->rhs, i + 1), sets->follow[rule->lhs->index]));
        }
    }
    return grew;
}

static SetsOfK naive_sets(const Analysis *useful) {
    const Grammar *grammar = useful->grammar;
    SetsOfK sets = {0};
    sets.follow[grammar->start->index].has[grammar->end->index + 1] = true;
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t i = 0; i < grammar->productions.count; i++) {
            grew |= !is_ignored(useful, grammar->productions.items[i]) &&
                    visit_rule(&sets, grammar->productions.items[i]);
        }
    }
    return sets;
}

static bool separates(const SetsOfK *sets, ProductionList rules, const Symbol *terminal,
                      size_t modulus) {
    const Production *owner[STRING_COUNT] = {0};
    for (size_t i = 0; i < rules.count; i++) {
        const Production *rule = rules.items[i];
        const Strings lookahead = strings_of(sets, rule->rhs, sets->follow[rule->lhs->index]);
        for (size_t string = terminal->index + 1; string < STRING_COUNT; string += BASE) {
            const Production **slot = &owner[string % modulus];
            if (lookahead.has[string] && *slot != NULL && *slot != rule) {
                return false;
            }
            *slot = lookahead.has[string] ? rule : *slot;
        }
    }
    return true;
}

static void check_lookahead_need(Arena *arena, const Ll1Table *table) {
    const Ll1Table *useful = useful_table(arena, table);
    const SetsOfK sets = naive_sets(useful->analysis);
    for (Cell cell = {0}; next_conflict(useful, &cell);) {
        Budget budget = budget_of(DEFAULT_WORK);
        const LookaheadNeed need = cell_lookahead_need(arena, useful->analysis, cell, &budget);
        const ProductionList rules = cell_rules(arena, useful->analysis, cell);
        const size_t least = need.kind == NEED_FOUND ? need.shared.count + 1 : NONE;
        assert_int_not_equal(need.kind, NEED_OUT_OF_WORK);
        for (size_t k = 1, modulus = BASE; k <= NAIVE_K; k++, modulus *= BASE) {
            assert_int_equal(separates(&sets, rules, cell.terminal, modulus), k >= least);
        }
    }
}

static void a_real_conflict_has_a_witness_with_a_shortest_prefix(void **state) {
    (void)state;
    on_random_grammars(check_witnesses);
}

static void each_conflict_is_in_one_problem_which_has_its_cause(void **state) {
    (void)state;
    on_random_grammars(check_groups);
}

static void ambiguity_is_found_in_short_sentences_and_comes_with_two_trees(void **state) {
    (void)state;
    on_random_grammars(check_ambiguity);
}

static void the_least_k_agrees_with_the_sets_of_k_tokens(void **state) {
    (void)state;
    on_random_grammars(check_lookahead_need);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_real_conflict_has_a_witness_with_a_shortest_prefix),
        TEST(each_conflict_is_in_one_problem_which_has_its_cause),
        TEST(ambiguity_is_found_in_short_sentences_and_comes_with_two_trees),
        TEST(the_least_k_agrees_with_the_sets_of_k_tokens),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
