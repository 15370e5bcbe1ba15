/* Other tools' files. */
#include "report/model/text.h"
#include "support/grammars.h"
#include "support/readings.h"
#include "support/test.h"

static void yacc_files_lose_their_code(void **state) {
    static const ReadingCase CASES[] = {
        {"%{\n/* %% */\n%}\n%union { int n; }\n%token <n> NUM\n%start sum\n%%\natom : NUM { "
         "f(\"}\", '}'); /* } */ } ;\nsum[r] : sum '+' { x; } atom %prec '+' | %empty\n%%\nint "
         "main(void) { ",
         "atom: NUM  sum: sum + atom %prec + ¦ ε  start sum",
         .diagnostics = {{NOTE_CODE_DROPPED, 8, 12}}},
        {"%token PLUS 300 \"+\" empty\n%%\ne : e \"+\" t | t\nt : empty | error '\\n' ; | ;",
         .rules = "e: e PLUS t ¦ t  t: empty ¦ error \\n ¦ ε"},
        {"%%\ns :\u00A0NUM ;", "s: NUM", .diagnostics = {{WARNING_UNDECLARED, 2, 5}}},
        {"%%\ns : 'a' = ;\nt -> x ;\nu : { x ;", NULL,
         .diagnostics = {{ERROR_UNEXPECTED, 2, 9},
                         {ERROR_UNEXPECTED, 3, 1},
                         {ERROR_UNCLOSED, 4, 5}}},
        {"%token A\n  %%\ns : A | ε ;", .rules = "s: A ¦ ε"},
        {"e : e '+' N { $$ = $1 + $3; } | N ;", "e: e + N ¦ N",
         .diagnostics = {{NOTE_CODE_DROPPED, 1, 13}}},
        {"%token A\n%%\n", NULL, .diagnostics = {{ERROR_NO_GRAMMAR_INSIDE, 1, 1}}},
    };
    CHECK_READINGS(CASES);
}

static void each_character_of_a_jflap_rule_is_a_symbol(void **state) {
    static const ReadingCase CASES[] = {
        {"<?xml "
         "version=\"1.0\"?><structure>\n<type>grammar</type>\n<production><left>S</"
         "left><right>aS&lt;A</right></production>\n<production><left>S</left><right/></"
         "production>\n<production><left>A</left><right>λ</right></"
         "production>\n<production><left>A</left><right>|e</right></production>\n</structure>",
         .rules = "S: a S < A ¦ ε  A: ε ¦ | e"},
        {"<?xml "
         "version=\"1.0\"?><structure>\n<type>grammar</type>\n<production><left>S</left><right>aB</"
         "right></production>\n</structure>",
         "S: a B", .diagnostics = {{WARNING_DECLARED_NO_RULES, 3, 34}}},
        {"<?xml "
         "version=\"1.0\"?><structure>\n<type>grammar</type>\n<production><left>S</left><right>a</"
         "right></production>\n<production><left>aB</left><right>b</right></production>\n</"
         "structure>",
         NULL, .diagnostics = {{ERROR_NOT_CONTEXT_FREE, 4, 19}}},
        {"<?xml version=\"1.0\"?><structure>\n<type>fa</type>\n<automaton/></structure>", NULL,
         .diagnostics = {{ERROR_JFLAP_TYPE, 2, 7}}},
        {"<?xml version=\"1.0\"?><structure>\n<type>grammar</type>\n</structure>", NULL,
         .diagnostics = {{ERROR_NO_GRAMMAR_INSIDE, 2, 7}}},
        {"<?xml version=\"1.0\"?><structure>\n<type>grammar</type>\n<left></structure>", NULL,
         .diagnostics = {{ERROR_BAD_XML, 3, 9}}},
        {"<structure><production><left>S</left><right>Éé</right></production></structure>",
         "S: É é", .diagnostics = {{WARNING_DECLARED_NO_RULES, 1, 45}}},
        {"S -> a", NULL, .diagnostics = {{ERROR_BAD_XML, 1, 1}}, .options = {.file_name = "a.JFF"}},
        {"<structure> ::= a", .rules = "<structure>: a"},
    };
    CHECK_READINGS(CASES);
}

static void gals_files_start_at_their_first_nonterminal(void **state) {
    static const ReadingCase CASES[] = {
        {"#Options\n#Tokens\ne\n\";\"\n#NonTerminals\n<s>\n<l>\n#Grammar\n<l> ::= e#1 \";\"<l>\n#2 "
         "| î; // rest\n<s>::=<l>;",
         "<l>: e ; <l> ¦ ε  <s>: <l>  start <s>", .diagnostics = {{NOTE_ACTIONS_DROPPED, 9, 10}}},
        {"#Options\n#Tokens\nid : {missing}\n#Grammar\n<s> ::= id x ;", "<s>: id x",
         .diagnostics = {{NOTE_NO_PATTERN_FOR, 3, 1}, {WARNING_UNDECLARED, 5, 12}}},
        {"#Options\n#Tokens\n#Grammar\n<s> ::= <t>\n<t> ::= î ;", NULL,
         .diagnostics = {{ERROR_UNEXPECTED, 5, 5}}},
        {"#Options\n#Tokens\nid : a", NULL, .diagnostics = {{ERROR_NO_GRAMMAR_INSIDE, 1, 1}}},
        {"#Options\n#Tokens\nend = id", NULL,
         .diagnostics = {{ERROR_NO_GRAMMAR_INSIDE, 1, 1}, {NOTE_NO_PATTERN_FOR, 3, 1}}},
        {"#Grammar\nS -> a", .rules = "S: a"},
    };
    CHECK_READINGS(CASES);
}

static void yacc_precedence_is_kept_under_the_tokens_names(void **state) {
    const Reading *reading = read_grammar(
        *state, bytes_of("%token POW \"**\"\n%left '+'\n%right \"**\"\n%%\ne : e POW e | 'x' ;"),
        (ReadOptions){0});
    assert_true(reading_is_imported(reading));
    assert_int_equal(reading->grammar->precedence.count, 2);
    assert_int_equal(reading->grammar->precedence.items[1].associativity, ASSOCIATES_RIGHT);
    assert_string_equal(reading->grammar->precedence.items[1].operators.items[0], "POW");
}

static void mid_rule_actions_become_rules_before_their_own(void **state) {
    const Grammar *grammar = grammar_from(
        *state, "%token A B\n%expect 2\n%precedence A\n%%\ns : A {x} B {y} {z} | error {w} ;");
    assert_int_equal(grammar->productions.items[0]->actions.count, 2);
    const Grammar *full = grammar_with_action_rules(*state, grammar);
    assert_int_equal(full->productions.count, 4);
    assert_true(full->productions.items[1]->lhs->is_action);
    assert_string_equal(text_string(*state, symbols_text(*state, full->productions.items[2]->rhs)),
                        "A $@1 B $@2");
    assert_string_equal(full->start->text, "s");
    assert_ptr_equal(full->error_token, grammar_terminal(full, "error"));
    assert_int_equal(full->expected_shift_reduce, 2);
    assert_int_equal(full->expected_reduce_reduce, NONE);
    assert_int_equal(precedence_level(full, "A"), 0);
    assert_int_equal(precedence_level(full, "B"), NONE);
    assert_int_equal(full->precedence.items[0].associativity, ASSOCIATES_UNSET);
    assert_ptr_equal(grammar_with_action_rules(*state, full), full);
}

static void yacc_tokens_are_told_apart_as_bison_does(void **state) {
    static const ReadingCase CASES[] = {
        {"%token a\n%%\ns : 'a' a \"a\" \"+\" '+' ;", .rules = "s: 'a' a \"a\" \"+\" +"},
        {"%%\ns : 'A' '\\x41' '\\101' '\\'' '\\\\' ;", .rules = "s: A A A ' \\"},
        {"%left \"plus\"\n%%\ns : \"plus\" s %prec \"plus\" | \"n\"\n%token '+' \"plus\" N "
         "_(\"n\");",
         .rules = "s: + s %prec + ¦ N"},
        {"%token END 0 \"end\" A\n%%\ns : t \"end\" | END ;\nt : A ;", .rules = "s: t ¦ ε  t: A"},
        {"%left A\n%no-default-prec\n%%\ns : A ;", .rules = "s: A %prec no_precedence"},
    };
    CHECK_READINGS(CASES);
    const Grammar *grammar = grammar_from(*state, "%token p\n%left p\n%left 'p'\n%%\ns : p 'p' ;");
    const SymbolList rhs = grammar->productions.items[0]->rhs;
    assert_int_equal(precedence_level(grammar, rhs.items[0]->text), 0);
    assert_int_equal(precedence_level(grammar, rhs.items[1]->text), 1);
}

static void yacc_code_may_hide_its_closers(void **state) {
    static const ReadingCase CASES[] = {
        {"%{ char *s = \"%}\"; /* %} */ %}\n%%\n#line 3 \"a.y\"\ns : 'a' { <% } // \\\n }\n } | "
         "'b' ;",
         "s: a ¦ b", .diagnostics = {{NOTE_CODE_DROPPED, 4, 9}}},
    };
    CHECK_READINGS(CASES);
}

static void other_tools_are_refused_by_name(void **state) {
    static const struct {
        const char *text;
        const char *file_name;
        const char *tool;
    } CASES[] = {
        {"start: \"a\"+", "a.lark", "Lark"},
        {"start: WORD\n%import common.WORD", NULL, "Lark"},
        {"# sums\nSum <- Num ('+' Num)* / Num", NULL, "PEG"},
        {"sum = n:num { return n; }", "a.pegjs", "PEG"},
        {"%token A\n%%\ns: | A { 1 }", "a.mly", "Menhir"},
        {"%token A\n%start <int> s\n%%\ns: | A { 1 }", NULL, "Menhir"},
        {"grammar A;\ns : ID -> ^(ID) ;", NULL, "ANTLR 3"},
        {"grammar A;\noptions { output = AST; }\ns : ID ;", NULL, "ANTLR 3"},
        {"grammar A;\ns : ID ;\nWS : ' ' { $channel = HIDDEN; } ;", NULL, "ANTLR 3"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const ReadOptions options = {.file_name = CASES[i].file_name};
        const Reading *reading = read_grammar(*state, bytes_of(CASES[i].text), options);
        assert_int_equal(reading->diagnostics.count, 1);
        assert_int_equal(reading->diagnostics.items[0].kind, ERROR_OTHER_TOOL);
        assert_string_equal(reading->diagnostics.items[0].subject, CASES[i].tool);
    }
}

static void typed_text_is_not_taken_for_a_tools(void **state) {
    static const char *const TEXTS[] = {
        "grammar ::= rule ;\nrule ::= nonterminal ;\nnonterminal ::= id ;",
        "E = E / T | T\nT = \"(\" E \")\" | \"*\" / \"-\"",
        "COMPILER -> PRODUCTIONS\nPRODUCTIONS -> a",
        "S -> id <- E",
    };
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        assert_int_equal(read_grammar(*state, bytes_of(TEXTS[i]), (ReadOptions){0})->kind,
                         FILE_TEXT);
    }
    const ReadOptions options = {.file_name = "a.g4"};
    assert_int_equal(read_grammar(*state, bytes_of("S -> a"), options)->kind, FILE_TEXT);
}

static void what_cannot_be_seen_does_not_change_a_gals_file(void **state) {
    static const ReadingCase CASES[] = {
        {"  #Tokens\n  né\n  #NonTerminals\n  <s>\n  #Grammar\n<s> ::=\u00A0ne\u0301 \"–\" | "
         "i\u0302 ;",
         .rules = "<s>: né – ¦ ε"},
    };
    CHECK_READINGS(CASES);
}

static void an_extension_suggests_a_kind_in_any_case(void **state) {
    assert_int_equal(file_kind_of_path("a.JFF"), FILE_JFLAP);
    assert_int_equal(file_kind_of_path("course/a.b.gals"), FILE_GALS);
    assert_int_equal(file_kind_of_path("a.y"), FILE_YACC);
    assert_int_equal(file_kind_of_path("a.Yy"), FILE_YACC);
    assert_int_equal(file_kind_of_path("a.y/grammar"), FILE_TEXT);
    assert_int_equal(file_kind_of_path(NULL), FILE_TEXT);
    const ReadOptions options = {.file_name = "a.y"};
    assert_int_equal(read_grammar(*state, bytes_of("S -> a"), options)->kind, FILE_TEXT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(yacc_files_lose_their_code),
        TEST(what_cannot_be_seen_does_not_change_a_gals_file),
        TEST(each_character_of_a_jflap_rule_is_a_symbol),
        TEST(gals_files_start_at_their_first_nonterminal),
        TEST(yacc_precedence_is_kept_under_the_tokens_names),
        TEST(mid_rule_actions_become_rules_before_their_own),
        TEST(yacc_tokens_are_told_apart_as_bison_does),
        TEST(yacc_code_may_hide_its_closers),
        TEST(other_tools_are_refused_by_name),
        TEST(typed_text_is_not_taken_for_a_tools),
        TEST(an_extension_suggests_a_kind_in_any_case),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
