/* The short texts that the screen shows: reasons, passes, the lesson and the hints. */
#include "support/test.h"

#include <string.h>

#include "engine/analyse/sets.h"
#include "engine/explain/passes.h"
#include "engine/methods/ll1/conflicts/problems.h"
#include "engine/methods/ll1/table.h"
#include "engine/methods/ll1/table_parser.h"
#include "report/analysis/passes_report.h"
#include "report/analysis/summary_report.h"
#include "report/explain/hints.h"
#include "report/explain/set_reasons.h"
#include "report/handout/check_report.h"
#include "report/methods/ll1/explain/explanations.h"
#include "report/methods/ll1/hints.h"
#include "report/methods/ll1/ll1_report.h"
#include "report/methods/ll1/table_report.h"
#include "support/brute_force.h"
#include "support/grammars.h"
#include "support/random.h"

#define EXPRESSION "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id"
#define DANGLING "S -> if S P | go\nP -> else S | ε"
#define LEFT_RECURSIVE "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | n"
#define VANISHING "S -> X k\nX -> Y Z\nY -> y | ε\nZ -> z | ε"

static void assert_text(Arena *arena, Text text, const char *expected) {
    assert_string_equal(text_string(arena, text), expected);
}

static const Symbol *terminal_named(const Grammar *grammar, const char *name) {
    return strcmp(name, "$") == 0 ? grammar->end : grammar_terminal(grammar, name);
}

static void each_subject_has_a_brief_reason(void **state) {
    static const struct {
        const char *grammar;
        SubjectKind kind;
        const char *nonterminal, *terminal;
        size_t rule;
        const char *expected;
    } CASES[] = {
        {EXPRESSION, SUBJECT_FIRST, "E", "id", 1,
         "id ∈ FIRST(E) because E → T E' begins with T, and id ∈ FIRST(T)."},
        {VANISHING, SUBJECT_FIRST, "S", "k", 1,
         "k ∈ FIRST(S) because S → X k begins with it when X derives ε."},
        {EXPRESSION, SUBJECT_FOLLOW, "T", ")", 1,
         ") ∈ FOLLOW(T) because T ends E → T E' when E' derives ε, and ) ∈ FOLLOW(E)."},
        {EXPRESSION, SUBJECT_FOLLOW, "E", "$", 1, "$ ∈ FOLLOW(E) because E is the start symbol."},
        {"S -> a\nU -> b", SUBJECT_FOLLOW, "U", "", 1,
         "FOLLOW(U) is empty: U is not the start symbol, and no rule uses it."},
        {VANISHING, SUBJECT_NULLABLE, "X", "", 1,
         "X is nullable (it can derive ε) because everything on the right of X → Y Z is."},
        {EXPRESSION, SUBJECT_RULE, "E'", "", 3,
         "LOOKAHEAD(E' → ε) = { ) $ }, which is FOLLOW(E'), because the rule derives only ε."},
        {EXPRESSION, SUBJECT_LOOKAHEAD, "E'", ")", 3,
         "The lookahead ) selects E' → ε because it is nullable and ) ∈ FOLLOW(E')."},
        {EXPRESSION, SUBJECT_CELL, "T'", "*", 1,
         "M[T', *] holds T' → * F T' because * ∈ FIRST(* F T')."},
        {EXPRESSION, SUBJECT_CELL, "E", "+", 1,
         "M[E, +] is empty: + ∉ FIRST(E), and E is not nullable."},
        {EXPRESSION, SUBJECT_CELL, "E'", "id", 1,
         "M[E', id] is empty: id ∉ FIRST(E'), and although E' is nullable, id ∉ FOLLOW(E')."},
        {DANGLING, SUBJECT_CELL, "P", "else", 1,
         "FIRST/FOLLOW conflict between P → else S and P → ε: else ∈ FIRST(else S) and else ∈ "
         "FOLLOW(P)."},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Analysis *analysis = analysis_from(*state, CASES[i].grammar);
        const Grammar *grammar = analysis->grammar;
        const Subject subject = {.kind = CASES[i].kind,
                                 .nonterminal = grammar_nonterminal(grammar, CASES[i].nonterminal),
                                 .terminal = terminal_named(grammar, CASES[i].terminal),
                                 .rule = grammar->productions.items[CASES[i].rule - 1]};
        assert_text(*state, brief_reason(*state, analysis, subject), CASES[i].expected);
    }
}

static void each_link_of_a_chain_leads_to_what_it_rests_on(void **state) {
    static const struct {
        SubjectKind kind;
        const char *nonterminal;
    } LINKS[] = {{SUBJECT_FOLLOW, "T"},
                 {SUBJECT_FOLLOW, "E"},
                 {SUBJECT_NULLABLE, "E'"},
                 {SUBJECT_RULE, "F"}};
    const Analysis *analysis = analysis_from(*state, EXPRESSION);
    const Subject subject = {.kind = SUBJECT_FOLLOW,
                             .nonterminal = grammar_nonterminal(analysis->grammar, "T'"),
                             .terminal = grammar_terminal(analysis->grammar, ")")};
    Document document = {.arena = *state};
    Budget budget = budget_of(DEFAULT_WORK);
    add_explanation(&document, build_parser(*state, LL1_REPORT.method, analysis, &budget), subject,
                    &budget);
    size_t count = 0;
    for (size_t i = 0; i < document.blocks.count && count < COUNT_OF(LINKS); i++) {
        const Subject link = document.blocks.items[i].link;
        if (link.kind != SUBJECT_NONE) {
            assert_int_equal(link.kind, LINKS[count].kind);
            assert_string_equal(link.nonterminal->name, LINKS[count++].nonterminal);
        }
    }
    assert_int_equal(count, COUNT_OF(LINKS));
}

static void assert_explained(Arena *arena, const Analysis *analysis, Subject subject,
                             uint64_t work) {
    Document document = {.arena = arena};
    Budget budget = budget_of(work);
    add_explanation(&document, build_parser(arena, LL1_REPORT.method, analysis, &budget), subject,
                    &budget);
    assert_true(document.blocks.count >= 2);
    assert_true(brief_reason(arena, analysis, subject).count > 0);
}

static void explain_row(Arena *arena, const Analysis *analysis, const Symbol *row, uint64_t work) {
    const SymbolList terminals = analysis->grammar->terminals;
    assert_explained(arena, analysis, (Subject){.kind = SUBJECT_NULLABLE, .nonterminal = row},
                     work);
    for (size_t i = 0; i < terminals.count; i++) {
        const Symbol *terminal = terminals.items[i];
        assert_explained(arena, analysis,
                         (Subject){.kind = SUBJECT_CELL, .nonterminal = row, .terminal = terminal},
                         work);
        assert_explained(arena, analysis,
                         (Subject){.kind = SUBJECT_LOOKAHEAD,
                                   .nonterminal = row,
                                   .terminal = terminal,
                                   .rule = row->rules.items[0]},
                         work);
        if (follow_has(analysis, row, terminal)) {
            assert_explained(
                arena, analysis,
                (Subject){.kind = SUBJECT_FOLLOW, .nonterminal = row, .terminal = terminal}, work);
        }
    }
}

static void any_grammar_is_explained_on_any_budget(void **state) {
    (void)state;
    static const uint64_t WORK[] = {0, 40, 400, 20000};
    Random random = {3};
    for (size_t i = 0; i < 160; i++) {
        Arena *arena = arena_create();
        const Analysis *analysis = analyse(arena, random_grammar(arena, &random));
        const SymbolList rows = analysis->grammar->nonterminals;
        for (size_t row = 0; row < rows.count; row++) {
            explain_row(arena, analysis, rows.items[row], WORK[i % COUNT_OF(WORK)]);
        }
        Document document = {.arena = arena};
        Budget budget = budget_of(WORK[i % COUNT_OF(WORK)] * 20);
        add_all_problems(&document, build_parser(arena, &LL1_METHOD, analysis, &budget),
                         (ProblemStyle){.level = 2}, &budget);
        assert_true(is_ll1(build_ll1_table(arena, analysis)) || document.blocks.count > 0);
        arena_destroy(arena);
    }
}

static void one_left_recursion_reads_as_one_problem(void **state) {
    const Analysis *analysis = analysis_from(*state, "S -> A a | b | c\nA -> S d | b\nU -> u");
    const Parser *parser = build_parser(*state, &LL1_METHOD, analysis, NULL);
    const Problems problems = find_ll1_problems(*state, parser);
    assert_text(*state, LL1_REPORT.verdict(*state, parser), "✗ 3 conflicts");
    assert_int_equal(problems.count, 2);
    assert_text(*state, summarise_ll1_problem(*state, problems, 0).line,
                "left recursion in S → A a and A → S d (3 cells)");
    assert_text(*state, summarise_ll1_problem(*state, problems, 1).line, "U is unreachable");
}

static const char *problems_on_screen(Arena *arena, const char *grammar) {
    Budget budget = budget_of(DEFAULT_WORK);
    const Problems problems = find_ll1_problems(
        arena, build_parser(arena, &LL1_METHOD, analysis_from(arena, grammar), &budget));
    Document document = {.arena = arena};
    add_ll1_problems(&document, problems, 0, problems.count, (ProblemStyle){0}, &budget);
    Text all = {0};
    for (size_t block = 0; block < document.blocks.count; block++) {
        text_append(arena, &all, document.blocks.items[block].text);
        text_append(arena, &all, text_join(arena, document.blocks.items[block].lines, " "));
    }
    return text_string(arena, all);
}

static void on_screen_a_fix_is_a_key_and_never_a_command(void **state) {
    static const char *const GRAMMARS[] = {LEFT_RECURSIVE, "E -> E + E | n", "S -> a\nU -> b",
                                           "S -> x | U\nU -> S S | U",
                                           "S -> A | B\nA -> x a\nB -> x b"};
    for (size_t i = 0; i < COUNT_OF(GRAMMARS); i++) {
        const char *text = problems_on_screen(*state, GRAMMARS[i]);
        assert_non_null(strstr(text, "press r"));
        assert_null(strstr(text, "llscope rewrite"));
    }
}

static void an_ambiguity_that_rewrites_only_move_is_not_said_to_be_removed(void **state) {
    const char *text = problems_on_screen(*state, "L -> Sign L ! | digit\nSign -> - | ε");
    assert_non_null(strstr(text, "Fix. None of the rewrites"));
    assert_null(strstr(text, "A series of rewrites removes"));
}

static void the_tally_counts_every_file(void **state) {
    assert_text(*state, check_tally(*state, &LL1_REPORT, (CheckTally){1, 2, 3, 4}),
                "10 files: 1 LL(1), 2 not LL(1), 3 undecided, 4 not read.");
}

static void each_event_of_the_passes_has_its_reason(void **state) {
    const Analysis *analysis = analysis_from(*state, LEFT_RECURSIVE);
    Budget budget = budget_of(DEFAULT_WORK);
    const Passes first = run_passes(*state, analysis, SET_FIRST, &budget);
    const Passes follow = run_passes(*state, analysis, SET_FOLLOW, &budget);
    assert_text(*state, pass_event_text(*state, analysis->grammar, &first.events.items[1]),
                "FIRST(F) = { ( n }");
    assert_text(*state, pass_event_reason(*state, analysis, &ARRAY_LAST(&first.events)),
                "E → T begins with T, so FIRST(E) gains ( and n from what is known of FIRST(T).");
    assert_text(*state, pass_event_reason(*state, analysis, &ARRAY_LAST(&follow.events)),
                "F ends T → T * F, so FOLLOW(F) gains ) from FOLLOW(T).");
    assert_text(*state, passes_outcome(*state, &first, SET_FIRST),
                "FIRST is complete after 3 passes: pass 4 changes nothing.");
    assert_int_equal(follow.pass_count, 2);

    budget = budget_of(50);
    assert_false(run_passes(*state, analysis, SET_FIRST, &budget).is_complete);
}

static void filling_the_table_tells_where_each_rule_goes(void **state) {
    const Analysis *analysis = analysis_from(*state, DANGLING);
    const ProductionList rules = analysis->grammar->productions;
    assert_text(*state, filling_text(*state, analysis, rules.items[2]),
                "P → else S goes under else, from FIRST(else S).");
    assert_text(*state, filling_text(*state, analysis, rules.items[3]),
                "P → ε is nullable, so it goes under else and $, from FOLLOW(P). An earlier rule "
                "is already under else: a conflict.");
}

static void the_lesson_takes_each_set_after_those_it_needs(void **state) {
    const Analysis *analysis = analysis_from(*state, EXPRESSION);
    const SymbolList rows = analysis->grammar->nonterminals;
    assert_string_equal(sentence_string(*state, teaching_order(*state, analysis, SET_FIRST)),
                        "FTEE'T'");
    assert_string_equal(sentence_string(*state, teaching_order(*state, analysis, SET_FOLLOW)),
                        "EE'TT'F");
    assert_text(*state, whole_set_reason(*state, analysis, SET_FIRST, rows.items[1]),
                "FIRST(E') gets + from E' → + T E'; ε from E' → ε.");
    assert_text(*state, whole_set_reason(*state, analysis, SET_FOLLOW, rows.items[2]),
                "FOLLOW(T) gets + from FIRST(E'), which is next in E → T E'; ) and $ from "
                "FOLLOW(E), as it can end E → T E'.");
}

/* Each character is a terminal, and 0 stands for ε. */
static Members answer_of(Arena *arena, const Grammar *grammar, const char *characters) {
    Members answer = {terminal_set(arena, grammar), strchr(characters, '0') != NULL};
    for (; *characters != '\0'; characters++) {
        if (*characters != '0') {
            bitset_add(answer.terminals,
                       terminal_named(grammar, (char[]){*characters, '\0'})->index);
        }
    }
    return answer;
}

static void a_wrong_set_gets_a_hint_that_keeps_the_answer(void **state) {
    static const struct {
        const char *grammar, *nonterminal, *answer;
        SetKind set;
        SetMistakeKind kind;
        const char *hint;
    } CASES[] = {
        {EXPRESSION, "T", "+)$", SET_FOLLOW, MISTAKE_NONE, ""},
        {EXPRESSION, "T", ")$", SET_FOLLOW, MISTAKE_MISSING_TERMINAL,
         "1 member is missing. Look at what follows T in rule 1."},
        {EXPRESSION, "T", "+", SET_FOLLOW, MISTAKE_MISSING_TERMINAL,
         "2 members are missing. In rule 1, E' can derive ε and leave T at the end: what can "
         "follow E?"},
        {EXPRESSION, "E", ")", SET_FOLLOW, MISTAKE_MISSING_END,
         "1 member is missing. E is the start symbol: what comes after a whole sentence?"},
        {EXPRESSION, "E'", "+", SET_FIRST, MISTAKE_MISSING_EPSILON,
         "1 member is missing. Look at rule 3: what is the shortest string that it derives?"},
        {EXPRESSION, "E'", "0)$", SET_FOLLOW, MISTAKE_EPSILON_IN_FOLLOW,
         "FOLLOW holds tokens, and ε is not one. Where nothing comes after E' in a rule, ask what "
         "follows that rule's left side."},
        {EXPRESSION, "E'", "+$", SET_FIRST, MISTAKE_END_IN_FIRST,
         "No rule derives $, so nothing begins with it. It marks the end of the input, and can "
         "only follow E'."},
        {EXPRESSION, "E", "(+", SET_FIRST, MISTAKE_EXTRA_TERMINAL,
         "Something does not belong. In rule 1, can anything after T come first?"},
        {VANISHING, "X", "k$", SET_FOLLOW, MISTAKE_EXTRA_TERMINAL,
         "Something does not belong. In rule 1, what comes after X is not nullable, so nothing "
         "further on can follow it."},
        {VANISHING, "S", "yzk0", SET_FIRST, MISTAKE_EXTRA_EPSILON,
         "In rule 1, X is nullable, but is all the rest? ε needs a whole right side to be "
         "nullable."},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Analysis *analysis = analysis_from(*state, CASES[i].grammar);
        const Symbol *row = grammar_nonterminal(analysis->grammar, CASES[i].nonterminal);
        const SetMistake mistake = find_set_mistake(
            analysis, CASES[i].set, row, answer_of(*state, analysis->grammar, CASES[i].answer));
        assert_int_equal(mistake.kind, CASES[i].kind);
        assert_text(*state, set_hint(*state, analysis, CASES[i].set, row, mistake), CASES[i].hint);
    }
}

static void a_wrong_cell_gets_a_hint_that_keeps_the_answer(void **state) {
    static const struct {
        const char *nonterminal, *terminal, *rule_numbers;
        CellMistakeKind kind;
        const char *hint;
    } CASES[] = {
        {"P", "else", "43", CELL_MISTAKE_NONE, ""},
        {"P", "go", "", CELL_MISTAKE_NONE, ""},
        {"P", "else", "3", CELL_MISTAKE_MISSED_CONFLICT,
         "Right so far, but a cell can hold several rules. else is in FOLLOW(P): what does that "
         "mean for a nullable rule?"},
        {"S", "go", "", CELL_MISTAKE_MISSING_RULE,
         "This cell is not empty. Work out FIRST of each right side of S: which have go?"},
        {"S", "go", "1", CELL_MISTAKE_WRONG_RULE,
         "Look at rule 1: can its right side begin with go?"},
        {"S", "else", "2", CELL_MISTAKE_SHOULD_BE_EMPTY,
         "else can follow S, but that counts only for a nullable rule. Is rule 2 nullable? Not "
         "every cell has a rule."},
        {"S", "else", "3", CELL_MISTAKE_OTHER_ROW,
         "This row takes only rules of S, and rule 3 is a rule of P."},
    };
    const Analysis *analysis = analysis_from(*state, DANGLING);
    const Grammar *grammar = analysis->grammar;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Cell cell = {grammar_nonterminal(grammar, CASES[i].nonterminal),
                           terminal_named(grammar, CASES[i].terminal)};
        ProductionList answer = {0};
        for (const char *digit = CASES[i].rule_numbers; *digit != '\0'; digit++) {
            ARRAY_PUSH(*state, &answer, grammar->productions.items[*digit - '1']);
        }
        const CellMistake mistake = find_cell_mistake(analysis, cell, answer);
        assert_int_equal(mistake.kind, CASES[i].kind);
        assert_text(*state, ll1_cell_hint(*state, analysis, cell, mistake), CASES[i].hint);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(each_subject_has_a_brief_reason),
        TEST(each_link_of_a_chain_leads_to_what_it_rests_on),
        TEST(any_grammar_is_explained_on_any_budget),
        TEST(one_left_recursion_reads_as_one_problem),
        TEST(on_screen_a_fix_is_a_key_and_never_a_command),
        TEST(an_ambiguity_that_rewrites_only_move_is_not_said_to_be_removed),
        TEST(the_tally_counts_every_file),
        TEST(each_event_of_the_passes_has_its_reason),
        TEST(filling_the_table_tells_where_each_rule_goes),
        TEST(the_lesson_takes_each_set_after_those_it_needs),
        TEST(a_wrong_set_gets_a_hint_that_keeps_the_answer),
        TEST(a_wrong_cell_gets_a_hint_that_keeps_the_answer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
