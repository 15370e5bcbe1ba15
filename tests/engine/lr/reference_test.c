/* The four automata against a naive construction, and the parser against Earley's. */
#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/methods/lr/shift_reduce.h"
#include "support/grammars.h"
#include "support/parsing.h"
#include "support/random.h"
#include "support/test.h"

enum { GRAMMARS = 300, MOST_RULES = 24, MOST_DOTS = 8, INPUTS = 8, LONGEST = 7 };

/* By production_number and dot: 0 if the item is absent, else PRESENT and a bit per lookahead. */
enum { PRESENT = 1 << 15 };
typedef struct {
    uint16_t of[MOST_RULES][MOST_DOTS];
} ItemSet;

typedef struct {
    Arena *arena;
    const Analysis *analysis;
    ProductionList rules; /* by production_number */
    ARRAY(ItemSet) states;
} Naive;

static uint16_t bits_of(Bitset set) {
    return set.word_count == 0 ? 0 : (uint16_t)set.words[0];
}

static bool add_items_after(const Naive *naive, ItemSet *set, size_t number, size_t dot) {
    const SymbolList rhs = naive->rules.items[number]->rhs;
    uint64_t word = 0;
    const bool inherits =
        add_first(naive->analysis, symbols_from(rhs, dot + 1), (Bitset){&word, 1});
    const uint16_t bits = (uint16_t)(PRESENT | word | (inherits ? set->of[number][dot] : 0));
    bool has_grown = false;
    for (size_t i = 0; i < rhs.items[dot]->rules.count; i++) {
        uint16_t *item = &set->of[production_number(rhs.items[dot]->rules.items[i])][0];
        has_grown = has_grown || (*item | bits) != *item;
        *item |= bits;
    }
    return has_grown;
}

static ItemSet closed(const Naive *naive, ItemSet set) {
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (size_t number = 0; number < naive->rules.count; number++) {
            for (size_t dot = 0; dot < naive->rules.items[number]->rhs.count; dot++) {
                has_grown =
                    (set.of[number][dot] != 0 && add_items_after(naive, &set, number, dot)) ||
                    has_grown;
            }
        }
    }
    return set;
}

static ItemSet moved(const Naive *naive, const ItemSet *from, const Symbol *symbol) {
    ItemSet set = {0};
    for (size_t number = 0; number < naive->rules.count; number++) {
        const SymbolList rhs = naive->rules.items[number]->rhs;
        for (size_t dot = 0; dot < rhs.count; dot++) {
            set.of[number][dot + 1] = rhs.items[dot] == symbol ? from->of[number][dot] : 0;
        }
    }
    return closed(naive, set);
}

static SymbolList all_symbols(const Naive *naive) {
    SymbolList symbols = {0};
    symbols_append(naive->arena, &symbols, naive->analysis->grammar->terminals);
    symbols_append(naive->arena, &symbols, naive->analysis->grammar->nonterminals);
    return symbols;
}

static Naive naive_lr1(Arena *arena, const LrItems *items) {
    const Grammar *grammar = items->analysis->grammar;
    Naive naive = {.arena = arena, .analysis = items->analysis};
    ARRAY_PUSH(arena, &naive.rules, items->start_rule);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        assert_in_range(grammar->productions.items[i]->rhs.count, 0, MOST_DOTS - 1);
        ARRAY_PUSH(arena, &naive.rules, grammar->productions.items[i]);
    }
    assert_in_range(naive.rules.count, 1, MOST_RULES);
    const SymbolList symbols = all_symbols(&naive);
    Map seen = {.arena = arena};
    ItemSet set = {0};
    map_add(&seen, &set, sizeof set);
    set.of[0][0] = (uint16_t)(PRESENT | 1U << grammar->end->index);
    ARRAY_PUSH(arena, &naive.states, closed(&naive, set));
    for (size_t i = 0; i < naive.states.count * symbols.count; i++) {
        set =
            moved(&naive, &naive.states.items[i / symbols.count], symbols.items[i % symbols.count]);
        if (map_add(&seen, &set, sizeof set)) {
            ARRAY_PUSH(arena, &naive.states, set);
        }
    }
    return naive;
}

static ItemSet core_of(ItemSet set) {
    for (size_t i = 0; i < (size_t)MOST_RULES * MOST_DOTS; i++) {
        set.of[i / MOST_DOTS][i % MOST_DOTS] &= PRESENT;
    }
    return set;
}

static void merge_cores(Naive *naive) {
    Map places = {.arena = naive->arena};
    size_t count = 0;
    for (size_t state = 0; state < naive->states.count; state++) {
        const ItemSet set = naive->states.items[state];
        const ItemSet core = core_of(set);
        size_t *place = map_slot(&places, &core, sizeof core);
        if (*place == NONE) {
            naive->states.items[ *place = count++] = set;
        }
        for (size_t i = 0; i < (size_t)MOST_RULES * MOST_DOTS; i++) {
            naive->states.items[*place].of[i / MOST_DOTS][i % MOST_DOTS] |=
                set.of[i / MOST_DOTS][i % MOST_DOTS];
        }
    }
    naive->states.count = count;
}

static ItemSet items_of(Arena *arena, const LrAutomaton *automaton, size_t state) {
    ItemSet set = {0};
    const LrItemList items =
        state == NONE ? (LrItemList){0} : lr_state_items(arena, automaton, state);
    for (size_t i = 0; i < items.count; i++) {
        set.of[production_number(items.items[i].rule)][items.items[i].dot] =
            PRESENT | bits_of(items.items[i].lookahead);
    }
    return set;
}

static void check_reductions(const Naive *naive, const LrAutomaton *automaton, size_t state,
                             const ItemSet *set) {
    const LrState *built = &automaton->states.items[state];
    size_t count = 0;
    for (size_t number = 1; number < naive->rules.count; number++) {
        const Production *rule = naive->rules.items[number];
        const uint16_t item = set->of[number][rule->rhs.count];
        const unsigned wanted[] = {(1U << automaton->items.terminal_count) - 1,
                                   bits_of(naive->analysis->follow[rule->lhs->index]),
                                   item - PRESENT, item - PRESENT};
        if (item != 0) {
            assert_ptr_equal(built->reductions.items[count].rule, rule);
            assert_int_equal(bits_of(built->reductions.items[count++].lookahead),
                             wanted[automaton->kind]);
        }
    }
    assert_int_equal(built->reductions.count, count);
}

static void check_automaton(Arena *arena, const LrAutomaton *automaton) {
    Naive naive = naive_lr1(arena, &automaton->items);
    if (automaton->kind != LR_CANONICAL) {
        merge_cores(&naive);
    }
    assert_int_equal(automaton->states.count, naive.states.count);
    Map wanted = {.arena = arena};
    for (size_t i = 0; i < naive.states.count; i++) {
        const ItemSet set =
            automaton->kind < LR_LALR ? core_of(naive.states.items[i]) : naive.states.items[i];
        map_add(&wanted, &set, sizeof set);
    }
    const SymbolList symbols = all_symbols(&naive);
    for (size_t state = 0; state < automaton->states.count; state++) {
        const ItemSet set = items_of(arena, automaton, state);
        assert_int_not_equal(map_get(&wanted, &set, sizeof set), NONE);
        check_reductions(&naive, automaton, state, &set);
        for (size_t i = 0; i < symbols.count; i++) {
            ItemSet pair[] = {
                moved(&naive, &set, symbols.items[i]),
                items_of(arena, automaton, lr_goto(automaton, state, symbols.items[i]))};
            for (size_t side = 0; side < 2 && automaton->kind != LR_CANONICAL; side++) {
                pair[side] = core_of(pair[side]);
            }
            assert_memory_equal(&pair[0], &pair[1], sizeof(ItemSet));
        }
    }
}

static void the_automata_are_those_of_the_naive_construction(void **state) {
    (void)state;
    Random random = {15};
    for (size_t round = 0; round < GRAMMARS; round++) {
        Arena *arena = arena_create();
        const Analysis *analysis = analyse(arena, random_grammar(arena, &random));
        for (LrKind kind = 0; kind < LR_KIND_COUNT; kind++) {
            Budget budget = budget_of(DEFAULT_WORK);
            check_automaton(arena, build_lr_automaton(arena, analysis, kind, &budget));
        }
        arena_destroy(arena);
    }
}

static const Parse *parse_with(Arena *arena, const Analysis *analysis, SymbolList sentence,
                               ParseRequest request) {
    Budget budget = budget_of(100000);
    return parse_by(arena, analysis, input_of_sentence(arena, analysis->grammar, sentence), request,
                    &budget);
}

static void check_parse(Arena *arena, const Analysis *analysis, SymbolList sentence,
                        const Method *method) {
    const Parse *truth =
        parse_with(arena, analysis, sentence, (ParseRequest){.method = &EARLEY_METHOD});
    const Parse *parse = parse_with(arena, analysis, sentence, (ParseRequest){.method = method});
    const Parse *recovered =
        parse_with(arena, analysis, sentence, (ParseRequest){method, {.recover = true}});
    assert_int_equal(recovered->outcome == OUTCOME_ACCEPTED, parse->outcome == OUTCOME_ACCEPTED);
    assert_int_equal(
        parse_with(arena, analysis, sentence, (ParseRequest){method, {.quiet = true}})->step_count,
        parse->step_count);
    assert_int_not_equal(parse->outcome, OUTCOME_OUT_OF_WORK);
    assert_true(!is_decided(parse) || parse->outcome == truth->outcome);
    if (parse->parser->fit != FIT_YES || useful_part(arena, analysis) != analysis) {
        return;
    }
    assert_true(final_effect(recovered) == EFFECT_ACCEPTS ||
                final_effect(recovered) == EFFECT_ENDS_RECOVERY);
    assert_int_equal(parse->outcome, truth->outcome);
    if (parse->outcome == OUTCOME_ACCEPTED) {
        assert_int_equal(truth->tree_count.exact, 1);
        assert_int_equal(final_tree(arena, parse).count, final_tree(arena, truth).count);
        assert_int_equal(trees_part_at(final_tree(arena, parse), final_tree(arena, truth)), NONE);
    } else {
        assert_int_equal(parse->errors.items[0].place.column, truth->errors.items[0].place.column);
        assert_int_equal(bits_of(parse->errors.items[0].expected),
                         bits_of(truth->errors.items[0].expected));
    }
}

static void the_parser_gives_earleys_verdicts_trees_and_errors(void **state) {
    (void)state;
    Random random = {16};
    for (size_t round = 0; round < 4 * (size_t)GRAMMARS; round++) {
        Arena *arena = arena_create();
        const Analysis *analysis = analyse(arena, random_grammar(arena, &random));
        const size_t terminals = analysis->grammar->end->index;
        for (size_t input = 0; input < INPUTS && terminals > 0; input++) {
            SymbolList sentence = {0};
            for (size_t i = random_below(&random, LONGEST); i > 0; i--) {
                ARRAY_PUSH(arena, &sentence,
                           analysis->grammar->terminals.items[random_below(&random, terminals)]);
            }
            check_parse(arena, analysis, sentence, &LR_METHODS[input % LR_KIND_COUNT]);
        }
        arena_destroy(arena);
    }
}

/* A reduction is its rule's number. */
static const char *moves_of(Arena *arena, const Parse *parse) {
    static const char *const NAMES[] = {"s",      "",       "error",  "pop",      "skip",
                                        "assume", "accept", "finish", "conflict", "limit"};
    StringBuilder text = {.arena = arena};
    for (size_t i = 0; i < parse->recorded_count; i++) {
        const LrStep *step = lr_step(parse, i);
        string_append_format(&text, "%s%s", i > 0 ? " " : "",
                             step->rule == NULL
                                 ? NAMES[step->kind]
                                 : string_format(arena, "%zu", production_number(step->rule)));
    }
    return string_built(&text);
}

#define EXPRESSION "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id"
#define OPERATORS "%nonassoc <\n%left +\n%right ^\nE -> E + E | E ^ E | E < E | n"
#define LINES "%%\nall: | all line;\nline: 'a' 'b' ';' | error ';';"

static void the_parser_takes_the_textbook_moves(void **state) {
    static const char *const CASES[][3] = {
        {EXPRESSION, "id * id + id", "s 6 4 s s 6 3 2 s s 6 4 1 accept"},
        {"S -> i S e S | i S | a", "i i a e a", "s s s 3 s s 3 1 2 accept"},
        {"S -> A | B\nA -> x\nB -> x", "x", "s conflict"},
        {OPERATORS, "n + n + n", "s 4 s s 4 1 s s 4 1 accept"},
        {OPERATORS, "n ^ n ^ n", "s 4 s s 4 s s 4 2 2 accept"},
        {OPERATORS, "n < n < n", "s 4 s s 4 error pop pop pop assume s s 4 3 finish"},
        {EXPRESSION, "id + * id", "s 6 4 2 s error assume s s 6 3 1 finish"},
        {LINES, "b ; a b ;", "error 1 assume skip s 4 2 s s s 3 2 finish"},
        {LINES, "a a", "1 s error pop assume skip finish"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const ParseRequest request = {&LR_METHODS[LR_LALR], {.recover = true}};
        assert_string_equal(moves_of(*state, parse_from(*state, CASES[i][0], CASES[i][1], request)),
                            CASES[i][2]);
    }
}

static void endless_reductions_are_stopped(void **state) {
    static const char *const CASES[][2] = {
        {"S -> A S\nA -> ε", ""},
        {"%left b\n%left c\nS -> A b\nA -> B | a\nB -> A %prec c", "a b"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Parse *parse = parse_from(*state, CASES[i][0], CASES[i][1],
                                        (ParseRequest){.method = &LR_METHODS[LR_0]});
        assert_int_equal(parse->outcome, OUTCOME_LEFT_RECURSION);
        assert_in_range(parse->step_count, 2, 10);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_automata_are_those_of_the_naive_construction),
        TEST(the_parser_gives_earleys_verdicts_trees_and_errors),
        TEST(the_parser_takes_the_textbook_moves),
        TEST(endless_reductions_are_stopped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
