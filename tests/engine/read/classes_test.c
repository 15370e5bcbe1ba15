/* Sets of characters, and their splitting into disjoint terminals. */
#include <string.h>

#include "engine/read/common/character_set.h"
#include "engine/read/write.h"
#include "support/grammars.h"
#include "support/readings.h"
#include "support/test.h"

static void a_class_has_one_spelling(void **state) {
    static const char *const CASES[][2] = {
        {"[a-z]", "[a-z]"},
        {"[c-fa-dg_]", "[_a-g]"},
        {"[#x41-#x43#xA]", "[\\nA-C]"},
        {"[^\"\\]", "[^\"\\\\]"},
        {"[\\]+-]", "[+\\-\\]]"},
        {"[\\u0000-\\u{10FFFF}]", "[\\x01-\\x{10FFFF}]"},
        {"[#x20-#xDBFF]", "[\\x20-\\x{D7FF}]"},
    };
    Arena *arena = *state;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        CharacterSet set = {0};
        assert_int_equal(read_character_class(arena, CASES[i][0], &set), strlen(CASES[i][0]));
        assert_string_equal(character_class_text(arena, set), CASES[i][1]);
    }
}

static void a_faulty_class_is_not_read(void **state) {
    static const char *const CASES[] = {"[z-a]", "[a-z", "[a-", "[]", "[\\d]", "[#x110000]", "[\\"};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        assert_int_equal(read_character_class(*state, CASES[i], &(CharacterSet){0}), 0);
    }
}

static void each_way_of_writing_a_range_is_one_terminal(void **state) {
    static const ReadingCase CASES[] = {
        {"d = \"0\" ... \"9\"", .rules = "d: [0-9]"},
        {"d = \"0\" … \"9\"", .rules = "d: [0-9]"},
        {"d -> 'a'..'z' | 'A'-'Z' | 0..9", .rules = "d: [a-z] ¦ [A-Z] ¦ [0-9]"},
        {"D -> _ x | 0 | 1 | ... | 9", .rules = "D: _ x ¦ [0-9]"},
        {"D -> a|b|c...|z", .rules = "D: [a-z]"},
        {"c ::= #x41 | [#x100-#xFFFF]", .rules = "c: A ¦ [Ā-\\x{FFFF}]"},
        {"n ::= [0-9] [eE] [+-]", .rules = "n: [0-9] [Ee] [+\\-]"},
        {"s ::= '\"' [^\"] '\"'", .rules = "s: \" [^\"] \""},
        {"s ::= 'x' [else-part]", "s: x s_opt  s_opt: else-part ¦ ε",
         .diagnostics = {{NOTE_EBNF, 1, 11}}},
        {"S -> '#' - '|'", .rules = "S: # - |"},
        {"S -> '$' .. '|'", .rules = "S: '$' .. |"},
        {"S -> 0 | 1 | ⋯ | 9", "S: 0 ¦ 1 ¦ ⋯ ¦ 9", .diagnostics = {{DOUBT_RANGE, 1, 14}}},
        {"c = ' ' .. '~'", .rules = "c: [\\x20-~]"},
        {"type -> low .. high | ( id , ... )", .rules = "type: low .. high ¦ ( id , ... )"},
    };
    CHECK_READINGS(CASES);
}

static void overlapping_classes_are_split(void **state) {
    static const ReadingCase CASES[] = {
        {"A -> [a-z] x1 | 'k' y1", .rules = "A: [a-z] x1 ¦ k y1  [a-z]: [a-jl-z] ¦ k"},
        {"A -> [a-m] | [h-z]", .rules = "A: [a-g] ¦ [h-m] ¦ [h-m] ¦ [n-z]",
         .diagnostics = {{WARNING_REPEATED_RULE, 1, 14}}},
        {"A -> [a-c] | 'b!'", "A: [ac] ¦ b ¦ b !",
         .diagnostics = {{NOTE_LITERAL_SPELT_OUT, 1, 14}}},
        {"A -> 'a'..'z' | 'if'", "A: [a-z] ¦ if",
         .diagnostics = {{NOTE_LITERAL_KEPT_WHOLE, 1, 17}}},
    };
    CHECK_READINGS(CASES);
    assert_int_equal(table_from(*state, "A -> [a-m] '1' | [h-z] '2'")->conflict_count, 1);
}

static void a_grammar_with_classes_is_written_and_read_back(void **state) {
    const Grammar *grammar = grammar_from(*state, "s ::= [^\"/] [a-z] | 'k' [ \\t] '/'");
    assert_true(grammars_equal(grammar, grammar_from(*state, write_grammar(*state, grammar))));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_class_has_one_spelling),
        TEST(a_faulty_class_is_not_read),
        TEST(each_way_of_writing_a_range_is_one_terminal),
        TEST(overlapping_classes_are_split),
        TEST(a_grammar_with_classes_is_written_and_read_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
