/* The four panes, as the real program draws them. */
#include "support/terminal.h"
#include "support/test.h"

#include <string.h>

enum { GOLD = 220, PALE_YELLOW = 229, RED = 160, GREEN = 29, VIOLET = 99 };

static Terminal *open_example(Arena *arena, const char *name) {
    Terminal *terminal = TERMINAL(arena, .arguments = {"--example", name});
    terminal_expect(terminal, "4 Trace");
    return terminal;
}

/* The cell at which `text` next appears, from where `anchor` does. */
static ScreenCell cell_after(const Terminal *terminal, const char *anchor, const char *text) {
    return terminal_cell(terminal,
                         terminal_find_from(terminal, text, terminal_find(terminal, anchor)));
}

static void the_expression_grammar_fits_whole(void **state) {
    Terminal *terminal = open_example(*state, "expression");
    terminal_press(terminal, "n n n n n n n n n n n Tab Shift-Tab");
    terminal_settle(terminal);
    // clang-format off
    assert_string_equal(terminal_screen(terminal),
        "┌ 1 Grammar ─ expression ───────────┬ 2 Sets ──────────────────────── ✓ LL(1) ─┐\n"
        "│ 1    E  → T E'                    │     FIRST             FOLLOW             │\n"
        "│ 2,3  E' → + T E' | ε              │ E   ( id              ) $                │\n"
        "│ 4    T  → F T'                    │ E'  + ε               ) $                │\n"
        "│▸5,6  T' → * F T' | ε              │ T   ( id              + ) $              │\n"
        "│ 7,8  F  → ( E ) | id              │▸T'  * ε               + ) $              │\n"
        "│                                   │ F   ( id              + * ) $            │\n"
        "├ 3 Table ──────────────────────────┴──────────────────────────────┬ Stack ────┤\n"
        "│     +         *         (         )         id        $          │           │\n"
        "│ E   ·         ·         T E'      ·         T E'      ·          │           │\n"
        "│ E'  + T E'    ·         ·         ε         ·         ε          │           │\n"
        "│ T   ·         ·         F T'      ·         F T'      ·          │ popped    │\n"
        "│▸T'  ε         * F T'    ·         ε         ·         ε          │−  T'      │\n"
        "│ F   ·         ·         ( E )     ·         id        ·          │ │      │  │\n"
        "├ 4 Trace ─ step 11 of 17 ─── v: Tree  Outline  Compact  Leftmost ─┤+│ *    │◂ │\n"
        "│ id + id * id $                                                   ▲+│ F    │  │\n"
        "│  #  Stack                   Input  Action                        │+│ T'   │  │\n"
        "│  9  F T' E' $           id * id $  F → id                        │ │ E'   │  │\n"
        "│ 10  id T' E' $          id * id $  match id                      │ │ $    │  │\n"
        "│▸11  T' E' $                * id $  T' → * F T'                   │ └──────┘  │\n"
        "└──────────────────────────────────────────────────────────────────┴───────────┘\n"
        " With * next, the parser popped T' and pushed * F T'.\n"
        " M[T', *] holds rule 5 because * ∈ FIRST(* F T').\n"
        " Space play  n/p step  End finish  i input  Tab pane  : actions  ? help  q quit\n");
    // clang-format on
    assert_int_equal(cell_after(terminal, "│▸T'  ε", "* F T'").background, GOLD);
    assert_int_equal(cell_after(terminal, "▸5,6", "* F T'").background, PALE_YELLOW);
    assert_int_equal(cell_after(terminal, "▸T'  *", "*").background, PALE_YELLOW);
    terminal_press(terminal, "q");
    terminal_expect_exit(terminal, 0);
    terminal_close(terminal);
}

static void cells_are_coloured_by_where_they_come_from(void **state) {
    Terminal *terminal = open_example(*state, "expression");
    const ScreenCell from_first = cell_after(terminal, "│ E'  + T E'", "+");
    const ScreenCell from_follow = cell_after(terminal, "│ E'  + T E'", "ε");
    assert_int_equal(from_first.foreground, GREEN);
    assert_int_equal(from_follow.foreground, VIOLET);
    assert_true(from_follow.underline && !from_first.underline);
    terminal_close(terminal);
}

static void a_click_selects_the_cell_under_the_pointer(void **state) {
    Terminal *terminal = open_example(*state, "expression");
    const ScreenPlace place =
        terminal_find_from(terminal, "( E )", terminal_find(terminal, "3 Table"));
    terminal_click(terminal, place);
    terminal_expect(terminal, "M[F, (] holds F → ( E )");
    assert_int_equal(terminal_cell(terminal, place).background, GOLD);
    terminal_wheel(terminal, place, -2);
    terminal_expect(terminal, "M[T, (] holds T → F T'");
    terminal_click(terminal, terminal_find(terminal, "? help"));
    terminal_expect(terminal, "a nonterminal");
    terminal_close(terminal);
}

static void a_click_goes_to_the_view_that_is_shown(void **state) {
    Terminal *terminal = open_example(*state, "expression");
    /* The passes give way to the sets while their pane lacks the focus. */
    terminal_press(terminal, "2");
    terminal_press(terminal, "V");
    terminal_expect(terminal, "2 Passes");
    terminal_press(terminal, "4");
    terminal_expect(terminal, "2 Sets");
    terminal_click(terminal, terminal_find(terminal, "( id"));
    terminal_expect(terminal, "FIRST(E)");
    assert_true(terminal_shows(terminal, "2 Sets"));
    terminal_close(terminal);
}

static void the_next_conflict_is_named_with_its_sets(void **state) {
    Terminal *terminal = open_example(*state, "dangling-else");
    assert_true(terminal_shows(terminal, "✗ ambiguous"));
    assert_int_equal(cell_after(terminal, "3 Table", "! 4,5").background, RED);
    terminal_press(terminal, "c");
    terminal_expect(terminal, "else ∈ FIRST(else declaração) and else ∈ FOLLOW(else-parte)");
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, "The conflict in M[else-parte, else]");
    terminal_press(terminal, "w");
    terminal_expect(terminal, "Which rule for M[else-parte, else]?");
    assert_true(terminal_shows(terminal, "if ( 0 ) if ( 0 ) outra else outra $"));
    terminal_close(terminal);
}

static void a_conflict_stands_out_without_colour(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "dangling-else"},
                                  .environment = {"NO_COLOR=1"});
    terminal_expect(terminal, "! 4,5");
    const ScreenCell conflict = cell_after(terminal, "3 Table", "! 4,5");
    assert_true(conflict.reverse);
    assert_int_equal(conflict.background, COLOUR_DEFAULT);
    assert_null(strstr(terminal_bytes(terminal), "38;5"));
    terminal_close(terminal);
}

static void eight_colours_and_ascii_are_enough(void **state) {
    Terminal *terminal = TERMINAL(*state, .arguments = {"--example", "dangling-else"},
                                  .term = "xterm", .locale = "C");
    terminal_press(terminal, "c");
    terminal_expect(terminal, "else in FIRST(else declaracao)");
    for (const char *byte = terminal_bytes(terminal); *byte != '\0'; byte++) {
        assert_true((unsigned char)*byte < 0x80);
    }
    assert_int_equal(cell_after(terminal, "2 Sets", "x ambiguous").background, 1);
    terminal_close(terminal);
}

static void a_large_table_scrolls_under_its_headers(void **state) {
    Terminal *terminal = open_example(*state, "pl0");
    terminal_press(terminal, "3 z End");
    terminal_expect(terminal, "M[factor, $]");
    assert_non_null(strstr(terminal_row(terminal, 1), "$"));
    assert_true(terminal_shows(terminal, "│ program") && terminal_shows(terminal, "◀"));
    assert_false(terminal_shows(terminal, "1 Grammar"));
    terminal_press(terminal, "z / T E R M ' Enter");
    terminal_expect(terminal, "M[term', ");
    terminal_close(terminal);
}

static void the_layout_follows_a_resize(void **state) {
    Terminal *terminal = open_example(*state, "expression");
    terminal_resize(terminal, 140, 40);
    terminal_expect(terminal, "┬ Tree ");
    terminal_resize(terminal, 50, 14);
    terminal_expect(terminal, "4 Trace");
    assert_true(terminal_shows(terminal, "✓ LL(1)") && !terminal_shows(terminal, "1 Grammar"));
    terminal_resize(terminal, 1, 1);
    terminal_settle(terminal);
    terminal_resize(terminal, 80, 24);
    terminal_expect(terminal, "1 Grammar");
    terminal_close(terminal);
}

static void a_chain_of_reasons_can_be_followed(void **state) {
    Terminal *terminal = open_example(*state, "expression");
    terminal_press(terminal, "2 Down Down Down Right Right Right Enter");
    terminal_expect(terminal, "Why is ) in FOLLOW(T')?");
    assert_int_equal(cell_after(terminal, "7,8", "( E )").background, PALE_YELLOW);
    terminal_press(terminal, "Enter");
    terminal_expect(terminal, "Why is ) in FOLLOW(T)?");
    terminal_press(terminal, "Escape");
    terminal_expect(terminal, "Why is ) in FOLLOW(T')?");
    terminal_close(terminal);
}

static void passes_play_like_the_trace(void **state) {
    Terminal *terminal = open_example(*state, "expression-left-recursive");
    terminal_press(terminal, "2 v v n");
    terminal_expect(terminal, "FIRST(soma) = { + }");
    assert_false(terminal_shows(terminal, "FIRST(mult)"));
    terminal_press(terminal, "End");
    terminal_expect(terminal, "FOLLOW is complete after 2 passes");
    terminal_close(terminal);
}

static void the_gallery_opens_an_example(void **state) {
    Terminal *terminal = TERMINAL(*state, .columns = 80);
    terminal_expect(terminal, "Sample input: id + id * id");
    terminal_press(terminal, "Down Enter");
    terminal_expect(terminal, "1 Grammar ─ simple");
    terminal_close(terminal);
}

static void control_characters_are_spelt_out(void **state) {
    Terminal *terminal =
        TERMINAL(*state, .arguments = {"-", "a \033]0;x\a"}, .piped_input = "S -> a S | b\n");
    terminal_press(terminal, "End");
    terminal_expect(terminal, "\\x1B");
    assert_null(strstr(terminal_bytes(terminal), "\033]0;x"));
    terminal_close(terminal);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_expression_grammar_fits_whole),
        TEST(cells_are_coloured_by_where_they_come_from),
        TEST(a_click_selects_the_cell_under_the_pointer),
        TEST(a_click_goes_to_the_view_that_is_shown),
        TEST(the_next_conflict_is_named_with_its_sets),
        TEST(a_conflict_stands_out_without_colour),
        TEST(eight_colours_and_ascii_are_enough),
        TEST(a_large_table_scrolls_under_its_headers),
        TEST(the_layout_follows_a_resize),
        TEST(a_chain_of_reasons_can_be_followed),
        TEST(passes_play_like_the_trace),
        TEST(the_gallery_opens_an_example),
        TEST(control_characters_are_spelt_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
