#include "engine/rewrite/automatic.h"

#include "engine/compare/compare.h"
#include "support/grammars.h"
#include "support/readings.h"
#include "support/test.h"

static const Rewriting *rewritten(Arena *arena, const char *text, uint64_t work) {
    Budget budget = budget_of(work);
    return make_ll1(arena, table_from(arena, text), &budget);
}

static const struct {
    const char *before;
    size_t conflicts_left;
    const char *after;
} CASES[] = {
    {"E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id", 0,
     "E: T E'  E': + T E' ¦ ε  T: F T'  T': * F T' ¦ ε  F: ( E ) ¦ id"},
    {"E -> T + E | T\nT -> int | int * T | ( E )", 0,
     "E: T E'  E': + E ¦ ε  T: int T' ¦ ( E )  T': * T ¦ ε"},
    {"S -> S S + | S S * | a", 0, "S: a S'  S': S S'' ¦ ε  S'': + S' ¦ * S'"},
    {"%left +\n%left *\nE -> E * E | E + E | id", 0,
     "E: E1 E'  E': + E1 E' ¦ ε  E1: E2 E1'  E1': * E2 E1' ¦ ε  E2: id"},
    {"S -> S S | ( S ) | ε", 0, "S: S1 S ¦ ε  S1: ( S )"},
    {"L -> L x | ε", 0, "L: x L ¦ ε"},
    {"S -> A a | b\nA -> S d | c", 0, "S: c a S' ¦ b S'  S': d a S' ¦ ε"},
    {"S -> L = R | R\nL -> * R | id\nR -> L", 0, "S: L S'  S': = R ¦ ε  L: * R ¦ id  R: L"},
    {"S -> A a b\nA -> a | ε", 0, "S: a S'  S': a b ¦ b"},
    {"S -> A | B\nA -> a A | b\nB -> a B | c", 0, "S: a S ¦ b ¦ c"},
    {"S -> [ L ] | [ L , ]\nL -> L , x | x", 0, "S: [ x L''  L'': , L' ¦ ]  L': x L'' ¦ ]"},
    {"S -> X y\nX -> x | ε\nU -> X x", 0, "S: X y  X: x ¦ ε"},
    {"E -> T E'\nE' -> + E E' | ε\nT -> id", 0, "E: T E'  E': + E ¦ ε  T: id"},
    {"S -> a\nU -> b | b c", 0, "S: a  U: b U'  U': c ¦ ε"},
    {"S -> a\nU -> b U b | ε", 0, "S: a"},
    /* What does no harm is left alone. */
    {"S -> a S | B\nB -> b\nU -> u", 0, "S: a S ¦ B  B: b  U: u"},
    /* These languages have no LL(1) grammar. */
    {"S -> i E t S | i E t S e S | a\nE -> b", 1, "S: i E t S S' ¦ a  S': e S ¦ ε  E: b"},
    {"S -> I | J | o\nI -> if S\nJ -> if S else S", 1, "S: if S S' ¦ o  S': else S ¦ ε"},
    {"S -> 1 S 1 | 0 S 0 | 1 | 0 | ε", 2, "S: 1 S 1 ¦ 0 S 0 ¦ 1 ¦ 0 ¦ ε"},
    {"S -> A | B\nA -> a A b | 0\nB -> a B b b | 1", 1, "S: A ¦ B  A: a A b ¦ 0  B: a B b b ¦ 1"},
};

static void textbook_grammars_get_a_careful_students_answer(void **state) {
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Rewriting *rewriting = rewritten(*state, CASES[i].before, DEFAULT_WORK);
        assert_string_equal(rules_string(*state, rewriting->result->grammar), CASES[i].after);
        assert_int_equal(rewriting->result->conflict_count, CASES[i].conflicts_left);
        assert_int_equal(rewriting->obstacle.kind, REFUSAL_NONE);
    }
}

static const char SMALL_LANGUAGE[] =
    "unit -> unit item | item\n"
    "item -> variable | function\n"
    "variable -> type id ';' | type id [ num ] ';'\n"
    "function -> type id ( formals ) block\n"
    "type -> int | void\n"
    "formals -> void | some\n"
    "some -> some , type id | type id\n"
    "block -> { statements }\n"
    "statements -> statements statement | ε\n"
    "statement -> value ';' | block | if value : statement | if value : statement else statement\n"
    "value -> place = value | sum\n"
    "sum -> sum + atom | atom\n"
    "atom -> place | id ( value ) | num\n"
    "place -> id | id [ value ]\n";

static void a_small_language_keeps_only_its_dangling_else(void **state) {
    const Rewriting *rewriting = rewritten(*state, SMALL_LANGUAGE, DEFAULT_WORK);
    const Grammar *before = rewriting->original->grammar;
    const Grammar *after = rewriting->result->grammar;
    Cell cell = {0};
    assert_int_equal(rewriting->result->conflict_count, 1);
    assert_true(next_conflict(rewriting->result, &cell));
    assert_string_equal(cell.terminal->text, "else");
    assert_true(after->productions.count <= 2 * before->productions.count);
    Budget budget = budget_of(DEFAULT_WORK);
    assert_int_equal(compare_grammars(*state, before, after, 20, &budget).verdict,
                     COMPARISON_AGREE);
}

static void running_out_of_work_keeps_the_steps_so_far(void **state) {
    const Rewriting *rewriting = rewritten(*state, SMALL_LANGUAGE, 3000);
    assert_int_equal(rewriting->obstacle.kind, REFUSAL_OUT_OF_WORK);
    assert_true(rewriting->steps.count > 0);
    assert_ptr_equal(rewriting->result, ARRAY_LAST(&rewriting->steps)->after);
}

static void a_missing_base_case_is_named(void **state) {
    const Rewriting *rewriting = rewritten(*state, "L -> L x | L y", DEFAULT_WORK);
    assert_int_equal(rewriting->steps.count, 0);
    assert_int_equal(rewriting->obstacle.kind, REFUSAL_NO_BASE_CASE);
    assert_string_equal(rewriting->obstacle.culprit->name, "L");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(textbook_grammars_get_a_careful_students_answer),
        TEST(a_small_language_keeps_only_its_dangling_else),
        TEST(running_out_of_work_keeps_the_steps_so_far),
        TEST(a_missing_base_case_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
