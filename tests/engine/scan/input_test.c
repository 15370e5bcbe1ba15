#include "engine/scan/input.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/scan/pattern.h"
#include "support/grammars.h"
#include "support/test.h"

#define SUMS "E -> id | num | E + E | E - E | E * E | ( E )\n"
#define CALLS "S -> id | if | iff | S S\n"
#define LEXICON "%token id /[a-z]\\w*/\n%token num /[0-9]+/\n%skip /#.*$/\n"

typedef struct {
    const char *grammar;
    const char *text;
    /* Text that is no token stands in braces. */
    const char *tokens;
} Case;

static const char *scanned(Arena *arena, const Grammar *grammar, const char *text) {
    const Input *input = scan_input(arena, grammar, source_create(arena, text, strlen(text)));
    StringBuilder names = {.arena = arena};
    for (size_t i = 0; i < input->tokens.count; i++) {
        const Token token = input->tokens.items[i];
        string_append(&names, i > 0 ? " " : "");
        string_append(&names, token.terminal != NULL
                                  ? token.terminal->name
                                  : string_format(arena, "{%.*s}", (int)token.range.length,
                                                  text + token.range.offset));
    }
    return string_built(&names);
}

static void check_cases(Arena *arena, const Case *cases, size_t count) {
    for (size_t i = 0; i < count; i++) {
        assert_string_equal(scanned(arena, grammar_from(arena, cases[i].grammar), cases[i].text),
                            cases[i].tokens);
    }
}

static void input_splits_by_the_longest_terminal(void **state) {
    static const Case CASES[] = {
        {SUMS, "id+id*(id)", "id + id * ( id ) $"},
        {"S -> a S | b", "aaab", "a a a b $"},
        {"S -> '<' | '<=' | '=' | '<<=' | S S", "<=<<<=<<", "<= < <<= < < $"},
        {"S -> béé S | béé", "béébéé", "béé béé $"},
        {"S -> if ( S ) S | outra", "if(outra)outra", "if ( outra ) outra $"},
        {SUMS, " \t\n", "$"},
        {SUMS, "id\u00A0–\u200Bid", "id - id $"},
    };
    check_cases(*state, CASES, COUNT_OF(CASES));
}

static void names_and_numbers_become_the_customary_terminals(void **state) {
    static const Case CASES[] = {
        {SUMS, "x - 2.5 * ação_1", "id - num * id $"},
        {SUMS, "num 3x", "num num id $"},
        {CALLS, "if iff iffy i", "if iff id id $"},
        {"S -> IDENT | NÚMERO", "x 1", "IDENT NÚMERO $"},
        {"S -> int", "42", "int $"},
        {"S -> int | NUM", "int 42", "int NUM $"},
        {"S -> num | 0", "0 01", "0 num $"},
    };
    check_cases(*state, CASES, COUNT_OF(CASES));
}

static void the_end_marker_and_the_empty_string_may_be_typed(void **state) {
    static const Case CASES[] = {
        {SUMS, "id $ ", "id $"},
        {SUMS, "id $ id", "id {$} id $"},
        {"S -> a | ε", " ε", "$"},
        {"S -> a | ε", "a ε", "a {ε} $"},
        {"S -> '$' a", "$ a '$'", "'$' a '$' $"},
    };
    check_cases(*state, CASES, COUNT_OF(CASES));
}

static void patterns_take_the_longest_match_and_yield_to_literals(void **state) {
    static const Case CASES[] = {
        {LEXICON CALLS, "if iffy # if\niff 12", "if id iff num $"},
        {LEXICON CALLS, "ação num", "id num $"},
        {LEXICON CALLS, "Name?", "{Name} {?} $"},
        {"%token a /x+/\n%token b /x+y?/\nS -> a | b", "xx xy", "a b $"},
        {"%token a /x*/\nS -> a", "xy", "a {y} $"},
        {"%token a /(?<=b)x/\nS -> a | b", "bx x", "b a {x} $"},
        {"%token nl /\\n/\nS -> a nl", "a \n", "a nl $"},
        {"%skip /--.*/\n" SUMS, "x - 1 -- y", "id - num $"},
    };
    check_cases(*state, CASES, COUNT_OF(CASES));
}

static void simple_patterns_match_as_they_do_in_a_group(void **state) {
    static const char *const PATTERNS[] = {"\\s+", "[a-z]\\w*",   "[^ ]+",
                                           "\\d+", "[0-9][a-z]*", "[a-z]+?"};
    static const char TEXT[] = "ab_9 é1 aé\t\u00A0 9zz٣ 12٣3 x";
    Arena *arena = *state;
    Matcher *matcher = matcher_create(arena, source_create(arena, TEXT, strlen(TEXT)));
    for (size_t i = 0; i < COUNT_OF(PATTERNS); i++) {
        const Pattern *plain = pattern_compile(matcher, PATTERNS[i]);
        const Pattern *grouped =
            pattern_compile(matcher, string_format(arena, "(?:%s)", PATTERNS[i]));
        for (size_t offset = 0; offset < sizeof TEXT; offset++) {
            if (((unsigned char)TEXT[offset] & 0xC0U) != 0x80U) {
                assert_int_equal(pattern_match(matcher, plain, offset),
                                 pattern_match(matcher, grouped, offset));
            }
        }
    }
    matcher_destroy(matcher);
}

static void a_faulty_pattern_is_named_with_its_place(void **state) {
    size_t offset = 0;
    assert_null(pattern_fault(*state, "a(b)", &offset));
    assert_string_equal(pattern_fault(*state, "a(b", &offset), "missing closing parenthesis");
    assert_int_equal(offset, 3);
}

static void a_sentence_is_spelt_so_that_it_scans_back(void **state) {
    static const Case CASES[] = {
        {.grammar = "S -> id + num", .tokens = "id + num $"},
        {.grammar = LEXICON "S -> id id num", .tokens = "id id num $"},
        {.grammar = "S -> a b | 'a b'", .tokens = "a b $"},
        {.grammar = "S -> a ' ' a", .tokens = "a   a $"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Grammar *grammar = grammar_from(*state, CASES[i].grammar);
        const char *text = sentence_as_input(*state, grammar, grammar->productions.items[0]->rhs);
        assert_string_equal(scanned(*state, grammar, text), CASES[i].tokens);
    }
}

static void a_grammar_that_covers_white_space_skips_nothing_else(void **state) {
    static const Case CASES[] = {
        {"%skip /[ \\n]+/\nS -> a a", "a \n\fa\u00A0", "a {\f} a {\u00A0} $"},
        {"%skip / +/\n%token nl /\\n/\nS -> a nl", "a\t\n", "a {\t} nl $"},
        {"%skip / +/\nS -> a a", "a\fa\n", "a a $"},
        {"%skip /#.*/\nS -> a a", "a\u00A0a # b", "a a $"},
    };
    check_cases(*state, CASES, COUNT_OF(CASES));
}

static void a_marked_pattern_takes_its_longest_match(void **state) {
    static const Case CASES[] = {
        {"%token n /a|ab/\nS -> n b", "ab", "n b $"},
        {"%token n /(?#longest)a|ab/\nS -> n b", "ab", "n $"},
        {"%token n /(?#longest)(a|b)\\1/\nS -> n", "bb", "n $"},
    };
    check_cases(*state, CASES, COUNT_OF(CASES));
}

#define LINES "%token NUM\n%%\ns : NUM '\\n' NUM ;"
#define ANTLR "grammar A;\ns : (A | B)* ;\n"
#define JAVACC "PARSER_BEGIN(P) PARSER_END(P)\nvoid S() : {} { (<A> | <B>)* }\n"
#define COCO(scanner) "COMPILER S\n" scanner "\nPRODUCTIONS S = { A | B }. END S."
#define GALS(tokens)                                                                               \
    "#Options\nScannerCaseSensitive = false\n#RegularDefinitions\nL : [a-z]\n#Tokens\n" tokens     \
    "\n#Grammar\n<s> ::= A B ;"

static void the_tokens_of_other_tools_match_as_they_do_there(void **state) {
    static const Case CASES[] = {
        {LINES, "1\n2", "NUM \\n NUM $"},
        {LINES, "1 \\n 2\n", "NUM \\n NUM $"},
        {ANTLR "A : D+ | D+ '.' D+ ; fragment D : '0'..'9' ; B : '\"' .*? '\"' ;", "1.5\"a\"\"b\"",
         "A B B $"},
        {ANTLR "A : [\\p{Lu}\\-]+ ; B : ~([a-z] | '#') ; C : '#' ~[\\n]* -> channel(HIDDEN) ;",
         "É-1#x", "A B $"},
        {ANTLR "IF : 'if' ; A : [a-z]+ ; Z : '0' -> type(B) ;", "if iffy 0", "IF A B $"},
        {"grammar A; options { caseInsensitive = true; }\ns : 'go' A ; A : [a-z]+ ;", "GO Gone",
         "go A $"},
        {JAVACC
         "TOKEN : { <A: (<D>){2}> | <#D: [\"0\"-\"9\"]> }\nTOKEN [IGNORE_CASE] : { <B: \"if\"> }\n"
         "SPECIAL_TOKEN : { <\"#\" (~[\"\\n\"])*> }",
         "1234If#x", "A A B $"},
        {COCO("CHARACTERS l = 'a'..'z' - \"xy\". TOKENS A = l {l}. B = 'x' CONTEXT(\"a\").\n"
              "COMMENTS FROM \"/*\" TO \"*/\" NESTED"),
         "abxa/* /* */ */x", "A B A {x} $"},
        {"t_A = r'\\d+ \\.'\nt_ignore = '_'\nwords = {'if': 'B'}\ndef t_note(t):\n  r'\\#.*'\n"
         "def p_s(p):\n  's : A B'",
         "12._if#x", "A B $"},
        {GALS("A : {L}+// names\nB = A : \"fim\"\n:! \"(*\" [^*]* \"*)\""), "FIM fims (* x *) X",
         "B A {X} $"},
        {GALS("A : \"ab\"+\nB : [\"+-\"] | \"\"\"\" | \\f \\65"), "abbab-\",\fA",
         "A A B B {,} B $"},
        {GALS("A : {L}+\nB : {L}+ ^ \"(\"\n\"se\" = A : \"if\"\n\"(\""), "f(g if", "B ( A se $"},
        {GALS("while\nA : {L}+ | {L}+ 1\nB"), "while w1", "while A $"},
    };
    check_cases(*state, CASES, COUNT_OF(CASES));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(input_splits_by_the_longest_terminal),
        TEST(names_and_numbers_become_the_customary_terminals),
        TEST(the_end_marker_and_the_empty_string_may_be_typed),
        TEST(patterns_take_the_longest_match_and_yield_to_literals),
        TEST(simple_patterns_match_as_they_do_in_a_group),
        TEST(a_faulty_pattern_is_named_with_its_place),
        TEST(a_sentence_is_spelt_so_that_it_scans_back),
        TEST(a_grammar_that_covers_white_space_skips_nothing_else),
        TEST(a_marked_pattern_takes_its_longest_match),
        TEST(the_tokens_of_other_tools_match_as_they_do_there),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
