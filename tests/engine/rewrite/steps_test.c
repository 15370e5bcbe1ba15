#include "engine/rewrite/remedy.h"

#include "engine/base/string_builder.h"
#include "support/grammars.h"
#include "support/readings.h"
#include "support/test.h"

static const char EXPRESSIONS[] = "E -> E + T | E - T | T\nT -> T * F | T / F | F\nF -> ( E ) | id";

static const Rewrite *apply(Arena *arena, const Ll1Table *table, RewriteKind kind,
                            const char *symbol) {
    Budget budget = budget_of(DEFAULT_WORK);
    const RewriteStep step = {
        kind, .nonterminal = symbol == NULL ? NULL : grammar_nonterminal(table->grammar, symbol)};
    return apply_rewrite(arena, table, step, &budget);
}

static const Ll1Table *after(Arena *arena, const char *text, RewriteKind kind, const char *symbol) {
    const Ll1Table *result = apply(arena, table_from(arena, text), kind, symbol)->after;
    assert_non_null(result);
    return result;
}

static const struct {
    RewriteKind kind;
    const char *symbol;
    const char *before;
    const char *after;
} WORKED[] = {
    {REWRITE_SINGLETONS, NULL, "S -> A B c | d\nA -> M\nM -> *\nB -> ε", "S: * c ¦ d"},
    {REWRITE_SINGLETONS, "B", "S -> A B\nA -> a\nB -> b", "S: A b  A: a"},
    {REWRITE_INLINE, "A", "S -> A x A | y\nA -> a | ε", "S: a x a ¦ a x ¦ x a ¦ x ¦ y"},
    {REWRITE_MATCH_ELSE, NULL, "S -> i S E | a\nE -> e S | ε",
     "S: S_matched ¦ S_unmatched  S_matched: i S_matched e S_matched ¦ a  "
     "S_unmatched: i S_matched e S_unmatched ¦ i S"},
    {REWRITE_USELESS, NULL, "S -> a | A B\nA -> a\nB -> b B\nC -> c", "S: a"},
    {REWRITE_USELESS, "C", "S -> a | B\nB -> b B\nC -> c\nD -> C", "S: a ¦ B  B: b B"},
    {REWRITE_MUTUAL, NULL, "S -> A a | b\nA -> S d | c", "S: A a ¦ b  A: A a d ¦ b d ¦ c"},
    {REWRITE_MUTUAL, "S", "S -> A a | b\nA -> S d | c", "S: S d a ¦ c a ¦ b"},
    {REWRITE_CORNERS, "S", "S -> A x\nA -> B y | ε\nB -> b", "S: b y x ¦ x"},
    {REWRITE_LEFT_RECURSION, "T", EXPRESSIONS,
     "E: E + T ¦ E - T ¦ T  T: F T'  T': * F T' ¦ / F T' ¦ ε  F: ( E ) ¦ id"},
    {REWRITE_LEFT_RECURSION, NULL, "S -> A a | b\nA -> A c | S d | ε",
     "S: A a ¦ b  A: b d A' ¦ A'  A': c A' ¦ a d A' ¦ ε"},
    {REWRITE_LEFT_RECURSION, NULL, "S -> N S x | y\nN -> n | ε",
     "S: N S x S' ¦ y S'  S': x S' ¦ ε  N: n"},
    {REWRITE_LEFT_RECURSION, NULL, "S -> A | a\nA -> S | b", "S: b ¦ a"},
    {REWRITE_FACTOR, NULL,
     "G -> Expr\nExpr -> Termo + Expr | Termo - Expr | Termo\nTermo -> Fator * Termo | Fator / "
     "Termo | Fator\nFator -> num | id",
     "G: Expr  Expr: Termo Expr'  Expr': + Expr ¦ - Expr ¦ ε  Termo: Fator Termo'  Termo': * Termo "
     "¦ / Termo ¦ ε  Fator: num ¦ id"},
    {REWRITE_FACTOR, NULL, "S -> i E t S | i E t S e S | a\nE -> b",
     "S: i E t S S' ¦ a  S': e S ¦ ε  E: b"},
    {REWRITE_FACTOR, NULL, "A -> a e | x | a b c | a b d",
     "A: a A'' ¦ x  A': c ¦ d  A'': e ¦ b A'"},
    {REWRITE_FACTOR, NULL, "A -> a | b | a", "A: a ¦ b"},
    {REWRITE_EPSILON, NULL, "S -> A B\nA -> a A | ε\nB -> b | ε",
     "S: A B ¦ A ¦ B ¦ ε  A: a A ¦ a  B: b"},
    {REWRITE_EPSILON, NULL, "S -> 0 S 1 | ε", "S: S' ¦ ε  S': 0 S' 1 ¦ 0 1"},
    {REWRITE_EPSILON, "A", "S -> A c B\nA -> a | ε\nB -> b | ε", "S: A c B ¦ c B  A: a  B: b ¦ ε"},
    {REWRITE_UNITS, NULL, "E -> E + T | T\nT -> T * F | F\nF -> id",
     "E: E + T ¦ T * F ¦ id  T: T * F ¦ id  F: id"},
    {REWRITE_PRECEDENCE, NULL,
     "%left + -\n%left * /\nE -> E + E | E - E | E * E | E / E | ( E ) | id | num",
     "E: E + E1 ¦ E - E1 ¦ E1  E1: E1 * E2 ¦ E1 / E2 ¦ E2  E2: ( E ) ¦ id ¦ num"},
    {REWRITE_PRECEDENCE, NULL,
     "%nonassoc <\n%left -\n%right NEG\n%right ^\nE -> E < E | E - E | - E %prec NEG | E ^ E | id",
     "E: E1 < E1 ¦ E1  E1: E1 - E2 ¦ E2  E2: - E2 ¦ E3  E3: E4 ^ E2 ¦ E4  E4: id"},
    {REWRITE_USUAL_PRECEDENCE, NULL, "E -> E Op E | id\nOp -> * | +",
     "E: E + E1 ¦ E1  E1: E1 * E2 ¦ E2  E2: id"},
    {REWRITE_USUAL_PRECEDENCE, NULL, "S -> S S | ( S ) | ε", "S: S S1 ¦ ε  S1: ( S )"},
    {REWRITE_EXPOSE, "S", "S -> L = R | R\nL -> * R | id\nR -> L",
     "S: L = R ¦ L  L: * R ¦ id  R: L"},
    {REWRITE_ABSORB, "A", "S -> A a b\nA -> a | ε", "S: a a b ¦ a b"},
    {REWRITE_ABSORB, "A", "S -> A a b\nA -> a A | ε", "S: A' b  A': a A' ¦ a"},
    {REWRITE_MERGE, NULL, "S -> A B\nA -> a A | b\nB -> b | a B", "S: A A  A: a A ¦ b"},
    {REWRITE_MERGE, "B", "S -> x A\nA -> B\nB -> b B | ε", "S: x A  A: b A ¦ ε"},
    /* Names. */
    {REWRITE_LEFT_RECURSION, NULL, "<list> -> <list> x | x",
     "<list>: x <list'>  <list'>: x <list'> ¦ ε"},
    {REWRITE_FACTOR, "E", "E -> a E' | a b\nE' -> c\nF -> d", "E: a E''  E': c  E'': E' ¦ b  F: d"},
    {REWRITE_FACTOR, NULL, "E -> a \"E'\" | a", "E: a E''  E'': E' ¦ ε"},
    {REWRITE_FACTOR, NULL, "E -> a | a a | b | b b | c | c c | d | d d",
     "E: a E' ¦ b E'' ¦ c E''' ¦ d E_4  E': a ¦ ε  E'': b ¦ ε  E''': c ¦ ε  E_4: d ¦ ε"},
};

static void each_step_gives_the_worked_answer(void **state) {
    for (size_t i = 0; i < COUNT_OF(WORKED); i++) {
        const Ll1Table *result = after(*state, WORKED[i].before, WORKED[i].kind, WORKED[i].symbol);
        assert_string_equal(rules_string(*state, result->grammar), WORKED[i].after);
    }
}

static void corners_after_left_recursion_begin_with_terminals(void **state) {
    const Ll1Table *straight = after(*state, EXPRESSIONS, REWRITE_LEFT_RECURSION, NULL);
    assert_string_equal(
        rules_string(*state, apply(*state, straight, REWRITE_CORNERS, NULL)->after->grammar),
        "E: ( E ) T' E' ¦ id T' E'  E': + T E' ¦ - T E' ¦ ε  T: ( E ) T' ¦ id T'  T': * F T' ¦ / F "
        "T' ¦ ε  F: ( E ) ¦ id");
}

static void a_step_that_cannot_apply_says_why(void **state) {
    static const struct {
        RewriteKind kind;
        RefusalKind refusal;
        const char *grammar;
    } CASES[] = {
        {REWRITE_LEFT_RECURSION, REFUSAL_NO_BASE_CASE, "L -> L x | L y"},
        {REWRITE_LEFT_RECURSION, REFUSAL_NOTHING_TO_DO, "L -> x L | y"},
        {REWRITE_UNITS, REFUSAL_NO_BASE_CASE, "S -> A\nA -> S"},
        {REWRITE_USELESS, REFUSAL_EMPTY_LANGUAGE, "S -> x S"},
        {REWRITE_CORNERS, REFUSAL_LEFT_RECURSIVE, "L -> L x | y"},
        {REWRITE_MUTUAL, REFUSAL_LEFT_RECURSIVE, "A -> A a | B a | a\nB -> B b | A b"},
        {REWRITE_PRECEDENCE, REFUSAL_NO_PRECEDENCE, "%left +\nE -> E + E | E * E | id"},
        {REWRITE_USUAL_PRECEDENCE, REFUSAL_NOTHING_TO_DO, "%left +\nE -> E + E | E * E | id"},
        {REWRITE_EPSILON, REFUSAL_TOO_MANY_CHOICES,
         "S -> A b A c A d A e A f A g A h A i A j A k A l A m A n A o A p\nA -> a | ε"},
        {REWRITE_CORNERS, REFUSAL_TOO_LARGE,
         "S -> A 1 | A 2 | A 3 | A 4 | A 5 | A 6 | A 7\nA -> B 1 | B 2 | B 3 | B 4 | B 5 | B 6 | B "
         "7\nB -> C 1 | C 2 | C 3 | C 4 | C 5 | C 6 | C 7\nC -> D 1 | D 2 | D 3 | D 4 | D 5 | D 6 "
         "| D 7\nD -> 1 | 2 | 3 | 4 | 5 | 6 | 7"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Rewrite *rewrite =
            apply(*state, table_from(*state, CASES[i].grammar), CASES[i].kind, NULL);
        assert_int_equal(rewrite->refusal.kind, CASES[i].refusal);
        assert_null(rewrite->after);
    }
}

static void patterns_the_start_symbol_and_open_precedence_survive(void **state) {
    const char *text = "%start S\n%token id /[a-z]+/\n%skip / +/\n%left +\n%right NEG\nE -> E + E "
                       "| - E %prec NEG | id\nS -> x E | x";
    const Grammar *factored = after(*state, text, REWRITE_FACTOR, NULL)->grammar;
    assert_string_equal(factored->start->text, "S");
    assert_int_equal(factored->patterns.count, 2);
    assert_string_equal(factored->patterns.items[0].pattern, "[a-z]+");
    assert_int_equal(factored->precedence.count, 2);
    assert_string_equal(factored->productions.items[1]->precedence, "NEG");
    assert_int_equal(after(*state, text, REWRITE_PRECEDENCE, NULL)->grammar->precedence.count, 0);
}

static void only_steps_with_something_to_do_are_offered(void **state) {
    const Ll1Table *table = table_from(*state, EXPRESSIONS);
    const RewriteStepList steps = applicable_rewrites(*state, table, table->grammar->start);
    StringBuilder names = {.arena = *state};
    for (size_t i = 0; i < steps.count; i++) {
        string_append_format(&names, "%s ", rewrite_name(steps.items[i].kind));
    }
    assert_string_equal(string_built(&names), "left-recursion factor units ");
}

static void each_conflict_has_its_step(void **state) {
    static const struct {
        const char *grammar;
        RewriteKind kind;
    } CASES[] = {
        {EXPRESSIONS, REWRITE_LEFT_RECURSION},    {"%left +\nE -> E + E | id", REWRITE_PRECEDENCE},
        {"S -> a b | a", REWRITE_FACTOR},         {"S -> A | a\nA -> a b", REWRITE_EXPOSE},
        {"S -> A a\nA -> a | ε", REWRITE_ABSORB}, {"S -> a\nU -> b | b c", REWRITE_USELESS},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Ll1Table *table = table_from(*state, CASES[i].grammar);
        Cell cell = {0};
        assert_true(next_conflict(table, &cell));
        assert_int_equal(rewrite_for_conflict(table, cell).kind, CASES[i].kind);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(each_step_gives_the_worked_answer),
        TEST(corners_after_left_recursion_begin_with_terminals),
        TEST(a_step_that_cannot_apply_says_why),
        TEST(patterns_the_start_symbol_and_open_precedence_survive),
        TEST(only_steps_with_something_to_do_are_offered),
        TEST(each_conflict_has_its_step),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
