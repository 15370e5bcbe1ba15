/* Sets of characters, and their splitting into disjoint terminals. */
#include <string.h>

#include "engine/read/common/character_set.h"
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

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_class_has_one_spelling),
        TEST(a_faulty_class_is_not_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
