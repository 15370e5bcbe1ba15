/* The files of ANTLR, JavaCC, Coco/R, CUP and PLY, and ABNF. */
#include "support/grammars.h"
#include "support/readings.h"
#include "support/test.h"

#define ANTLR "grammar A;\n"
#define ANTLR_NOTE                                                                                 \
    { NOTE_ADAPTIVE_LOOKAHEAD, 1, 1 }
#define JAVACC "PARSER_BEGIN(P) class P { char c = '}'; } PARSER_END(P)\n"

static void antlr_rules_lose_their_labels_and_code(void **state) {
    static const ReadingCase CASES[] = {
        {ANTLR "@header { } }\n", NULL, .diagnostics = {ANTLR_NOTE, {ERROR_UNEXPECTED, 2, 13}}},
        {ANTLR "s[int[] a] returns [int n] @init { f('}'); } : {p}? x=A y+=t[a[0]]+? EOF # L ;\n"
               "catch [E e] { }\nt : <assoc=right> | ;",
         "s: A t s_rep  s_rep: t s_rep ¦ ε  t: ε ¦ ε",
         .diagnostics = {ANTLR_NOTE, {WARNING_REPEATED_RULE, 4, 19}}},
        {ANTLR "s : '+' PLUS '-' 'ID' ID ;\nPLUS : '+' ; MINUS : '-' ;", "s: PLUS PLUS - \"ID\" ID",
         .diagnostics = {ANTLR_NOTE}},
        {ANTLR "s : ~('a' | B) . ;\nA : 'a' ; B : 'b' ; C : 'c' ; W : ' ' -> skip ;",
         "s: other_token1 any_token2  other_token1: C  any_token2: A ¦ B ¦ C",
         .diagnostics = {ANTLR_NOTE}},
        {ANTLR "s : N ;\nN : '(' N? ')' ;", "s: N",
         .diagnostics = {ANTLR_NOTE, {NOTE_NO_PATTERN_FOR, 3, 1}}},
        {ANTLR "s : A\nt : B ;", NULL, .diagnostics = {ANTLR_NOTE, {ERROR_UNEXPECTED, 3, 3}}},
        {ANTLR "s : A", NULL, .diagnostics = {ANTLR_NOTE, {ERROR_ENDS_EARLY, 2, 5}}},
        {"lexer grammar A;\nA : 'a' ;", NULL, .diagnostics = {{ERROR_NO_GRAMMAR_INSIDE, 1, 1}}},
    };
    CHECK_READINGS(CASES);
}

static void what_another_antlr_file_could_change_is_a_doubt(void **state) {
    static const ReadingCase CASES[] = {
        {"parser grammar A;\ns : '+' | PLUS ;", "s: + ¦ PLUS",
         .diagnostics = {ANTLR_NOTE, {DOUBT_LEXER_ELSEWHERE, 1, 1}}},
        {"parser grammar A;\ns : '+' PLUS ;\nlexer grammar B;\nPLUS : '+' ;", "s: PLUS PLUS",
         .diagnostics = {ANTLR_NOTE}},
        {ANTLR "import B;\ns : t ;", "s: t",
         .diagnostics = {ANTLR_NOTE, {DOUBT_NO_RULES_HERE, 3, 5}}},
    };
    CHECK_READINGS(CASES);
}

static void the_end_marker_goes_only_where_nothing_can_follow(void **state) {
    static const ReadingCase CASES[] = {
        {ANTLR "s : A (B | EOF) ;", "s: A s_alt  s_alt: B ¦ ε", .diagnostics = {ANTLR_NOTE}},
        {ANTLR "s : t t EOF ;\nt : B | EOF ;", "s: t t EOF  t: B ¦ EOF",
         .diagnostics = {ANTLR_NOTE, {NOTE_END_IS_TERMINAL, 2, 9}}},
        {ANTLR "s : t t ;\nt : B | EOF ;", "s: t t  t: B ¦ EOF",
         .diagnostics = {ANTLR_NOTE, {DOUBT_END_IS_TERMINAL, 3, 9}}},
        {ANTLR "t : B ;\ns : t EOF ;", "t: B  s: t  start s",
         .diagnostics = {ANTLR_NOTE, {NOTE_START_CHOSEN, 3, 1}}},
        {ANTLR "s : A EOF ;\nt : u EOF ;\nu : B ;", "s: A  t: u  u: B",
         .diagnostics = {ANTLR_NOTE, {WARNING_MOST_UNREACHABLE, 2, 1}}},
        {ANTLR "s : t ;\nt : B ;\ntest : t EOF ;", "s: t  t: B  test: t",
         .diagnostics = {ANTLR_NOTE}},
    };
    CHECK_READINGS(CASES);
}

static void antlr_takes_precedence_from_the_order_of_alternatives(void **state) {
    const Grammar *grammar =
        grammar_from(*state, ANTLR "e : <assoc=right> e '^' e | '-' e | e ('+' | '-') e | N ;");
    assert_int_equal(grammar->precedence.count, 3);
    assert_int_equal(precedence_level(grammar, "+"), 0);
    assert_int_equal(precedence_level(grammar, "-"), 0);
    assert_int_equal(precedence_level(grammar, grammar->productions.items[1]->precedence), 1);
    assert_int_equal(precedence_level(grammar, "^"), 2);
    assert_int_equal(grammar->precedence.items[0].associativity, ASSOCIATES_LEFT);
    assert_int_equal(grammar->precedence.items[2].associativity, ASSOCIATES_RIGHT);
    assert_int_equal(
        grammar_from(*state, ANTLR "e : e '<' '<' e | e '<' e | N ;")->precedence.count, 0);
}

static void javacc_productions_lose_their_java(void **state) {
    static const ReadingCase CASES[] = {
        {JAVACC
         "List<int[]> S(int n) throws E #Node(>1) : { Token t; } {\n"
         "t = <ID> { f(\"}\"); } a.b[0] = T(g(1)) [ LOOKAHEAD(2) \",\" ] <ID>.image <EOF> }\n"
         "void T() : {} { try { \"+\" #N(2) | {} } catch (E e) { } finally { } }\n"
         "TOKEN : { <PLUS : \"+\"> | <ID : [\"a\"-\"z\"]> }",
         "S: ID T S_opt ID  S_opt: , ¦ ε  T: + ¦ ε", .diagnostics = {{NOTE_RESOLVER, 3, 41}}},
        {JAVACC
         "void S() : {} { <S> <N : ([\"0\"-\"9\"])+> \"if\" <IF> }\nTOKEN : { <IF : \"if\"> }",
         .rules = "S: 'S' N IF IF"},
        {JAVACC "JAVACODE void C() { }\nvoid S() : {} { C() }", "S: C",
         .diagnostics = {{DOUBT_NO_RULES_HERE, 3, 17}}},
        {JAVACC "MORE : { \"/*\" : C }\n<C> SKIP : { \"*/\" : DEFAULT }\nvoid S() : {} { \"a\" }",
         "S: a", .diagnostics = {{NOTE_NO_PATTERN_FOR, 2, 10}}},
        {JAVACC "void S() : {} { \"a\" T }", NULL, .diagnostics = {{ERROR_UNEXPECTED, 2, 23}}},
    };
    CHECK_READINGS(CASES);
}

static void coco_productions_lose_their_attributes(void **state) {
    static const ReadingCase CASES[] = {
        {"using A;\nCOMPILER S\nint n; /* a /* nested */ one */\nTOKENS id plus = "
         "'+'.\nPRODUCTIONS\n"
         "T<.List<int> l.> (. f(\".)\"); .) = id.\nS = SYNC T<out n> { IF(f(1)) WEAK '+' plus } "
         ".\nEND S.",
         "T: id  S: T S_rep  S_rep: plus plus S_rep ¦ ε  start S",
         .diagnostics = {{NOTE_RESOLVER, 7, 21}}},
        {"COMPILER S IGNORECASE PRODUCTIONS S = \"if\" \"IF\" . END S.", .rules = "S: if if"},
        {"COMPILER S PRODUCTIONS S = ANY T . END S.", "S: ANY T",
         .diagnostics = {{DOUBT_ANY_TOKEN, 1, 28}, {DOUBT_NO_RULES_HERE, 1, 32}}},
    };
    CHECK_READINGS(CASES);
}

static void cup_rules_keep_their_precedence_and_mid_rule_actions(void **state) {
    const Grammar *grammar = grammar_from(
        *state, "import a.*;\nparser code {: int n; :};\nterminal Map<K, V> N, P;\nterminal U;\n"
                "non terminal a.B[] t, e;\nprecedence left P;\nprecedence right U;\nstart with e;\n"
                "t ::= N:n | error | ;\ne ::= e {: a :} {: b :} P t | P e {: c :} %prec U ;");
    assert_string_equal(rules_string(*state, grammar),
                        "t: N ¦ error ¦ ε  e: e P t ¦ P e %prec U  start e");
    assert_int_equal(grammar->productions.items[3]->actions.count, 1);
    assert_int_equal(grammar->productions.items[4]->actions.count, 0);
    assert_int_equal(precedence_level(grammar, "U"), 1);
    assert_string_equal(grammar->error_token->text, "error");
}

static void ply_rules_are_in_docstrings(void **state) {
    static const ReadingCase CASES[] = {
        {"tokens = ['num']\nstart = 'e'\n# def p_old(p):\ndef p_t(p):\n  r'''t : num\n | '(' e "
         "\")\"\n |'''\n"
         "def p_e(p): 'e : e MINUS t %prec U'\ndef p_error(p):\n  'Reports it.'",
         .rules = "t: num ¦ ( e ) ¦ ε  e: e MINUS t %prec U  start e"},
        {"def p_a(p):\n  'a : X'\ndef p_b(p):\n  'b : a'\ndef p_a(p):\n  'a : Y'", "b: a  a: Y",
         .diagnostics = {{WARNING_FUNCTION_REPLACED, 5, 5}}},
        {"def p_a(p):\n  'a : b'\ndef p_b(p):\n  'b : %s' % x\nprecedence = levels()", "a: b",
         .diagnostics = {{DOUBT_NO_RULES_HERE, 2, 8},
                         {DOUBT_COMPUTED, 3, 5},
                         {DOUBT_COMPUTED, 5, 1}}},
    };
    CHECK_READINGS(CASES);
    const Grammar *grammar = grammar_from(
        *state,
        "precedence = (('left', '+', 'M'),\n ('right', 'U'))\ndef p_e(p):\n  \"e : e '+' e\"");
    assert_int_equal(precedence_level(grammar, "+"), 0);
    assert_int_equal(precedence_level(grammar, "U"), 1);
}

static void abnf_is_about_characters(void **state) {
    static const ReadingCase CASES[] = {
        {"s = %x41.42 %s\"c\" \"d-\" \"\" ; note\n  T\nt = DIGIT\nS =/ %d33",
         .rules = "s: A B c [Dd] - T  T: DIGIT  s: !  DIGIT: [0-9]"},
        {"s = 2*4%x61", .rules = "s: a a s_opt2  s_opt: a ¦ ε  s_opt2: a s_opt ¦ ε"},
        {"s = *(%x61 2%x62) 2*%x63 0%x64",
         .rules = "s: s_rep c c s_rep2  s_rep: a b b s_rep ¦ ε  s_rep2: c s_rep2 ¦ ε"},
        {"s = %x00 / %x01-02", .rules = "s: [\\x{2400}] ¦ [\\x01\\x02]"},
        {"s = %x61 <a name>", "s: a '<a name>'", .diagnostics = {{DOUBT_NO_RULES_HERE, 1, 10}}},
        {"s = %x39-30", NULL, .diagnostics = {{ERROR_UNEXPECTED, 1, 5}}},
        {"s = 3*2%x30", NULL, .diagnostics = {{ERROR_UNEXPECTED, 1, 7}}},
        {"s = 9999(9999%x30)", NULL, .diagnostics = {{ERROR_TOO_MANY_RULES, 1, 5}}},
    };
    CHECK_READINGS(CASES);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(antlr_rules_lose_their_labels_and_code),
        TEST(what_another_antlr_file_could_change_is_a_doubt),
        TEST(the_end_marker_goes_only_where_nothing_can_follow),
        TEST(antlr_takes_precedence_from_the_order_of_alternatives),
        TEST(javacc_productions_lose_their_java),
        TEST(coco_productions_lose_their_attributes),
        TEST(cup_rules_keep_their_precedence_and_mid_rule_actions),
        TEST(ply_rules_are_in_docstrings),
        TEST(abnf_is_about_characters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
