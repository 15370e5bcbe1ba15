#include "engine/rewrite/splice/splice.h"

#include "engine/read/write.h"
#include "engine/rewrite/automatic.h"
#include "support/random.h"
#include "support/readings.h"
#include "support/test.h"

static const Grammar *made_ll1(Arena *arena, const Reading *reading) {
    Budget budget = budget_of(20000);
    assert_non_null(reading->grammar);
    return make_ll1(arena, build_ll1_table(arena, analyse(arena, reading->grammar)), &budget)
        ->result->grammar;
}

static const struct {
    const char *before;
    SpliceKind kind;
    const char *after;
} CASES[] = {
    {"# Sums\n%token id /[a-z]+/\nE   → E + T | T   # left-recursive\nT   →   id        # stays\n",
     SPLICE_IN_PLACE,
     "# Sums\n%token id /[a-z]+/\nE   → T E'   # left-recursive\nE'  → + T E' | ε\nT   →   id      "
     "  # stays\n"},
    /* The arrow, the quotes, the spelling of ε, the layout and the terminator are the user's. */
    {"<l> ::= <l> ',' <o>\n      | <o> ;\n\n<o> ::= 'x' | empty ;\n", SPLICE_IN_PLACE,
     "<l> ::= <o> <l'> ;\n\n<l'> ::= ',' <o> <l'>\n       | empty ;\n\n<o> ::= 'x' | empty ;\n"},
    {"S -> a b  # one\n   | a c  # two\n", SPLICE_IN_PLACE,
     "# one\nS -> a S'  # two\nS' -> b\n    | c\n"},
    {"1. S -> a B\n2. B -> b\n3. S -> a c  # late", SPLICE_IN_PLACE,
     "1. S -> a S'\n   S' -> B | c\n2. B -> b\n# late\n"},
    {"S -> A | a c\nA -> a b  // goes\n", SPLICE_IN_PLACE, "S -> a S'\nS' -> b | c\n// goes\n"},
    {"S -> #push a b | #save a c\nT -> #keep S\n", SPLICE_IN_PLACE,
     "#save\nS -> #push a S'\nS' -> b | c\nT -> #keep S\n"},
    {"L -> | L x", SPLICE_IN_PLACE, "L -> x L | ε"},
    {"%left +  # loose\nE -> E + E | id\n", SPLICE_IN_PLACE,
     "# loose\nE -> E1 E'\nE' -> + E1 E' | ε\nE1 -> id\n"},
    {"S->Sa|b\nT->aS\n", SPLICE_IN_PLACE, "S-> b S'\nS' -> a S' | ε\nT->aS\n"},
    {"(* lists *)\ns = 'a' { 'b' } | 'a' 'c' ;\n", SPLICE_PLAIN,
     "# (* lists *)\n\ns     -> a s'\ns'    -> s_rep | c\ns_rep -> b s_rep | ε\n"},
    {"%%\nl : l 'x' { count++; } | ;\n%%\n", SPLICE_PLAIN_WITHOUT_COMMENTS, "l -> x l | ε\n"},
};

static void only_the_changed_rules_are_written_anew(void **state) {
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Reading *reading = read_grammar(*state, bytes_of(CASES[i].before), (ReadOptions){0});
        const Splice splice =
            splice_grammar(*state, reading, (ReadOptions){0}, made_ll1(*state, reading));
        assert_string_equal(splice.text, CASES[i].after);
        assert_int_equal(splice.kind, CASES[i].kind);
    }
}

static void random_rewrites_read_back_with_the_same_rules(void **state) {
    Random random = {5};
    for (size_t round = 0; round < 100; round++) {
        const char *text = write_grammar(*state, random_grammar(*state, &random));
        const Reading *reading = read_grammar(*state, bytes_of(text), (ReadOptions){0});
        const Grammar *grammar = made_ll1(*state, reading);
        const Splice splice = splice_grammar(*state, reading, (ReadOptions){0}, grammar);
        const Reading *again = read_grammar(*state, bytes_of(splice.text), (ReadOptions){0});
        assert_string_equal(rules_string(*state, again->grammar), rules_string(*state, grammar));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(only_the_changed_rules_are_written_anew),
        TEST(random_rewrites_read_back_with_the_same_rules),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
