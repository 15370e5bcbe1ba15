/* Holds the analysis against the naive fixed-point definitions, on random grammars. */
#include "support/test.h"

#include <string.h>

#include "engine/analyse/recursion.h"
#include "engine/analyse/sets.h"
#include "engine/analyse/shortest.h"
#include "engine/methods/ll1/table.h"
#include "support/brute_force.h"
#include "support/random.h"

enum { GRAMMAR_COUNT = 3000, MOST_SYMBOLS = 8 };

/* Sets are bit masks here: of terminals for FIRST and FOLLOW, of nonterminals for the rest. */
typedef struct {
    unsigned nullable, productive, reachable;
    unsigned first[MOST_SYMBOLS], follow[MOST_SYMBOLS];
    unsigned begins_with[MOST_SYMBOLS], derives_alone[MOST_SYMBOLS];
} Reference;

static unsigned bit(const Symbol *symbol) {
    return 1U << symbol->index;
}

static bool all_in(unsigned mask, SymbolList symbols, bool terminals_count) {
    for (size_t i = 0; i < symbols.count; i++) {
        const Symbol *symbol = symbols.items[i];
        if (symbol->is_terminal ? !terminals_count : (mask & bit(symbol)) == 0) {
            return false;
        }
    }
    return true;
}

static bool vanishes(const Reference *reference, SymbolList symbols) {
    return all_in(reference->nullable, symbols, false);
}

static unsigned first_of(const Reference *reference, SymbolList symbols) {
    unsigned first = 0;
    for (size_t i = 0; i < symbols.count && vanishes(reference, symbols_between(symbols, 0, i));
         i++) {
        const Symbol *symbol = symbols.items[i];
        first |= symbol->is_terminal ? bit(symbol) : reference->first[symbol->index];
    }
    return first;
}

static void visit_use(Reference *reference, const Production *rule, size_t position) {
    const size_t lhs = rule->lhs->index;
    const Symbol *used = rule->rhs.items[position];
    const SymbolList after = symbols_from(rule->rhs, position + 1);
    reference->reachable |= (reference->reachable & bit(rule->lhs)) != 0 ? bit(used) : 0;
    reference->follow[used->index] |= first_of(reference, after);
    reference->follow[used->index] |= vanishes(reference, after) ? reference->follow[lhs] : 0;
    if (vanishes(reference, symbols_between(rule->rhs, 0, position))) {
        reference->begins_with[lhs] |= bit(used) | reference->begins_with[used->index];
        if (vanishes(reference, after)) {
            reference->derives_alone[lhs] |= bit(used) | reference->derives_alone[used->index];
        }
    }
}

static void visit_rule(Reference *reference, const Production *rule) {
    reference->nullable |= vanishes(reference, rule->rhs) ? bit(rule->lhs) : 0;
    reference->productive |= all_in(reference->productive, rule->rhs, true) ? bit(rule->lhs) : 0;
    reference->first[rule->lhs->index] |= first_of(reference, rule->rhs);
    for (size_t position = 0; position < rule->rhs.count; position++) {
        if (!rule->rhs.items[position]->is_terminal) {
            visit_use(reference, rule, position);
        }
    }
}

static Reference reference_for(const Grammar *grammar) {
    Reference reference = {.reachable = bit(grammar->start)};
    reference.follow[grammar->start->index] = bit(grammar->end);
    for (Reference before = {0}; memcmp(&before, &reference, sizeof reference) != 0;) {
        before = reference;
        for (size_t i = 0; i < grammar->productions.count; i++) {
            visit_rule(&reference, grammar->productions.items[i]);
        }
    }
    return reference;
}

typedef void Property(Arena *arena, const Analysis *analysis, const Reference *reference,
                      const Symbol *nonterminal);

static void check_on_random_grammars(Property *property) {
    Random random = {1};
    for (size_t round = 0; round < GRAMMAR_COUNT; round++) {
        Arena *arena = arena_create();
        const Grammar *grammar = random_grammar(arena, &random);
        const Analysis *analysis = analyse(arena, grammar);
        const Reference reference = reference_for(grammar);
        for (size_t i = 0; i < grammar->nonterminals.count; i++) {
            property(arena, analysis, &reference, grammar->nonterminals.items[i]);
        }
        arena_destroy(arena);
    }
}

static void check_sets(Arena *arena, const Analysis *analysis, const Reference *reference,
                       const Symbol *nonterminal) {
    (void)arena;
    const size_t i = nonterminal->index;
    assert_int_equal(analysis->first[i].words[0], reference->first[i]);
    assert_int_equal(analysis->follow[i].words[0], reference->follow[i]);
    assert_int_equal(analysis->nullable[i], reference->nullable >> i & 1U);
    assert_int_equal(analysis->productive[i], reference->productive >> i & 1U);
    assert_int_equal(analysis->reachable[i], reference->reachable >> i & 1U);
    assert_int_equal(analysis->cyclic[i], reference->derives_alone[i] >> i & 1U);
}

static void check_row(Arena *arena, const Analysis *analysis, const Reference *reference,
                      const Symbol *nonterminal) {
    for (size_t column = 0; column < analysis->grammar->terminals.count; column++) {
        const Cell cell = {nonterminal, analysis->grammar->terminals.items[column]};
        const ProductionList found = cell_rules(arena, analysis, cell);
        size_t count = 0;
        for (size_t i = 0; i < nonterminal->rules.count; i++) {
            const Production *rule = nonterminal->rules.items[i];
            const unsigned follow = reference->follow[nonterminal->index];
            const unsigned lookahead =
                first_of(reference, rule->rhs) | (vanishes(reference, rule->rhs) ? follow : 0);
            if ((lookahead & bit(cell.terminal)) != 0) {
                assert_true(count < found.count && found.items[count] == rule);
                count++;
            }
        }
        assert_int_equal(found.count, count);
        assert_int_equal(is_conflict(analysis, cell), count > 1);
    }
}

static void check_left_cycle(Arena *arena, const Analysis *analysis, const Reference *reference,
                             const Symbol *nonterminal) {
    const bool expected = (reference->begins_with[nonterminal->index] & bit(nonterminal)) != 0;
    const OccurrenceList links = left_cycle(arena, analysis, nonterminal).links;
    assert_int_equal(is_left_recursive(analysis, nonterminal), expected);
    assert_int_equal(links.count > 0, expected);
    const Symbol *reached = nonterminal;
    for (size_t i = 0; i < links.count; i++) {
        const Occurrence link = links.items[i];
        assert_ptr_equal(link.production->lhs, reached);
        assert_true(vanishes(reference, symbols_between(link.production->rhs, 0, link.position)));
        reached = link.production->rhs.items[link.position];
    }
    assert_ptr_equal(reached, nonterminal);
}

static void check_shortest_sentence(Arena *arena, const Analysis *analysis,
                                    const Reference *reference, const Symbol *nonterminal) {
    if (nonterminal != analysis->grammar->start) {
        return;
    }
    const ShortestYields yields = find_shortest_yields(arena, analysis->grammar);
    const uint64_t length = yields.length[nonterminal->index];
    assert_int_equal(length != ENDLESS, (reference->productive & bit(nonterminal)) != 0);
    if (length <= 4) {
        const Language language = language_up_to(arena, analysis->grammar, length);
        assert_int_not_equal(language.sentences.count, 0);
        for (size_t i = 0; i < language.sentences.count; i++) {
            assert_int_equal(strlen(language.sentences.items[i]), length);
        }
    }
}

static void sets_and_faults_match_the_definitions(void **state) {
    (void)state;
    check_on_random_grammars(check_sets);
}

static void a_cell_holds_the_rules_whose_lookahead_has_its_terminal(void **state) {
    (void)state;
    check_on_random_grammars(check_row);
}

static void each_left_recursion_comes_with_a_cycle(void **state) {
    (void)state;
    check_on_random_grammars(check_left_cycle);
}

static void no_sentence_is_shorter_than_the_shortest_yield(void **state) {
    (void)state;
    check_on_random_grammars(check_shortest_sentence);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(sets_and_faults_match_the_definitions),
        TEST(a_cell_holds_the_rules_whose_lookahead_has_its_terminal),
        TEST(each_left_recursion_comes_with_a_cycle),
        TEST(no_sentence_is_shorter_than_the_shortest_yield),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
