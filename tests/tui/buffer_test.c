#include "support/test.h"

#include "support/random.h"
#include "tui/edit/typing.h"

static void a_character_is_erased_with_its_accents(void **state) {
    Buffer buffer = buffer_create(*state, "aç語e\xCC\x81");
    typing_act(&buffer, ACTION_END);
    typing_act(&buffer, ACTION_ERASE_BEFORE);
    assert_string_equal(buffer_text(&buffer), "aç語");
    typing_act(&buffer, ACTION_LEFT);
    typing_act(&buffer, ACTION_ERASE_BEFORE);
    assert_string_equal(buffer_text(&buffer), "a語");
}

static void a_word_is_undone_at_once(void **state) {
    static const char *const KEYS[] = {"i", "f", " ", "x", "é"};
    Buffer buffer = buffer_create(*state, "");
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        buffer_insert(&buffer, KEYS[i]);
    }
    buffer_undo(&buffer);
    assert_string_equal(buffer_text(&buffer), "if ");
    buffer_redo(&buffer);
    assert_string_equal(buffer_text(&buffer), "if xé");
}

static void moving_down_keeps_the_column_past_a_short_line(void **state) {
    Buffer buffer = buffer_create(*state, "abcd\nx\n語語語");
    TextArea area = {0};
    text_area_act(&area, &buffer, (Spelling){0}, ACTION_END);
    text_area_act(&area, &buffer, (Spelling){0}, ACTION_DOWN);
    text_area_act(&area, &buffer, (Spelling){0}, ACTION_DOWN);
    assert_string_equal(buffer_text(&buffer) + buffer.caret, "語");
}

static void undoing_everything_gives_the_first_text_and_redoing_the_last(void **state) {
    static const char *const PIECES[] = {"a", "é", " ", "\n", "語 b"};
    static const Action ACTIONS[] = {ACTION_LEFT,         ACTION_WORD_RIGHT,  ACTION_HOME,
                                     ACTION_ERASE_BEFORE, ACTION_ERASE_AFTER, ACTION_ERASE_WORD,
                                     ACTION_ERASE_TO_END, ACTION_UNDO};
    Random random = {3};
    for (size_t round = 0; round < 200; round++) {
        Buffer buffer = buffer_create(*state, "S -> a\nA -> b");
        for (size_t i = 0; i < 30; i++) {
            typing_act(&buffer, ACTIONS[random_below(&random, COUNT_OF(ACTIONS))]);
            buffer_insert(&buffer, PIECES[random_below(&random, COUNT_OF(PIECES))]);
        }
        const char *last = string_copy(*state, buffer_text(&buffer));
        while (buffer_undo(&buffer)) {
        }
        assert_string_equal(buffer_text(&buffer), "S -> a\nA -> b");
        while (buffer_redo(&buffer)) {
        }
        assert_string_equal(buffer_text(&buffer), last);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_character_is_erased_with_its_accents),
        TEST(a_word_is_undone_at_once),
        TEST(moving_down_keeps_the_column_past_a_short_line),
        TEST(undoing_everything_gives_the_first_text_and_redoing_the_last),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
