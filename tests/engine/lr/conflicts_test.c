/* The causes of LR conflicts, and their examples against the real parsers. */
#include "engine/ambiguity/ambiguity.h"
#include "engine/methods/lr/conflicts/findings.h"
#include "engine/methods/lr/shift_reduce.h"
#include "support/brute_force.h"
#include "support/grammars.h"
#include "support/parsing.h"
#include "support/random.h"
#include "support/test.h"

enum { GRAMMARS = 250, SEARCH_WORK = 20000, LONGEST = 5 };

static const Parser *parser_for(Arena *arena, const Analysis *analysis, LrKind kind) {
    Budget budget = budget_of(DEFAULT_WORK);
    return build_parser(arena, &LR_METHODS[kind], analysis, &budget);
}

static LrFindings first_findings(Arena *arena, const char *grammar, LrKind kind) {
    const Grammar *rules = grammar_with_action_rules(arena, grammar_from(arena, grammar));
    const LrTable *table = parser_for(arena, analyse(arena, rules), kind)->table;
    Budget budget = budget_of(DEFAULT_WORK);
    assert_true(table->conflicts.count > 0);
    return examine_lr_cell(arena, table, table->conflicts.items[0], &budget);
}

static void each_cause_is_told_apart(void **state) {
    static const struct {
        const char *grammar;
        LrKind kind;
        LrCause cause;
        const char *ambiguous;
    } CASES[] = {
        {"E -> T + E | T\nT -> x", LR_0, LR_CAUSE_NO_LOOKAHEAD, NULL},
        {"S -> L = R | R\nL -> * R | x\nR -> L", LR_0, LR_CAUSE_COARSE_FOLLOW, NULL},
        {"S -> L = R | R\nL -> * R | x\nR -> L", LR_SLR, LR_CAUSE_COARSE_FOLLOW, NULL},
        {"S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c", LR_LALR, LR_CAUSE_MERGING, NULL},
        {"E -> E + E | x", LR_CANONICAL, LR_CAUSE_OPERATORS, "x+x+x"},
        {"E -> E O E | x\nO -> + | *", LR_LALR, LR_CAUSE_OPERATORS, "x+x+x"},
        {"S -> i S e S | i S | a", LR_LALR, LR_CAUSE_DANGLING_ELSE, "iiaea"},
        {"S -> i S E | a\nE -> e S | ε", LR_SLR, LR_CAUSE_DANGLING_ELSE, "iiaea"},
        {"%%\ns: 'a' { f(); } 'b' | 'a' 'b' 'c';", LR_LALR, LR_CAUSE_MID_RULE_ACTION, NULL},
        {"S -> A x y | B x z\nA -> a\nB -> a", LR_LALR, LR_CAUSE_MORE_LOOKAHEAD, NULL},
        {"S -> A x | B x\nA -> a\nB -> a", LR_LALR, LR_CAUSE_AMBIGUITY, "ax"},
        {"S -> S S | a", LR_LALR, LR_CAUSE_AMBIGUITY, "aaa"},
        {"S -> A x | B x U\nA -> a\nB -> a\nU -> U u", LR_LALR, LR_CAUSE_USELESS_RULE, NULL},
        {"S -> A x | c b\nA -> c\nU -> A b", LR_SLR, LR_CAUSE_USELESS_RULE, NULL},
        {"S -> A x | c b\nA -> c\nU -> A b", LR_0, LR_CAUSE_COARSE_FOLLOW, NULL},
        {"S -> a | a b U\nU -> U u", LR_0, LR_CAUSE_USELESS_RULE, NULL},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const LrFindings findings = first_findings(*state, CASES[i].grammar, CASES[i].kind);
        assert_int_equal(findings.conflict.cause, CASES[i].cause);
        assert_int_equal(findings.witness.is_ambiguous, CASES[i].ambiguous != NULL);
        if (CASES[i].ambiguous != NULL) {
            assert_string_equal(sentence_string(*state, findings.witness.examples[0]->sentence),
                                CASES[i].ambiguous);
        }
    }
}

static void merging_names_the_two_states(void **state) {
    const LrFindings findings =
        first_findings(*state, "S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c", LR_LALR);
    assert_int_equal(findings.merged_states[0], 6);
    assert_int_equal(findings.merged_states[1], 9);
    assert_string_equal(sentence_string(*state, findings.witness.examples[0]->sentence), "acd");
    assert_string_equal(sentence_string(*state, findings.witness.examples[1]->sentence), "bcd");
}

static const Parse *parse_sentence(Arena *arena, const Parser *parser, SymbolList sentence,
                                   ProductionList choices) {
    Budget budget = budget_of(DEFAULT_WORK);
    return parse_input(arena, parser, input_of_sentence(arena, parser->analysis->grammar, sentence),
                       (ParseOptions){.ask_always = true, .choices = choices}, &budget);
}

static bool has_two_trees(Arena *arena, const Analysis *analysis, SymbolList sentence) {
    Budget budget = budget_of(DEFAULT_WORK);
    const Input *input = input_of_sentence(arena, analysis->grammar, sentence);
    const TreeCount count =
        parse_generally(arena, analysis, input, (ParseOptions){0}, &budget)->tree_count;
    return count.is_infinite || count.exact > 1;
}

static void check_example(Arena *arena, const Parser *parser, const LrExample *example,
                          LrPlace place, LrAction action) {
    assert_true(example->reaches_cell && example->is_accepted);
    assert_ptr_equal(example->choices.items[example->choices_before], action.rule);
    assert_int_equal(parse_sentence(arena, parser, example->sentence, example->choices)->outcome,
                     OUTCOME_ACCEPTED);
    const ProductionList before = {example->choices.items, example->choices_before, 0};
    const Parse *parse = parse_sentence(arena, parser, example->sentence, before);
    const LrTrace *trace = parse->trace;
    assert_int_equal(parse->outcome, OUTCOME_CONFLICT);
    assert_int_equal(trace->stopped_at.state, place.state);
    assert_ptr_equal(trace->stopped_at.terminal, place.terminal);
    assert_int_equal(ARRAY_LAST(&trace->steps).position, example->prefix.count);
}

/* The weakest method in which no state with the same items has a conflict on the terminal. */
static LrKind weakest_without(Arena *arena, const Analysis *analysis, LrPlace place) {
    const LrTable *merged = NULL;
    for (LrKind kind = LR_0; kind < LR_CANONICAL; kind++) {
        merged = parser_for(arena, analysis, kind)->table;
        if (!is_lr_conflict(merged, place)) {
            return kind;
        }
    }
    const LrTable *canonical = parser_for(arena, analysis, LR_CANONICAL)->table;
    const size_t *cores = lr_merged_states(arena, canonical->automaton, merged->automaton);
    for (size_t i = 0; i < canonical->conflicts.count; i++) {
        const LrPlace other = canonical->conflicts.items[i];
        if (cores[other.state] == place.state && other.terminal == place.terminal) {
            return LR_KIND_COUNT;
        }
    }
    return LR_CANONICAL;
}

static void check_findings(Arena *arena, const Parser *parser, const LrFindings *findings) {
    const LrWitness *witness = &findings->witness;
    const LrChoice choice = findings->conflict.choice;
    const bool has_useless = useful_part(arena, parser->analysis) != parser->analysis;
    for (size_t side = 0; side < 2; side++) {
        if (witness->examples[side] != NULL) {
            check_example(arena, parser, witness->examples[side], choice.place,
                          choice.actions[side]);
        } else {
            assert_true(witness->is_never_right[side] || has_useless);
        }
    }
    const bool has_both = witness->examples[0] != NULL && witness->examples[1] != NULL;
    assert_true(has_both || !(witness->shares_stack || witness->is_ambiguous));
    if (has_both && witness->shares_stack) {
        assert_true(symbols_equal(witness->examples[0]->stack, witness->examples[1]->stack));
        assert_true(symbols_equal(witness->examples[0]->prefix, witness->examples[1]->prefix));
    }
    if (has_both && witness->is_ambiguous) {
        assert_true(symbols_equal(witness->examples[0]->sentence, witness->examples[1]->sentence));
        assert_true(has_two_trees(arena, parser->analysis, witness->examples[0]->sentence));
    }
    const LrKind remover = lr_method_removing(findings->conflict.cause);
    if (!has_useless) {
        assert_int_equal(witness->shares_stack, remover == LR_KIND_COUNT);
    }
    if (!has_useless && parser->method != &LR_METHODS[LR_CANONICAL]) {
        assert_int_equal(remover, weakest_without(arena, parser->analysis, choice.place));
    }
}

static void examples_bring_the_parser_to_their_cells(void **state) {
    (void)state;
    Random random = {15};
    size_t by_cause[LR_CAUSE_AMBIGUITY + 1] = {0};
    for (size_t round = 0; round < GRAMMARS; round++) {
        Arena *arena = arena_create();
        const Analysis *analysis = analyse(arena, random_grammar(arena, &random));
        const Parser *parser = parser_for(arena, analysis, (LrKind)(round % LR_KIND_COUNT));
        const LrDiagnosis *diagnosis = diagnose_lr_table(arena, parser->table);
        LrExaminer examiner = start_lr_examiner(arena, parser->table);
        for (size_t i = 0; i < parser->conflict_count; i++) {
            Budget budget = budget_of(DEFAULT_WORK);
            const LrFindings findings = examine_lr_conflict(
                arena, &examiner, diagnosis->conflicts[i], SEARCH_WORK, &budget);
            check_findings(arena, parser, &findings);
            by_cause[findings.conflict.cause]++;
        }
        arena_destroy(arena);
    }
    assert_true(by_cause[LR_CAUSE_NO_LOOKAHEAD] > 0 && by_cause[LR_CAUSE_COARSE_FOLLOW] > 0 &&
                by_cause[LR_CAUSE_MORE_LOOKAHEAD] > 0 && by_cause[LR_CAUSE_AMBIGUITY] > 0);
}

static bool has_short_ambiguity(Arena *arena, const Analysis *analysis) {
    const StringList sentences = language_up_to(arena, analysis->grammar, LONGEST).sentences;
    for (size_t i = 0; i < sentences.count; i++) {
        SymbolList sentence = {0};
        for (const char *next = sentences.items[i]; *next != '\0'; next++) {
            ARRAY_PUSH(arena, &sentence, grammar_terminal(analysis->grammar, (char[]){*next, 0}));
        }
        if (has_two_trees(arena, analysis, sentence)) {
            return true;
        }
    }
    return false;
}

static void verdicts_on_ambiguity_agree_with_earley(void **state) {
    (void)state;
    Random random = {16};
    for (size_t round = 0; round < GRAMMARS; round++) {
        Arena *arena = arena_create();
        const Analysis *analysis = analyse(arena, random_grammar(arena, &random));
        Budget budget = budget_of(DEFAULT_WORK / 50);
        const AmbiguityVerdict verdict = decide_ambiguity(arena, analysis, &budget);
        if (verdict.kind == AMBIGUITY_FOUND) {
            assert_true(has_two_trees(arena, analysis, verdict.sentence));
        } else {
            assert_false(has_short_ambiguity(arena, analysis));
        }
        arena_destroy(arena);
    }
}

static void an_lr_grammar_is_unambiguous(void **state) {
    Budget budget = budget_of(DEFAULT_WORK);
    const Analysis *merged =
        analysis_from(*state, "S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c");
    const AmbiguityVerdict verdict = decide_ambiguity(*state, merged, &budget);
    assert_int_equal(verdict.kind, UNAMBIGUOUS_AS_LR);
    assert_int_equal(verdict.lr_kind, LR_CANONICAL);
    const Analysis *declared = analysis_from(*state, "%left +\nE -> E + E | x");
    assert_int_equal(decide_ambiguity(*state, declared, &budget).kind, AMBIGUITY_FOUND);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(each_cause_is_told_apart),
        TEST(merging_names_the_two_states),
        TEST(examples_bring_the_parser_to_their_cells),
        TEST(verdicts_on_ambiguity_agree_with_earley),
        TEST(an_lr_grammar_is_unambiguous),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
