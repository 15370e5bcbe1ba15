#include "support/test.h"

#include "report/model/display.h"
#include "report/model/say.h"

static const Spelling UNICODE = {0};
static const Spelling ASCII = {.ascii = true};

static void arguments_are_placed_by_number_and_never_read_as_patterns(void **state) {
    Arena *arena = *state;
    const Text text = SAY(arena, "{1} { {0} } {7}", "{1}%s", (size_t)42);
    assert_string_equal(text_string(arena, text), "42 { {1}%s } {7}");
}

static void control_characters_and_bad_bytes_are_spelt_out(void **state) {
    assert_string_equal(displayable(*state, "é\033[2J\t\xff\xc2\x9b", UNICODE),
                        "é\\x1B[2J\\t\\xFF\\u009B");
}

static void ascii_spelling_replaces_signs_and_drops_accents(void **state) {
    assert_string_equal(displayable(*state, "ação → ε ∈ 語", ASCII), "acao -> eps in \\u8A9E");
}

static void only_the_empty_string_is_respelt_as_lambda(void **state) {
    Arena *arena = *state;
    const Text text = SAY(arena, "{0} {1}", epsilon_text(arena), "'ε'");
    const Text shown = displayable_text(arena, text, (Spelling){.lambda = true});
    assert_string_equal(text_string(arena, shown), "λ 'ε'");
}

static void shortening_never_splits_a_wide_character(void **state) {
    Arena *arena = *state;
    const Text shortened = text_shortened(arena, plain_text(arena, "a語語b"), 5, UNICODE);
    assert_string_equal(text_string(arena, shortened), "a語…");
}

static void wrapping_breaks_at_spaces_and_inside_overlong_words(void **state) {
    Arena *arena = *state;
    const TextList lines = text_wrapped(arena, plain_text(arena, "um dois três abcdefghij"), 7);
    assert_string_equal(text_string(arena, text_join(arena, lines, "/")),
                        "um dois/três/abcdefg/hij");
}

static void a_membership_is_not_broken(void **state) {
    Arena *arena = *state;
    const TextList lines = text_wrapped(arena, plain_text(arena, "because a ∈ FIRST(A)"), 14);
    assert_string_equal(text_string(arena, text_join(arena, lines, "/")), "because/a ∈ FIRST(A)");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(arguments_are_placed_by_number_and_never_read_as_patterns),
        TEST(control_characters_and_bad_bytes_are_spelt_out),
        TEST(ascii_spelling_replaces_signs_and_drops_accents),
        TEST(only_the_empty_string_is_respelt_as_lambda),
        TEST(shortening_never_splits_a_wide_character),
        TEST(wrapping_breaks_at_spaces_and_inside_overlong_words),
        TEST(a_membership_is_not_broken),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
