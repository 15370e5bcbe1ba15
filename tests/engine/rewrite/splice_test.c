#include "engine/rewrite/splice/splice.h"

#include <string.h>

#include "engine/base/string_builder.h"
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
     "<l>  ::= <o> <l'> ;\n\n<l'> ::= ',' <o> <l'>\n       | empty ;\n\n<o> ::= 'x' | empty ;\n"},
    /* A comment follows its alternative, or else says which one it was about. */
    {"S -> a b  # one\n   | a c  # two\n", SPLICE_IN_PLACE,
     "S  -> a S'\nS' -> b  # one\n    | c  # two\n"},
    {"# sums\nE -> E + T  # add\n  # take away\n   | E - T\n   | T  # alone\n# terms\nT -> id\n",
     SPLICE_IN_PLACE,
     "# sums\n# E -> T  # alone\nE  -> T E'\nE' -> + T E'  # add\n    | - T E'  # take away\n    | "
     "ε\n# terms\nT -> id\n"},
    {"1. S -> a B\n2. B -> b\n3. S -> a c  # late", SPLICE_IN_PLACE,
     "1. S  -> a S'\n   S' -> B | c\n2. B -> b\n# 3. S -> a c  # late\n"},
    {"S -> A | a c\nA -> a b  // goes\n", SPLICE_IN_PLACE,
     "S  -> a S'\nS' -> b | c\n# A -> a b  // goes\n"},
    {"S -> A | a c  # stays\nA -> a b\n", SPLICE_IN_PLACE, "S  -> a S'  # stays\nS' -> b | c\n"},
    {"S -> A | a c\n# goes\nA -> a b\n", SPLICE_IN_PLACE,
     "S  -> a S'\nS' -> b | c\n# goes\n# A -> a b\n"},
    {"S -> #push a b | #save a c\nT -> #keep S\n", SPLICE_IN_PLACE,
     "#save\nS  -> #push a S'\nS' -> b | c\nT -> #keep S\n"},
    {"S -> c d | c e", SPLICE_IN_PLACE, "S  -> c S'\nS' -> d | 'e'\n"},
    {"L -> | L x", SPLICE_IN_PLACE, "L -> x L | ε"},
    {"%left +  # loose\nE -> E + E | id\n", SPLICE_IN_PLACE,
     "# %left +  # loose\nE  -> E1 E'\nE' -> + E1 E' | ε\nE1 -> id\n"},
    {"%left + y\nS -> E y\nE -> E + E | x\n", SPLICE_IN_PLACE,
     "%left y\nS -> E y\nE  -> E1 E'\nE' -> + E1 E' | ε\nE1 -> x\n"},
    {"S->Sa|b\nT->aS\n", SPLICE_IN_PLACE, "S  -> b S'\nS' -> a S' | ε\nT->aS\n"},
    /* Only the groups of a rewritten rule get names. */
    {"(* lists *)\ns = 'a' { 'b' } | 'a' t ;\n(* tails *)\nt = ( 'c' | 'd' ) [ 'e' ] ;\n",
     SPLICE_IN_PLACE,
     "(* lists *)\ns     = 'a' s' ;\ns'    = s_rep | t ;\ns_rep = 'b' s_rep | ε ;\n(* tails *)\nt "
     "= ( 'c' | 'd' ) [ 'e' ] ;\n"},
    {"s = [ 'a', 'b' | 'a', t ] ;\nt = 'c', { 'd' } ;\n", SPLICE_IN_PLACE,
     "s  = 'a', s' | ε ;\ns' = 'b' | t ;\nt = 'c', { 'd' } ;\n"},
    {"%%\nl : l 'x' { count++; } | ;\n%%\n", SPLICE_PLAIN, "l -> x l | ε\n"},
    {"%%\nl : l 'x' /* more */ | ;\n%%\n", SPLICE_PLAIN_WITHOUT_COMMENTS, "l -> x l | ε\n"},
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

static void new_precedence_lines_take_their_places(void **state) {
    static const char *const TEXTS[][2] = {
        {"# sums\nE -> E '*' E | E + E | x\n", "%left +\n%left '*'\n"},
        {"%left *  # products\nE -> E ^ E | E * E | E + E | x\n",
         "%left +\n%left *  # products\n%right ^\nE ->"},
        {"%left +\nE -> E + E | E - E | x\n", "%left + -\nE ->"},
    };
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        const Reading *reading = read_grammar(*state, bytes_of(TEXTS[i][0]), (ReadOptions){0});
        Budget budget = budget_of(DEFAULT_WORK);
        const Rewrite *rewrite =
            apply_rewrite(*state, build_ll1_table(*state, analyse(*state, reading->grammar)),
                          (RewriteStep){.kind = REWRITE_DECLARE_PRECEDENCE}, &budget);
        const Splice splice =
            splice_grammar(*state, reading, (ReadOptions){0}, rewrite->after->grammar);
        assert_int_equal(splice.kind, SPLICE_IN_PLACE);
        assert_non_null(strstr(splice.text, TEXTS[i][1]));
    }
}

static void an_export_needs_no_options_and_keeps_its_comments(void **state) {
    static const struct {
        const char *before;
        ReadOptions options;
        const char *empty;
        const char *after;
    } EXPORTS[] = {
        {"T -> { x }\nS -> a T | a b",
         {.notation = "ebnf", .start = "S"},
         "ε",
         "%notation ebnf\n%start S\nT -> { x }\nS  -> a S'\nS' -> T | b\n"},
        {"# head\nS → a T | a b  # starts\n# tails\nT → c | ε\n# foot\n",
         {0},
         "%empty",
         "# head\n# starts\nS  -> a S'\nS' -> T | b\n# tails\nT  -> c | %empty\n# foot\n"},
    };
    for (size_t i = 0; i < COUNT_OF(EXPORTS); i++) {
        const Reading *reading =
            read_grammar(*state, bytes_of(EXPORTS[i].before), EXPORTS[i].options);
        const Splice splice = splice_for_export(*state, reading, EXPORTS[i].options,
                                                made_ll1(*state, reading), EXPORTS[i].empty);
        assert_string_equal(splice.text, EXPORTS[i].after);
    }
}

static const char *random_commented_ebnf(Arena *arena, Random *random, size_t *comments) {
    static const char *const PARTS[] = {"'a'",         "'b'",     "S",         "A",
                                        "B",           "[ 'a' ]", "{ 'b' A }", "( 'a' | B )",
                                        "( 'c' 'a' )", "'c'+",    "( A 'b' )?"};
    StringBuilder text = {.arena = arena};
    string_append(&text, "%notation ebnf\n");
    for (const char *name = "SAB"; *name != '\0'; name++) {
        string_append_format(&text, "# note %zu.\n%c ->", (*comments)++, *name);
        for (size_t left = 1 + random_below(random, 3); left > 0; left--) {
            for (size_t parts = 1 + random_below(random, 3); parts > 0; parts--) {
                string_append_format(&text, " %s", PARTS[random_below(random, COUNT_OF(PARTS))]);
            }
            string_append_format(&text, "  # note %zu.\n%s", (*comments)++, left > 1 ? "   |" : "");
        }
    }
    return string_built(&text);
}

static void random_ebnf_is_revised_in_place_with_every_comment(void **state) {
    Random random = {6};
    for (size_t round = 0; round < 200; round++) {
        size_t comments = 0;
        const char *text = random_commented_ebnf(*state, &random, &comments);
        const Reading *reading = read_grammar(*state, bytes_of(text), (ReadOptions){0});
        const Splice splice =
            splice_for_export(*state, reading, (ReadOptions){0}, made_ll1(*state, reading), "ε");
        if (splice.kind != SPLICE_IN_PLACE) {
            fail_msg("not in place:\n%s", text);
        }
        for (size_t i = 0; i < comments; i++) {
            assert_non_null(strstr(splice.text, string_format(*state, "# note %zu.", i)));
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(only_the_changed_rules_are_written_anew),
        TEST(new_precedence_lines_take_their_places),
        TEST(an_export_needs_no_options_and_keeps_its_comments),
        TEST(random_ebnf_is_revised_in_place_with_every_comment),
        TEST(random_rewrites_read_back_with_the_same_rules),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
