/* Properties of the chains of reasons and of the passes, on random grammars. */
#include "support/test.h"

#include "engine/analyse/sets.h"
#include "engine/explain/passes.h"
#include "engine/explain/reasons.h"
#include "support/random.h"

enum { GRAMMAR_COUNT = 700, MOST_SYMBOLS = 8, FAR = 1000 };

static void on_random_grammars(void (*check)(Arena *arena, const Analysis *analysis)) {
    Random random = {5};
    for (size_t i = 0; i < GRAMMAR_COUNT; i++) {
        Arena *arena = arena_create();
        check(arena, analyse(arena, random_grammar(arena, &random)));
        arena_destroy(arena);
    }
}

/* Whether the rule has the shape that the reason's clause asks for, from this position on. */
static bool fits_at(const Reason *reason, size_t position) {
    const SymbolList rest = symbols_from(reason->rule->rhs, position);
    const size_t count = reason->vanishing.count;
    if (reason->kind == REASON_ENDS) {
        return symbols_equal(rest, reason->vanishing) && reason->source == reason->rule->lhs;
    }
    return rest.count > count && rest.items[count] == reason->source &&
           symbols_equal(symbols_between(rest, 0, count), reason->vanishing);
}

static bool clause_applies(const Grammar *grammar, const Reason *reason) {
    if (reason->kind == REASON_START) {
        return reason->nonterminal == grammar->start && reason->source == grammar->end;
    }
    if (reason->kind == REASON_BEGINS) {
        return reason->rule->lhs == reason->nonterminal && fits_at(reason, 0);
    }
    for (size_t i = 0; i < reason->rule->rhs.count; i++) {
        if (reason->rule->rhs.items[i] == reason->nonterminal && fits_at(reason, i + 1)) {
            return true;
        }
    }
    return false;
}

static void replay_chain(const Analysis *analysis, ReasonList chain, SetKind set,
                         const Symbol *symbol, const Symbol *terminal) {
    for (size_t i = 0; i < chain.count; i++) {
        const Reason *reason = &chain.items[i];
        assert_ptr_equal(reason->nonterminal, symbol);
        assert_int_equal(reason->kind == REASON_BEGINS, set == SET_FIRST);
        assert_true(clause_applies(analysis->grammar, reason));
        assert_true(all_nullable(analysis, reason->vanishing));
        symbol = reason->source;
        set = reason->kind == REASON_ENDS ? SET_FOLLOW : SET_FIRST;
    }
    assert_ptr_equal(symbol, terminal);
}

/* The fewest reasons that put one terminal in each set, by relaxing every clause over and over. */
typedef struct {
    const Analysis *analysis;
    const Symbol *terminal;
    size_t in[2][MOST_SYMBOLS];
} Distances;

static void relax(Distances *distances, size_t *distance, SymbolList symbols) {
    for (size_t i = 0; i < left_corner_count(distances->analysis, symbols); i++) {
        const Symbol *symbol = symbols.items[i];
        if (symbol == distances->terminal) {
            *distance = 1;
        } else if (!symbol->is_terminal) {
            *distance = smaller(*distance, distances->in[SET_FIRST][symbol->index] + 1);
        }
    }
}

static void relax_rule(Distances *distances, const Production *rule) {
    relax(distances, &distances->in[SET_FIRST][rule->lhs->index], rule->rhs);
    for (size_t i = 0; i < rule->rhs.count; i++) {
        if (!rule->rhs.items[i]->is_terminal) {
            size_t *distance = &distances->in[SET_FOLLOW][rule->rhs.items[i]->index];
            relax(distances, distance, symbols_from(rule->rhs, i + 1));
            if (all_nullable(distances->analysis, symbols_from(rule->rhs, i + 1))) {
                *distance = smaller(*distance, distances->in[SET_FOLLOW][rule->lhs->index] + 1);
            }
        }
    }
}

static Distances find_distances(const Analysis *analysis, const Symbol *terminal) {
    const Grammar *grammar = analysis->grammar;
    Distances distances = {.analysis = analysis, .terminal = terminal};
    for (size_t i = 0; i < MOST_SYMBOLS; i++) {
        distances.in[SET_FIRST][i] = distances.in[SET_FOLLOW][i] = FAR;
    }
    distances.in[SET_FOLLOW][grammar->start->index] = terminal->is_end ? 1 : FAR;
    for (size_t i = 0; i < grammar->productions.count * 2 * MOST_SYMBOLS; i++) {
        relax_rule(&distances, grammar->productions.items[i % grammar->productions.count]);
    }
    return distances;
}

static void check_chains_of(Arena *arena, const Analysis *analysis, const Symbol *terminal) {
    const SymbolList nonterminals = analysis->grammar->nonterminals;
    const Distances distances = find_distances(analysis, terminal);
    for (SetKind set = SET_FIRST; set <= SET_FOLLOW; set++) {
        for (size_t i = 0; i < nonterminals.count; i++) {
            const Symbol *symbol = nonterminals.items[i];
            const ReasonList chain = why_in_set(arena, analysis, set, symbol, terminal);
            if (bitset_has(final_members(analysis, set, symbol).terminals, terminal->index)) {
                replay_chain(analysis, chain, set, symbol, terminal);
                assert_int_equal(chain.count, distances.in[set][i]);
            } else {
                assert_int_equal(chain.count, 0);
            }
        }
    }
}

static void check_chains(Arena *arena, const Analysis *analysis) {
    for (size_t i = 0; i < analysis->grammar->terminals.count; i++) {
        check_chains_of(arena, analysis, analysis->grammar->terminals.items[i]);
    }
}

static void check_vanishing(Arena *arena, const Analysis *analysis) {
    const SymbolList nullable =
        nonterminals_where(arena, analysis->grammar, analysis->nullable, true);
    for (size_t i = 0; i < nullable.count; i++) {
        const ProductionList rules =
            why_nullable(arena, analysis, symbols_between(nullable, i, i + 1));
        bool vanishes[MOST_SYMBOLS] = {false};
        for (size_t step = 0; step < rules.count * rules.count; step++) {
            const Production *rule = rules.items[step % rules.count];
            bool all = true;
            for (size_t position = 0; position < rule->rhs.count; position++) {
                assert_false(rule->rhs.items[position]->is_terminal);
                all = all && vanishes[rule->rhs.items[position]->index];
            }
            vanishes[rule->lhs->index] = all;
        }
        assert_true(vanishes[nullable.items[i]->index]);
    }
}

static void check_passes_of(Arena *arena, const Analysis *analysis, SetKind set) {
    const Grammar *grammar = analysis->grammar;
    Budget budget = budget_of(DEFAULT_WORK);
    const Passes passes = run_passes(arena, analysis, set, &budget);
    assert_true(passes.is_complete);
    for (size_t row = 0; row < grammar->nonterminals.count; row++) {
        Members members = {terminal_set(arena, grammar), false};
        for (size_t i = 0; i < passes.events.count; i++) {
            const PassEvent *event = &passes.events.items[i];
            if (event->nonterminal->index == row) {
                assert_true(bitset_unite(members.terminals, event->added.terminals) ||
                            event->added.has_epsilon);
                members.has_epsilon |= event->added.has_epsilon;
                assert_memory_equal(members.terminals.words, event->after.terminals.words,
                                    members.terminals.word_count * sizeof(uint64_t));
                assert_int_equal(members.has_epsilon, event->after.has_epsilon);
            }
        }
        const Members final = final_members(analysis, set, grammar->nonterminals.items[row]);
        assert_memory_equal(members.terminals.words, final.terminals.words,
                            members.terminals.word_count * sizeof(uint64_t));
        assert_int_equal(members.has_epsilon, final.has_epsilon);
    }
}

static void check_passes(Arena *arena, const Analysis *analysis) {
    check_passes_of(arena, analysis, SET_FIRST);
    check_passes_of(arena, analysis, SET_FOLLOW);
}

static void check_order(Arena *arena, const Analysis *analysis) {
    for (SetKind set = SET_FIRST; set <= SET_FOLLOW; set++) {
        const SymbolList order = teaching_order(arena, analysis, set);
        const Bitset seen = bitset_create(arena, MOST_SYMBOLS);
        for (size_t i = 0; i < order.count; i++) {
            bitset_add(seen, order.items[i]->index);
        }
        assert_int_equal(order.count, analysis->grammar->nonterminals.count);
        assert_int_equal(bitset_count(seen), order.count);
    }
}

static void every_member_has_a_shortest_chain_that_can_be_replayed(void **state) {
    (void)state;
    on_random_grammars(check_chains);
}

static void the_rules_given_for_vanishing_derive_the_empty_string(void **state) {
    (void)state;
    on_random_grammars(check_vanishing);
}

static void the_passes_end_in_the_final_sets(void **state) {
    (void)state;
    on_random_grammars(check_passes);
}

static void the_teaching_order_has_each_nonterminal_once(void **state) {
    (void)state;
    on_random_grammars(check_order);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(every_member_has_a_shortest_chain_that_can_be_replayed),
        TEST(the_rules_given_for_vanishing_derive_the_empty_string),
        TEST(the_passes_end_in_the_final_sets),
        TEST(the_teaching_order_has_each_nonterminal_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
