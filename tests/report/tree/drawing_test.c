#include "report/tree/drawing.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "support/random.h"
#include "support/test.h"

static const TreeArea WHOLE = {0, 0, NONE, NONE};

/* S(A(a:1) + B(b c)) */
static LabelledTree small_tree(Arena *arena) {
    static const struct {
        const char *label;
        size_t depth;
    } NODES[] = {{"S", 0}, {"A", 1}, {"a", 2}, {"+", 1}, {"B", 1}, {"b", 2}, {"c", 2}};
    LabelledTree tree = {0};
    for (size_t i = 0; i < COUNT_OF(NODES); i++) {
        ARRAY_PUSH(arena, &tree,
                   (TreeLabel){text_of(arena, ROLE_PLAIN, NODES[i].label), NODES[i].depth});
    }
    text_add(arena, &tree.items[2].label, ROLE_CODE, ":1");
    return tree;
}

static void small_trees_are_drawn_whole_and_growing(void **state) {
    static const struct {
        size_t done;
        TreeStyle style;
        bool ascii;
        const char *picture;
    } CASES[] = {
        {NONE, TREE_TOP_DOWN, false,
         "     S\n"
         " ┌───┼───┐\n"
         " A   +   B\n"
         " │      ┌┴─┐\n"
         "a:1     b  c"},
        {2, TREE_TOP_DOWN, true,
         "     S\n"
         " +---+---+\n"
         " A   +   B\n"
         " |\n"
         " a"},
        {NONE, TREE_OUTLINE, false, "S\n├─ A\n│  └─ a:1\n├─ +\n└─ B\n   ├─ b\n   └─ c"},
        {1, TREE_OUTLINE, false, "S\n├─ A\n├─ +\n└─ B"},
    };
    Arena *arena = *state;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const TreeLayout *layout =
            lay_out_tree(arena, small_tree(arena), (Spelling){.ascii = CASES[i].ascii});
        const TextList lines =
            tree_lines(arena, (TreeDrawing){layout, CASES[i].style, CASES[i].done}, WHOLE);
        assert_string_equal(text_string(arena, text_join(arena, lines, "\n")), CASES[i].picture);
    }
}

static LabelledTree random_tree(Arena *arena, Random *random) {
    LabelledTree tree = {0};
    for (size_t depth = 0, count = 1 + random_below(random, 40); tree.count < count;) {
        const char *label =
            string_format(arena, "<%zu%.*s>", tree.count, (int)random_below(random, 6), "xxxxx");
        ARRAY_PUSH(arena, &tree, (TreeLabel){text_of(arena, ROLE_PLAIN, label), depth});
        depth = depth + 1 - smaller(random_below(random, 2) * random_below(random, 4), depth + 1);
    }
    return tree;
}

static const char *columns_of(Arena *arena, Text line, TreeArea area) {
    char *string = string_copy(arena, text_string(arena, text_columns(arena, line, area.column,
                                                                      area.column + area.width)));
    for (size_t length = strlen(string); length > 0 && string[length - 1] == ' ';) {
        string[--length] = '\0';
    }
    return string;
}

static void check_window(Arena *arena, TreeDrawing drawing, Random *random) {
    const TextList whole = tree_lines(arena, drawing, WHOLE);
    const TreeArea extent = tree_extent(drawing);
    assert_int_equal(whole.count, extent.height);
    const TreeArea window = {random_below(random, extent.height),
                             random_below(random, extent.width), 6, 1 + random_below(random, 20)};
    const TextList part = tree_lines(arena, drawing, window);
    assert_int_equal(part.count, smaller(window.height, extent.height - window.row));
    for (size_t i = 0; i < part.count; i++) {
        assert_string_equal(text_string(arena, part.items[i]),
                            columns_of(arena, whole.items[window.row + i], window));
    }
}

static void labels_never_overlap_and_a_window_is_a_cut_of_the_whole(void **state) {
    Arena *arena = *state;
    Random random = {11};
    for (size_t round = 0; round < 300; round++) {
        const LabelledTree tree = random_tree(arena, &random);
        TreeDrawing drawing = {
            (round % 4 == 0 ? lay_out_tree_tightly : lay_out_tree)(arena, tree, (Spelling){0}),
            round % 2 == 0 ? TREE_TOP_DOWN : TREE_OUTLINE, NONE};
        const TextList lines = tree_lines(arena, drawing, WHOLE);
        for (size_t node = 0; node < tree.count; node++) {
            TreeArea area = tree_node_area(drawing, node);
            area.width++;
            assert_string_equal(columns_of(arena, lines.items[area.row], area),
                                text_string(arena, tree.items[node].label));
        }
        check_window(arena, drawing, &random);
        drawing.done = random_below(&random, tree.count + 1);
        check_window(arena, drawing, &random);
    }
}

static void a_very_deep_tree_is_drawn_at_its_foot(void **state) {
    enum { DEPTH = 100000 };
    Arena *arena = *state;
    const Text label = text_of(arena, ROLE_PLAIN, "A");
    LabelledTree tree = {0};
    for (size_t depth = 0; depth < DEPTH; depth++) {
        ARRAY_PUSH(arena, &tree, (TreeLabel){label, depth});
    }
    const TreeDrawing drawing = {lay_out_tree(arena, tree, (Spelling){0}), TREE_OUTLINE, NONE};
    const TextList lines =
        tree_lines(arena, drawing, (TreeArea){DEPTH - 2, (size_t)(DEPTH - 3) * 3, 9, 9});
    assert_string_equal(text_string(arena, text_join(arena, lines, "\n")), "└─ A\n   └─ A");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(small_trees_are_drawn_whole_and_growing),
        TEST(labels_never_overlap_and_a_window_is_a_cut_of_the_whole),
        TEST(a_very_deep_tree_is_drawn_at_its_foot),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
