/* Keyboards, locales and scripts other than the usual ones. */
#include "support/folder.h"
#include "support/terminal.h"

#include "engine/base/string_builder.h"

static Terminal *open_text(Arena *arena, const char *text, const char *locale) {
    put_file("g.bnf", text);
    Terminal *terminal =
        TERMINAL(arena, .arguments = {"g.bnf"}, .locale = locale, .home = test_folder(arena));
    terminal_expect(terminal, "help");
    return terminal;
}

static void assert_saves(Arena *arena, Terminal *terminal, const char *text) {
    terminal_press(terminal, "Ctrl-S");
    terminal_expect(terminal, "Saved g.bnf.");
    assert_string_equal(file_text(arena, "g.bnf"), text);
    terminal_close(terminal);
}

static void the_keypad_types_its_signs_and_digits(void **state) {
    Terminal *terminal = open_text(*state, "S -> a\n", NULL);
    terminal_type(terminal, "e");
    terminal_press(terminal, "End Enter #");
    terminal_type(terminal, "\033Ok\033Om\033Oj\033Oo\033OX\033Ol\033On"
                            "\033Op\033Oq\033Or\033Os\033Ot\033Ou\033Ov\033Ow\033Ox\033Oy\033OM");
    assert_saves(*state, terminal, "S -> a\n#+-*/=,.0123456789\n\n");
}

static void keys_and_pastes_are_taken_in_the_locales_encoding(void **state) {
    static const struct {
        const char *locale;
        const char *first_bytes;
        const char *last_bytes;
        const char *saved;
    } CASES[] = {
        {"pt_BR.ISO-8859-1", "\xE7", "\xE3o", "S -> ação ção\n"},
        {"de_DE.ISO-8859-15@euro", "\xA4", "o", "S -> a€o €o\n"},
        {"zh_CN.GBK", "\xD6\xD0\xCE", "\xC4", "S -> a中文 中文\n"},
        {"C", "ç", "ão", "S -> ação ção\n"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        put_file("g.bnf", "S -> a\n");
        Terminal *terminal = TERMINAL(*state, .arguments = {"g.bnf", "--lang=en"},
                                      .locale = CASES[i].locale, .home = test_folder(*state));
        terminal_expect(terminal, "help");
        terminal_press(terminal, "e End");
        terminal_type(terminal, CASES[i].first_bytes);
        terminal_settle(terminal);
        terminal_type(terminal, CASES[i].last_bytes);
        terminal_paste(terminal,
                       string_format(*state, " %s%s", CASES[i].first_bytes, CASES[i].last_bytes));
        assert_saves(*state, terminal, CASES[i].saved);
    }
}

static void characters_take_the_cells_that_curses_gives_them(void **state) {
    Terminal *terminal = open_text(*state, "S -> कि | का | தா | 語\n", NULL);
    terminal_expect(terminal, "S → कि | का | தா | 語");
    terminal_close(terminal);
}

static void the_outside_editor_gets_the_users_own_language(void **state) {
    const char *const cases[][2] = {{"LANGUAGE", "unset\n"}, {"LANGUAGE=fr:en", "fr:en\n"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_file("g.bnf", "S -> a\n");
        Terminal *terminal = TERMINAL(
            *state, .arguments = {"g.bnf", "--lang=pt"}, .home = test_folder(*state),
            .environment = {cases[i][0], "VISUAL=echo ${LANGUAGE-unset} >seen; echo 'S -> b' >"});
        terminal_expect(terminal, "ajuda");
        terminal_press(terminal, i == 0 ? "E Enter" : "E");
        terminal_expect(terminal, "S → b");
        assert_string_equal(file_text(*state, "seen"), cases[i][1]);
        terminal_close(terminal);
    }
}

static void exported_csv_begins_with_a_byte_order_mark(void **state) {
    Terminal *terminal = open_text(*state, "S -> a | ε\n", NULL);
    terminal_press(terminal, "3 x Enter 4 Enter");
    terminal_expect(terminal, "Wrote");
    assert_true(string_starts_with(file_text(*state, "g-table.csv"), "\xEF\xBB\xBF,a,$\n"));
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FOLDER_TEST(the_keypad_types_its_signs_and_digits),
        FOLDER_TEST(keys_and_pastes_are_taken_in_the_locales_encoding),
        FOLDER_TEST(characters_take_the_cells_that_curses_gives_them),
        FOLDER_TEST(the_outside_editor_gets_the_users_own_language),
        FOLDER_TEST(exported_csv_begins_with_a_byte_order_mark),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
