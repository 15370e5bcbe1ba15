/* How the words of a rule become symbols, and the mistakes that are warned of. */
#include "engine/base/string_builder.h"
#include "support/readings.h"
#include "support/test.h"

static void every_spelling_of_epsilon_is_read(void **state) {
    static const ReadingCase CASES[] = {
        {"S -> a S | ε", .rules = "S: a S ¦ ε"},
        {"S -> a S | ϵ", .rules = "S: a S ¦ ε"},
        {"S -> a S | ɛ", .rules = "S: a S ¦ ε"},
        {"S -> a S | λ", .rules = "S: a S ¦ ε"},
        {"S -> a S | î", .rules = "S: a S ¦ ε"},
        {"S -> a S | ''", .rules = "S: a S ¦ ε"},
        {"S -> a S | \"\"", .rules = "S: a S ¦ ε"},
        {"S -> a S | <>", .rules = "S: a S ¦ ε"},
        {"S -> a S | %empty", .rules = "S: a S ¦ ε"},
        {"S -> a S | ", .rules = "S: a S ¦ ε"},
        {"S -> a S | EPSILON", .rules = "S: a S ¦ ε"},
        {"S -> a S | eps", .rules = "S: a S ¦ ε"},
        {"S -> a S | Lambda", .rules = "S: a S ¦ ε"},
        {"S -> a S | <empty>", .rules = "S: a S ¦ ε"},
        {"S -> a S | vazio", .rules = "S: a S ¦ ε"},
        {"S -> a S | 𝜀", .rules = "S: a S ¦ ε"},
    };
    CHECK_READINGS(CASES);
}

static void an_epsilon_word_may_be_a_symbol(void **state) {
    static const ReadingCase CASES[] = {
        {"T -> lambda x T | ε", .rules = "T: lambda x T ¦ ε"},
        {"S -> a empty\nempty -> ε", .rules = "S: a empty  empty: ε"},
        {"T -> λ x | λ", "T: λ x ¦ λ", .diagnostics = {{DOUBT_MAY_BE_EPSILON, 1, 6}}},
        {"R -> = | <> | <", .rules = "R: = ¦ <> ¦ <"},
        {"R -> = x | <>", .rules = "R: = x ¦ ε"},
        {"S -> R S | <>\nR -> < | <>", "S: R S ¦ <>  R: < ¦ <>",
         .diagnostics = {{DOUBT_MAY_BE_EPSILON, 1, 12}}},
        {"S -> 'ε' | 'eps'", .rules = "S: 'ε' ¦ eps"},
        {"S -> a | empty", "S: a ¦ empty", .options = {.epsilon = "none"}},
        {"S -> a S | cadeia vazia", "S: a S ¦ cadeia vazia",
         .diagnostics = {{DOUBT_MAY_BE_EPSILON, 1, 19}}},
        {"S -> a ε b", "S: a b", .diagnostics = {{DOUBT_EPSILON_INSIDE, 1, 8}}},
    };
    CHECK_READINGS(CASES);
}

static void a_doubtful_sign_is_epsilon_only_on_evidence(void **state) {
    static const ReadingCase CASES[] = {
        {"S -> a S | &", "S: a S ¦ ε", .diagnostics = {{NOTE_TAKEN_AS_EPSILON, 1, 12}}},
        {"S -> a S | #", "S: a S ¦ ε", .diagnostics = {{NOTE_TAKEN_AS_EPSILON, 1, 12}}},
        {"S -> a S | $", "S: a S ¦ ε", .diagnostics = {{NOTE_TAKEN_AS_EPSILON, 1, 12}}},
        {"S -> a S | _", "S: a S ¦ ε", .diagnostics = {{NOTE_TAKEN_AS_EPSILON, 1, 12}}},
        {"S -> a S | ~", "S: a S ¦ ε", .diagnostics = {{NOTE_TAKEN_AS_EPSILON, 1, 12}}},
        {"S -> a S | @", "S: a S ¦ ε", .diagnostics = {{NOTE_TAKEN_AS_EPSILON, 1, 12}}},
        {"S -> a S | e", "S: a S ¦ ε", .diagnostics = {{DOUBT_TAKEN_AS_EPSILON, 1, 12}}},
        {"S -> a S | null", "S: a S ¦ ε", .diagnostics = {{DOUBT_TAKEN_AS_EPSILON, 1, 12}}},
        {"S -> a S | & | ε", .rules = "S: a S ¦ & ¦ ε"},
        {"S -> a & S | &", .rules = "S: a & S ¦ &"},
        {"O -> + | - | &", "O: + ¦ - ¦ &", .diagnostics = {{NOTE_TAKEN_AS_TERMINAL, 1, 14}}},
        {"V -> [ V ] | true | false | null", .rules = "V: [ V ] ¦ true ¦ false ¦ null"},
        {"S -> a S | ^", "S: a S ¦ ^", .diagnostics = {{DOUBT_MAY_BE_EPSILON, 1, 12}}},
        {"S -> a S | &", "S: a S ¦ &", .options = {.epsilon = "none"}},
        {"O -> + | - | &", "O: + ¦ - ¦ ε", .options = {.epsilon = "&"}},
        {"%epsilon !\nS -> a S | !", .rules = "S: a S ¦ ε"},
    };
    CHECK_READINGS(CASES);
}

static void names_and_quotes_keep_their_text(void **state) {
    static const ReadingCase CASES[] = {
        {"lista-decl' -> ação2 io.read lista-decl' | x",
         .rules = "lista-decl': ação2 io.read lista-decl' ¦ x"},
        {"<if stmt> ::= if <else><id>\n<else> ::= else | x < y | x > y",
         .rules = "<if stmt>: if <else> <id>  <else>: else ¦ x < y ¦ x > y"},
        {"< a > ::= < a >  x | <b  c>\n<b c> ::= y", .rules = "<a>: <a> x ¦ <b c>  <b c>: y"},
        {"S -> 'S' \"a b\" ‘+’ “-” '\\'' ''' '\\' '\\\\' '\\n' ",
         .rules = "S: 'S' 'a b' + - ' ' \\ \\ \\n"},
        {"S -> id'='S | ' x '", .rules = "S: id = S ¦ ' x '"},
        {"S -> 'a b", "S: ' a b",
         .diagnostics = {{NOTE_GLUED, 1, 6}, {DOUBT_UNCLOSED_QUOTE, 1, 6}}},
    };
    CHECK_READINGS(CASES);
}

static void glued_punctuation_splits_off(void **state) {
    static const ReadingCase CASES[] = {
        {"call -> name(args); | x:=y&&z", "call: name ( args ) ; ¦ x := y && z",
         .diagnostics = {{NOTE_GLUED, 1, 9}}},
        {"D -> || x | <=> | |= x | ++ x", .rules = "D: || x ¦ <=> ¦ |= x ¦ ++ x"},
        {"R -> <|=|&&|||", .rules = "R: < ¦ = ¦ && ¦ ||"},
        {"S -> f(x)", "S: f ( x )", .options = {.notation = "spaced"}},
        {"S -> f(x) a\\ b", "S: f(x) 'a b'", .options = {.notation = "exact"}},
    };
    CHECK_READINGS(CASES);
}

static void compact_text_is_split(void **state) {
    static const ReadingCase CASES[] = {
        {"E->TE'\nE'->+TE'|ε\nT->(E)|id", "E: T E'  E': + T E' ¦ ε  T: ( E ) ¦ id",
         .diagnostics = {{NOTE_COMPACT, 1, 4}}},
        {"S -> iEtSeS | ab | 01\nE -> ifSthenS | NUM",
         "S: i E t S e S ¦ a b ¦ 0 1  E: if S then S ¦ NUM", .diagnostics = {{NOTE_COMPACT, 1, 6}}},
        {"A -> A1A₂ | A-A\nA1 -> a\nA₂ -> epsilon", "A: A1 A₂ ¦ A - A  A1: a  A₂: ε",
         .diagnostics = {{NOTE_COMPACT, 1, 6}}},
        {"%token ab\nS -> abS | ba", "S: ab S ¦ b a", .diagnostics = {{NOTE_COMPACT, 2, 6}}},
        {"S -> IF E | ID\nE -> F\nF -> x", .rules = "S: IF E ¦ ID  E: F  F: x"},
        {"A1 -> x A12", "A1: x A12", .diagnostics = {{NOTE_NO_RULES_FOR, 1, 9}}},
        {"S -> aB | b", "S: aB ¦ b", .diagnostics = {{DOUBT_LOOKS_COMPACT, 1, 6}}},
        {"S -> aSb | ab", "S: aSb ¦ ab", .options = {.notation = "spaced"}},
        {"S -> ab", "S: a b", .options = {.notation = "compact"}},
        {"E -> T E | Epsilon\nT -> True", .rules = "E: T E ¦ ε  T: True"},
        {"S -> a S B | B B\nB -> abcB | c", "S: a S B ¦ B B  B: a b c B ¦ c",
         .diagnostics = {{NOTE_COMPACT, 2, 6}}},
        {"E -> x E_tail", .rules = "E: x E_tail"},
        {"E -> xE`\nE` -> +E", "E: x E`  E`: + E", .diagnostics = {{NOTE_COMPACT, 1, 6}}},
        {"S -> aSBC | aBC\nCB -> BC", NULL, .diagnostics = {{ERROR_NOT_CONTEXT_FREE, 2, 1}}},
    };
    CHECK_READINGS(CASES);
}

static void the_end_marker_and_actions_are_dropped(void **state) {
    static const ReadingCase CASES[] = {
        {"S -> L $\nL -> x L | $", "S: L  L: x L ¦ ε",
         .diagnostics = {{NOTE_END_MARKER, 1, 8}, {NOTE_TAKEN_AS_EPSILON, 2, 12}}},
        {"S -> $ S $ | ε", .rules = "S: '$' S '$' ¦ ε"},
        {"S -> #push a S #12 | #done", "S: a S ¦ ε", .diagnostics = {{NOTE_ACTIONS_DROPPED, 1, 6}}},
    };
    CHECK_READINGS(CASES);
}

static void typography_and_markup_are_undone(void **state) {
    static const ReadingCase CASES[] = {
        {"E’\u00A0→ – ∗\u200B E′ | identiﬁer", .rules = "E': - * E' ¦ identifier"},
        {"ac\u0327a\u0303o -> ação x", .rules = "ação: ação x"},
        {"⟨a⟩ \uF0AE 𝑥 ⟨a⟩", .rules = "<a>: x <a>"},
        {"– S → x ∗ S’ y", "S: x * S' y", .diagnostics = {{NOTE_NO_RULES_FOR, 1, 11}}},
        {"$$\\begin{array}{lcl} S &\\to& \\text{if}\\;S^{\\prime} \\\\[2pt]\n&\\mid& \\{ A_{1} \\} "
         "\\\\ S' &\\to& \\varepsilon % none\nA_1 &\\to& a \\end{array}$$",
         "S: if S' ¦ { A_1 }  S': ε  A_1: a", .diagnostics = {{NOTE_LATEX, 1, 3}}},
        {"S -> { a & S } | \\epsilon", "S: { a & S } ¦ ε", .diagnostics = {{NOTE_LATEX, 1, 18}}},
        {"S -> a S | \\eps", "S: a S ¦ ε", .diagnostics = {{NOTE_LATEX, 1, 12}}},
        {"S -> a S | \\emptyset", "S: a S ¦ ∅",
         .diagnostics = {{NOTE_LATEX, 1, 12}, {DOUBT_MAY_BE_EPSILON, 1, 13}}},
        {"S \\to \\foo", "S: \\ foo",
         .diagnostics = {{NOTE_LATEX, 1, 3}, {DOUBT_UNKNOWN_LATEX, 1, 7}}},
        {"- `S -> a S`\n- S -> **if** \\* **(**", "S: a S ¦ if * (",
         .diagnostics = {{NOTE_MARKDOWN, 1, 3}}},
        {"E -> x ** E ** y", .rules = "E: x ** E ** y"},
    };
    CHECK_READINGS(CASES);
}

static void likely_mistakes_get_a_warning(void **state) {
    static const ReadingCase CASES[] = {
        {"Prog -> Statment\nStatement -> go", "Prog: Statment  Statement: go",
         .diagnostics = {{WARNING_NEARLY_A_NAME, 1, 9}}},
        {"PROG -> INSTRUÇÃO INSTRUCAO\nINSTRUCAO -> go", "PROG: INSTRUÇÃO INSTRUCAO  INSTRUCAO: go",
         .diagnostics = {{WARNING_NEARLY_A_NAME, 1, 9}}},
        {"<s> -> <term>\nterm -> x", "<s>: <term>  term: x",
         .diagnostics = {{WARNING_NEARLY_A_NAME, 1, 8}}},
        {"Stmt -> if Else\nElse -> else Stmt | x", .rules = "Stmt: if Else  Else: else Stmt ¦ x"},
        {"digits -> digit digits | x", .rules = "digits: digit digits ¦ x"},
        {"Prog -> 'Statment' Statement\nStatement -> go",
         .rules = "Prog: Statment Statement  Statement: go"},
        {"exp -> exp-term | term\nterm -> x", "exp: exp-term ¦ term  term: x",
         .diagnostics = {{WARNING_NEARLY_A_NAME, 1, 8}}},
        {"S -> a B", "S: a B", .diagnostics = {{NOTE_NO_RULES_FOR, 1, 8}}},
        {"S -> a b | a\nS -> a b", "S: a b ¦ a ¦ a b",
         .diagnostics = {{WARNING_REPEATED_RULE, 2, 6}}},
        {"F -> x\nE -> T + E | T\nT -> F", "F: x  E: T + E ¦ T  T: F",
         .diagnostics = {{WARNING_MOST_UNREACHABLE, 1, 1}}},
    };
    CHECK_READINGS(CASES);
}

static void ranges_point_into_the_text_as_typed(void **state) {
    static const char *const WRITTEN[] = {"– T\u200B E’", "ϵ", "∣", "⟨a b⟩"};
    const Reading *reading = read_grammar(
        *state, bytes_of("E’ → – T\u200B E’ ∣ ϵ ∣\r\nT\u00A0→ ⟨a b⟩ # note"), (ReadOptions){0});
    assert_int_equal(reading->grammar->productions.count, COUNT_OF(WRITTEN));
    for (size_t i = 0; i < COUNT_OF(WRITTEN); i++) {
        const SourceRange range = reading->grammar->productions.items[i]->range;
        assert_string_equal(
            string_copy_bytes(*state, reading->source->text + range.offset, range.length),
            WRITTEN[i]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(every_spelling_of_epsilon_is_read),
        TEST(an_epsilon_word_may_be_a_symbol),
        TEST(a_doubtful_sign_is_epsilon_only_on_evidence),
        TEST(names_and_quotes_keep_their_text),
        TEST(glued_punctuation_splits_off),
        TEST(compact_text_is_split),
        TEST(the_end_marker_and_actions_are_dropped),
        TEST(typography_and_markup_are_undone),
        TEST(likely_mistakes_get_a_warning),
        TEST(ranges_point_into_the_text_as_typed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
