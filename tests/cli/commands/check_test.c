/* The commands check, sets and table, through the real program. */
#include "support/test.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "engine/base/string_builder.h"
#include "support/command.h"

#define DANGLING "S -> if S P | go\nP -> else S | ε"
#define UNFACTORED_DANGLING "S -> if S | if S else S | go"
#define PALINDROMES "S -> 1 S 1 | 0 S 0 | 1 | 0 | ε"
#define FIVE_PREFIXES "S -> a | a z | b | b z | c | c z | d | d z\n   | e | e z"
#define BACKTRACKING "S -> c A d\nA -> a b | a"

/* A field of the first conflict, in compact JSON. */
static const char *conflict_field(Arena *arena, const char *output, const char *key) {
    json_t *object = json_loads(output, 0, NULL);
    const json_t *conflict = json_array_get(json_object_get(object, "conflicts"), 0);
    char *dumped = json_dumps(json_object_get(conflict, key), JSON_COMPACT | JSON_ENCODE_ANY);
    assert_non_null(dumped);
    const char *copy = string_copy(arena, dumped);
    free(dumped);
    json_decref(object);
    return copy;
}

static void each_conflict_has_its_kind_cause_lookahead_and_proof(void **state) {
    static const char *const KEYS[] = {"kind", "cause", "lookahead", "ambiguous_sentence"};
    static const struct {
        const char *grammar;
        const char *values[COUNT_OF(KEYS)];
    } CASES[] = {
        {BACKTRACKING, {"\"FIRST/FIRST\"", "\"common-prefix\"", "2", "null"}},
        {"S -> A | B\nA -> x y a\nB -> x y b",
         {"\"FIRST/FIRST\"", "\"common-prefix\"", "3", "null"}},
        {PALINDROMES, {"\"FIRST/FIRST\"", "\"common-prefix\"", "null", "null"}},
        {"E -> E + n | n", {"\"FIRST/FIRST\"", "\"left-recursion\"", "null", "null"}},
        {"E -> E + E | n",
         {"\"FIRST/FIRST\"", "\"left-recursion\"", "null", "[\"n\",\"+\",\"n\",\"+\",\"n\"]"}},
        {DANGLING,
         {"\"FIRST/FOLLOW\"", "\"vanishing-rule\"", "null",
          "[\"if\",\"if\",\"go\",\"else\",\"go\"]"}},
        {"S -> X k\nX -> Y | ε\nY -> ε",
         {"\"FOLLOW/FOLLOW\"", "\"two-ways-to-vanish\"", "null", "[\"k\"]"}},
        {"S -> X y\nX -> x | ε\nU -> X x",
         {"\"FIRST/FOLLOW\"", "\"useless-rule\"", "null", "null"}},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const CommandResult result =
            LLSCOPE(*state, CASES[i].grammar, "check", "-", "--format", "json");
        assert_int_equal(result.status, 1);
        for (size_t key = 0; key < COUNT_OF(KEYS); key++) {
            assert_string_equal(conflict_field(*state, result.out, KEYS[key]),
                                CASES[i].values[key]);
        }
    }
}

static void the_witness_gives_the_prefix_and_both_sentences(void **state) {
    const CommandResult result = LLSCOPE(*state, BACKTRACKING, "check", "-", "--format", "json");
    assert_string_equal(conflict_field(*state, result.out, "witness"),
                        "{\"prefix\":[\"c\"],\"sentences\":[[\"c\",\"a\",\"b\",\"d\"],[\"c\",\"a\","
                        "\"d\"]],\"productions\":[2,3]}");
}

static void the_account_says_what_is_wrong_and_what_to_do(void **state) {
    static const struct {
        const char *grammar, *expected;
    } CASES[] = {
        {BACKTRACKING, "<stdin>:2:12: error: rules of A share the prefix a"},
        {BACKTRACKING, "Not LL(1), but strong LL(2)."},
        {BACKTRACKING,
         "This makes the grammar LL(1).\n\nThis step: llscope rewrite --step factor:A\n"},
        {"S' -> a | a b", "llscope rewrite --step \"factor:S'\"\n"},
        {"S -> A x | y\nA -> S z",
         "Indirect left recursion: S ⇒ A x ⇒ S z x, by S → A x and A → S z."},
        {"S -> N S x | y\nN -> n | ε", "Hidden left recursion: N is nullable, so S ⇒ N S x ⇒+ S x"},
        {"S -> x | U\nU -> S S | U", "warning: U can derive just itself"},
        {"S -> A | B\nA -> C a\nB -> C b\nC -> c", "once expanded both can begin with C."},
        {"S -> a | a", "A repeated rule: S → a is written twice."},
        {"S -> N S x | y\nN -> n | ε", "But the new rules still conflict."},
        {"L -> L x | L y", "L has no base case"},
        {"S -> x S", "warning: the language is empty"},
        {"S -> L , x\nL -> , y L | ε", "The lookahead (the next token) is “,”, and"},
        {DANGLING, "The grammar is ambiguous: “if if go else go” has two parse trees."},
        {UNFACTORED_DANGLING, "Left factoring S would only move the conflict"},
        {BACKTRACKING, "A → a b is right if the rest is “a b d”."},
        {DANGLING, "None of the rewrites that llscope tries removes this conflict."},
        {UNFACTORED_DANGLING, "None of the rewrites that llscope tries removes this conflict."},
        {PALINDROMES, "A conflict does not prove ambiguity"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        assert_contains(LLSCOPE(*state, CASES[i].grammar, "check", "-").out, CASES[i].expected);
    }
}

static void the_example_comes_first_and_the_sets_last(void **state) {
    static const char *const PARTS[] = {"Example.", "Cause.", "Fix.", "The sets."};
    static const char *const GRAMMARS[] = {BACKTRACKING, DANGLING, "E -> E + E | n"};
    for (size_t i = 0; i < COUNT_OF(GRAMMARS); i++) {
        const char *rest = LLSCOPE(*state, GRAMMARS[i], "check", "-").out;
        for (size_t part = 0; part < COUNT_OF(PARTS); part++) {
            assert_contains(rest, PARTS[part]);
            rest = strstr(rest, PARTS[part]);
        }
    }
}

static size_t explanations_in(const char *output) {
    size_t count = 0;
    for (const char *at = strstr(output, "Cause."); at != NULL; at = strstr(at + 1, "Cause.")) {
        count++;
    }
    return count;
}

static void every_problem_is_listed_and_the_chosen_ones_explained(void **state) {
    const char *usual = LLSCOPE(*state, FIVE_PREFIXES, "check", "-").out;
    assert_contains(usual, "5 problems:\n1 ✗ line 1: rules of S share the prefix a\n");
    assert_contains(usual, "5 ✗ line 2: rules of S share the prefix e\n");
    assert_contains(usual, "Those were the first 3 of 5 problems.");
    assert_int_equal(explanations_in(usual), 3);
    assert_int_equal(explanations_in(LLSCOPE(*state, FIVE_PREFIXES, "check", "-", "--all").out), 5);
    const CommandResult last = LLSCOPE(*state, FIVE_PREFIXES, "check", "-", "--problem", "5");
    assert_contains(last.out, "error: rules of S share the prefix e");
    assert_int_equal(explanations_in(last.out), 1);
    assert_int_equal(last.status, 1);
}

static void a_problem_that_cannot_be_shown_is_refused(void **state) {
    static const struct {
        const char *grammar, *number, *option, *expected;
    } CASES[] = {
        {FIVE_PREFIXES, "6", "--ascii", "no problem 6: those of <stdin> are numbered from 1 to 5"},
        {FIVE_PREFIXES, "0", "--ascii", "no problem 0"},
        {"S -> a", "1", "--ascii", "<stdin> has none"},
        {FIVE_PREFIXES, "1", "--all", "--problem cannot be used with --all"},
        {FIVE_PREFIXES, "1", "--format=json", "--problem cannot be used with --format json"},
        {FIVE_PREFIXES, "1", "other.bnf", "--problem needs just one grammar"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const CommandResult result = LLSCOPE(*state, CASES[i].grammar, "check", "-", "--problem",
                                             CASES[i].number, CASES[i].option);
        assert_contains(result.err, CASES[i].expected);
        assert_string_equal(result.out, "");
        assert_int_equal(result.status, 2);
    }
}

static void one_bad_file_does_not_stop_the_rest(void **state) {
    const CommandResult result =
        run_script(*state, "folder=$(mktemp -d) && cd \"$folder\" && echo 'S -> a' > good && echo "
                           "'S -> a | a b' > bad && llscope check --quiet good missing bad; "
                           "status=$?; rm -r \"$folder\"; exit $status");
    assert_string_equal(result.out, "good: ✓ LL(1)\nmissing: could not be read\nbad: ✗ 1 conflict, "
                                    "so not LL(1)\n3 files: 1 LL(1), 1 not LL(1), 1 not read.\n");
    assert_contains(result.err, "missing: error:");
    assert_int_equal(result.status, 2);
}

static void a_witness_of_astronomical_length_is_given_up(void **state) {
    StringBuilder grammar = {.arena = *state};
    string_append(&grammar, "S -> A0 X\nX -> x | x y\nA80 -> a\n");
    for (size_t i = 0; i < 80; i++) {
        string_append_format(&grammar, "A%zu -> A%zu A%zu\n", i, i + 1, i + 1);
    }
    const CommandResult result =
        LLSCOPE(*state, string_built(&grammar), "check", "-", "--work", "100000");
    assert_contains(result.out, "Some input meets this conflict, but none was built");
    assert_int_equal(result.status, 1);
}

static void problems_past_the_work_limit_are_counted(void **state) {
    const CommandResult result = LLSCOPE(*state, "S -> a | a b | c | c d | e | e f", "check", "-",
                                         "--all", "--work", "15000");
    assert_contains(result.out,
                    "Of 3 problems, the work limit allowed 2 to be named and 1 to be explained");
}

static void sets_and_table_give_the_documented_json(void **state) {
    assert_string_equal(
        LLSCOPE(*state, DANGLING, "sets", "-", "--format", "json").out,
        "{\"first\": {\"S\": [\"if\", \"go\"], \"P\": [\"else\", \"ε\"]}, \"follow\": {\"S\": "
        "[\"else\", \"$\"], \"P\": [\"else\", \"$\"]}, \"lookahead\": {\"1\": [\"if\"], \"2\": "
        "[\"go\"], \"3\": [\"else\"], \"4\": [\"else\", \"$\"]}, \"nullable\": [\"P\"]}\n");
    assert_string_equal(LLSCOPE(*state, DANGLING, "table", "-", "--format", "json").out,
                        "{\"table\": {\"S\": {\"if\": [1], \"go\": [2]}, \"P\": {\"else\": [3, 4], "
                        "\"$\": [4]}}}\n");
}

static void recovery_adds_the_synch_cells(void **state) {
    assert_contains(LLSCOPE(*state, DANGLING, "table", "-", "--recover", "--format", "json").out,
                    "\"synch\": {\"S\": [\"else\", \"$\"], \"P\": []}");
}

static void the_suggested_command_names_the_grammar(void **state) {
    assert_contains(LLSCOPE(*state, NULL, "check", "--example", "prefix").out,
                    "llscope rewrite --example prefix --step factor:B\n");
    assert_contains(LLSCOPE(*state, NULL, "report", "--example", "prefix").out,
                    "llscope rewrite --example prefix --step factor:B\n");
    assert_contains(
        LLSCOPE(*state, "S -> A\nA -> a | a b", "check", "-", "--start=A", "--epsilon=none").out,
        "llscope rewrite --start A --epsilon none --step factor:A\n");
}

static void a_conflict_shows_in_the_table_without_colour(void **state) {
    assert_contains(LLSCOPE(*state, DANGLING, "table", "-").out, "! else S | ε");
    assert_contains(LLSCOPE(*state, DANGLING, "table", "-", "--numbers").out, "! 3,4");
}

static void sets_explains_a_symbol_or_names_the_known_ones(void **state) {
    assert_contains(LLSCOPE(*state, DANGLING, "sets", "-", "--why", "$").out,
                    "$ ∈ FOLLOW(P) because P ends S → if S P, and $ ∈ FOLLOW(S).");
    assert_contains(LLSCOPE(*state, DANGLING, "sets", "-", "--why", "P", "--format", "json").out,
                    "\"member\": \"ε\", \"chain\": [{\"clause\": \"vanishes\", \"nonterminal\": "
                    "\"P\", \"production\": 4}]");
    const CommandResult unknown = LLSCOPE(*state, DANGLING, "sets", "-", "--why", "Q");
    assert_contains(unknown.err, "the grammar has no symbol Q");
    assert_int_equal(unknown.status, 2);
}

static void the_passes_are_counted_as_on_the_board(void **state) {
    const CommandResult result =
        LLSCOPE(*state, NULL, "sets", "--passes", "--example", "expression-left-recursive");
    assert_contains(result.out, "FIRST is complete after 3 passes");
    assert_contains(result.out, "FOLLOW is complete after 2 passes");
    assert_contains(result.out, "termo: + - * $  fator: + - * ) $");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(each_conflict_has_its_kind_cause_lookahead_and_proof),
        TEST(the_witness_gives_the_prefix_and_both_sentences),
        TEST(the_account_says_what_is_wrong_and_what_to_do),
        TEST(the_example_comes_first_and_the_sets_last),
        TEST(every_problem_is_listed_and_the_chosen_ones_explained),
        TEST(a_problem_that_cannot_be_shown_is_refused),
        TEST(one_bad_file_does_not_stop_the_rest),
        TEST(a_witness_of_astronomical_length_is_given_up),
        TEST(problems_past_the_work_limit_are_counted),
        TEST(sets_and_table_give_the_documented_json),
        TEST(recovery_adds_the_synch_cells),
        TEST(the_suggested_command_names_the_grammar),
        TEST(a_conflict_shows_in_the_table_without_colour),
        TEST(sets_explains_a_symbol_or_names_the_known_ones),
        TEST(the_passes_are_counted_as_on_the_board),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
