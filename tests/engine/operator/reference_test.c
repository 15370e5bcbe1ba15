/* Operator precedence against the board's algorithms and brute force, on random grammars. */
#include "engine/base/string_builder.h"
#include "engine/methods/lr/shift_reduce.h"
#include "engine/methods/operator/precedence_parser.h"
#include "support/brute_force.h"
#include "support/grammars.h"
#include "support/parsing.h"
#include "support/random.h"
#include "support/test.h"

enum { GRAMMARS = 300, NAMES = 3, LETTERS = 4, MOST_TERMINALS = LETTERS + 1, LONGEST = 4 };

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    const Parser *parser;
    const RelationTable *table;
    bool sets[2][NAMES][MOST_TERMINALS];
    RelationSet cells[MOST_TERMINALS][MOST_TERMINALS];
} Sample;

static const char *random_operator_grammar(Arena *arena, Random *random) {
    StringBuilder text = {.arena = arena};
    for (size_t name = 0; name < NAMES; name++) {
        for (size_t rules = 1 + random_below(random, 3); rules > 0; rules--) {
            string_append_format(&text, "%c ->", "SAB"[name]);
            bool is_name = false;
            for (size_t length = 1 + random_below(random, 3); length > 0; length--) {
                is_name = !is_name && random_below(random, 2) == 0;
                string_append_format(&text, " %c",
                                     is_name ? "SAB"[random_below(random, NAMES)]
                                             : "abcd"[random_below(random, LETTERS)]);
            }
            string_append(&text, "\n");
        }
    }
    return string_built(&text);
}

static void apply_rule(Sample *sample, OperatorSetKind kind, const Production *rule) {
    const SymbolList rhs = rule->rhs;
    bool *set = sample->sets[kind][rule->lhs->index];
    const Symbol *outer = rhs.items[kind == LEADING ? 0 : rhs.count - 1];
    if (outer->is_terminal) {
        set[outer->index] = true;
        return;
    }
    if (rhs.count > 1) {
        set[rhs.items[kind == LEADING ? 1 : rhs.count - 2]->index] = true;
    }
    for (size_t i = 0; i < MOST_TERMINALS; i++) {
        set[i] = set[i] || sample->sets[kind][outer->index][i];
    }
}

static void relate(Sample *sample, const Symbol *left, const Symbol *right) {
    if (left->is_terminal && right->is_terminal) {
        sample->cells[left->index][right->index] |= only_relation(RELATION_EQUALS);
    }
    for (size_t i = 0; i < MOST_TERMINALS; i++) {
        if (!right->is_terminal && sample->sets[LEADING][right->index][i]) {
            sample->cells[left->index][i] |= only_relation(RELATION_YIELDS);
        }
        if (!left->is_terminal && sample->sets[TRAILING][left->index][i]) {
            sample->cells[i][right->index] |= only_relation(RELATION_TAKES);
        }
    }
}

static void work_out_naively(Sample *sample) {
    const ProductionList rules = sample->grammar->productions;
    for (size_t i = 0; i < NAMES * rules.count; i++) {
        apply_rule(sample, LEADING, rules.items[i % rules.count]);
        apply_rule(sample, TRAILING, rules.items[i % rules.count]);
    }
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i]->rhs;
        for (size_t k = 1; k < rhs.count; k++) {
            relate(sample, rhs.items[k - 1], rhs.items[k]);
            if (k > 1 && !rhs.items[k - 1]->is_terminal) {
                relate(sample, rhs.items[k - 2], rhs.items[k]);
            }
        }
    }
    relate(sample, sample->grammar->end, sample->grammar->start);
    relate(sample, sample->grammar->start, sample->grammar->end);
}

static void for_each_sample(void (*check)(const Sample *)) {
    Random random = {16};
    for (size_t i = 0; i < GRAMMARS; i++) {
        Sample sample = {.arena = arena_create()};
        const Analysis *analysis =
            analysis_from(sample.arena, random_operator_grammar(sample.arena, &random));
        Budget budget = budget_of(DEFAULT_WORK);
        sample.grammar = analysis->grammar;
        sample.parser = build_parser(sample.arena, &OPERATOR_METHOD, analysis, &budget);
        sample.table = sample.parser->table;
        assert_true(sample.table->is_complete);
        work_out_naively(&sample);
        check(&sample);
        arena_destroy(sample.arena);
    }
}

static void check_member(const Sample *sample, OperatorSetKind kind, const Symbol *name,
                         const Symbol *terminal) {
    const bool is_member = sample->sets[kind][name->index][terminal->index];
    const ProductionList chain = member_chain(sample->arena, kind, name, terminal);
    assert_int_equal(operator_set_has(sample->table, kind, name, terminal), is_member);
    assert_int_equal(chain.count > 0, is_member);
    for (size_t i = 0; i < chain.count; i++) {
        assert_ptr_equal(chain.items[i]->lhs, name);
        const RuleEnd end = rule_end(chain.items[i], kind);
        assert_int_equal(end.terminal == terminal, i + 1 == chain.count);
        name = end.nonterminal;
    }
}

static void check_sets(const Sample *sample) {
    const Grammar *grammar = sample->grammar;
    for (size_t i = 0; i < NAMES * grammar->terminals.count; i++) {
        const Symbol *name = grammar->nonterminals.items[i % NAMES];
        check_member(sample, LEADING, name, grammar->terminals.items[i / NAMES]);
        check_member(sample, TRAILING, name, grammar->terminals.items[i / NAMES]);
    }
}

static void the_sets_are_the_boards_and_each_member_has_a_chain(void **state) {
    (void)state;
    for_each_sample(check_sets);
}

static void check_cells(const Sample *sample) {
    const SymbolList terminals = sample->grammar->terminals;
    size_t conflicts = 0;
    for (size_t i = 0; i < terminals.count * terminals.count; i++) {
        const TerminalPair pair = {terminals.items[i / terminals.count],
                                   terminals.items[i % terminals.count]};
        const RelationSet cell = sample->cells[pair.left->index][pair.right->index];
        assert_int_equal(relations_between(sample->table, pair), cell);
        assert_int_equal(relation_conflicts_before(sample->table, pair), conflicts);
        conflicts += has_several_relations(cell) ? 1 : 0;
        for (Relation relation = 0; relation < RELATION_COUNT; relation++) {
            assert_int_equal(relation_sources(sample->arena, sample->table, pair, relation).count >
                                 0,
                             has_relation(cell, relation));
        }
    }
    assert_int_equal(sample->parser->conflict_count, conflicts);
    assert_int_equal(sample->parser->fit, conflicts == 0 ? FIT_YES : FIT_NO);
}

static void the_relations_are_the_boards_and_each_has_a_source(void **state) {
    (void)state;
    for_each_sample(check_cells);
}

static size_t ending_counts[OPERATOR_STOP + 1];

static void check_parse(const Sample *sample, const Language *language, SymbolList sentence) {
    Arena *arena = sample->arena;
    Budget budget = budget_of(DEFAULT_WORK);
    const Parse *parse =
        parse_input(arena, sample->parser, input_of_sentence(arena, sample->grammar, sentence),
                    (ParseOptions){0}, &budget);
    const bool is_sentence = language_has(language, sentence_string(arena, sentence));
    ending_counts[operator_trace(parse)->last.kind]++;
    assert_int_equal(parse->membership, is_sentence ? MEMBERSHIP_YES : MEMBERSHIP_NO);
    assert_true(is_decided(parse) || sample->parser->fit == FIT_NO);
    if (parse->outcome != OUTCOME_ACCEPTED) {
        return;
    }
    const ParseTree tree = final_tree(arena, parse);
    SymbolList wanted = {0};
    SymbolList leaves = {0};
    ARRAY_PUSH(arena, &wanted, sample->grammar->start);
    for (size_t i = 0; i < tree.count; i++) {
        const TreeNode node = tree.items[i];
        assert_ptr_equal(node.symbol, ARRAY_POP(&wanted));
        if (node.rule == NULL) {
            ARRAY_PUSH(arena, &leaves, node.symbol);
        }
        for (size_t k = node.rule == NULL ? 0 : node.rule->rhs.count; k-- > 0;) {
            ARRAY_PUSH(arena, &wanted, node.rule->rhs.items[k]);
        }
    }
    assert_true(wanted.count == 0 && symbols_equal(leaves, sentence));
}

/* Every string of up to LONGEST terminals, by counting in bijective numerals. */
static void check_parses(const Sample *sample) {
    const Language language = language_up_to(sample->arena, sample->grammar, LONGEST);
    const size_t base = sample->grammar->end->index;
    for (size_t number = 0; base > 0; number++) {
        SymbolList sentence = {0};
        for (size_t rest = number; rest > 0; rest = (rest - 1) / base) {
            ARRAY_PUSH(sample->arena, &sentence,
                       sample->grammar->terminals.items[(rest - 1) % base]);
        }
        if (sentence.count > LONGEST) {
            return;
        }
        check_parse(sample, &language, sentence);
    }
}

static void the_parser_accepts_just_the_sentences_with_a_true_tree(void **state) {
    (void)state;
    for_each_sample(check_parses);
    for (OperatorStepKind kind = OPERATOR_ACCEPT; kind <= OPERATOR_CONFLICT; kind++) {
        assert_true(ending_counts[kind] > 100);
    }
}

/* With precedence declared, LALR(1) is the reference: both must group an input alike. */
static void declared_precedence_groups_as_an_lr_parser_does(void **state) {
    static const char *const DECLARATIONS[] = {"%left", "%right", "%nonassoc"};
    Arena *arena = *state;
    Random random = {7};
    for (size_t i = 0; i < GRAMMARS; i++) {
        StringBuilder text = {.arena = arena};
        StringBuilder input = {.arena = arena};
        for (size_t k = 0; k < 3; k++) {
            if (k == 0 || random_below(&random, 3) > 0) {
                string_append_format(&text, "\n%s", DECLARATIONS[random_below(&random, 3)]);
            }
            string_append_format(&text, " %c", "+*^"[k]);
            string_append_format(&input, "x %c ", "+*^"[random_below(&random, 3)]);
        }
        string_append(&text, "\nE -> E + E | E * E | E ^ E | x\n");
        string_append(&input, "x");
        const Parse *own = parse_from(arena, string_built(&text), string_built(&input),
                                      (ParseRequest){.method = &OPERATOR_METHOD});
        const Parse *lr = parse_text(arena, own->analysis, string_built(&input),
                                     (ParseRequest){.method = &LR_METHODS[LR_LALR]});
        assert_int_equal(own->outcome, lr->outcome);
        assert_int_equal(own->membership, MEMBERSHIP_YES);
        if (own->outcome == OUTCOME_ACCEPTED) {
            assert_int_equal(trees_part_at(final_tree(arena, own), final_tree(arena, lr)), NONE);
        } else {
            assert_int_equal(own->errors.items[0].place.column, lr->errors.items[0].place.column);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_sets_are_the_boards_and_each_member_has_a_chain),
        TEST(the_relations_are_the_boards_and_each_has_a_source),
        TEST(the_parser_accepts_just_the_sentences_with_a_true_tree),
        TEST(declared_precedence_groups_as_an_lr_parser_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
