#include "report/parse/folding.h"

#include "engine/base/string_builder.h"
#include "support/parsing.h"
#include "support/test.h"

static const char LIST[] = "L -> S R\nR -> ; S R | ε\nS -> id = E | ( L )\nE -> T\nT -> id | num";

static IndexedTree tree_of(Arena *arena, const char *input) {
    const Parse *parse = parse_from(arena, LIST, input, (ParseRequest){0});
    return index_tree(arena, final_tree(arena, parse), parse->input);
}

static FoldRequest outline(size_t width, size_t height) {
    return (FoldRequest){.style = TREE_OUTLINE, .width = width, .height = height, .anchor = NONE};
}

static const char *picture(Arena *arena, const IndexedTree *tree, FoldRequest request) {
    const TreeDrawing drawing = fold_tree(arena, tree, request).drawing;
    return text_string(arena,
                       text_join(arena, tree_lines(arena, drawing, tree_extent(drawing)), "\n"));
}

static void a_folded_node_shows_what_it_covers(void **state) {
    const IndexedTree tree = tree_of(*state, "a = 1 ; b = 2 ; c = 3 ; d = 4");
    assert_string_equal(picture(*state, &tree, outline(40, 3)),
                        "L\n├─ S ▸ a = 1\n└─ R ▸ ; b = 2 ; c = 3 ; d = 4");
    assert_string_equal(picture(*state, &tree, outline(22, 3)),
                        "L\n├─ S ▸ a = 1\n└─ R ▸ ; b = 2 … = 4");
}

static void a_cover_goes_on_over_the_rows_that_are_spare(void **state) {
    const IndexedTree tree = tree_of(*state, "a = 1 ; b = 2 ; c = 3 ; d = 4");
    const FoldedTree folded =
        fold_tree(*state, &tree, (FoldRequest){.width = 25, .height = 9, .anchor = NONE});
    const TextList rows = ARRAY_LAST(&folded.shown).cover_rows;
    assert_true(rows.count > 1);
    assert_string_equal(text_string(*state, text_join(*state, rows, " ")),
                        "“; b = 2 ; c = 3 ; d = 4”");
}

static void a_compact_tree_has_no_empty_leaves_or_unit_chains(void **state) {
    const IndexedTree tree = tree_of(*state, "a = 1");
    FoldRequest request = outline(40, 20);
    request.is_compact = true;
    assert_string_equal(picture(*state, &tree, request), "L\n└─ S\n   ├─ a\n   ├─ =\n   └─ 1");
}

/* The nodes below the root, as a bottom-up parser has them before its last reduction. */
static IndexedTree without_root(Arena *arena, const IndexedTree *whole) {
    ParseTree nodes = {0};
    for (size_t i = 1; i < whole->nodes.count; i++) {
        ARRAY_PUSH(arena, &nodes, whole->nodes.items[i]);
        ARRAY_LAST(&nodes).depth--;
    }
    IndexedTree forest = index_tree(arena, nodes, whole->input);
    forest.current = ARRAY_LAST(&forest.roots);
    return forest;
}

static void a_fold_outlasts_the_joining_of_roots(void **state) {
    const IndexedTree whole = tree_of(*state, "a = 1");
    const IndexedTree forest = without_root(*state, &whole);
    FoldRequest request = outline(40, 20);
    choose_fold(*state, &request.choices, &forest, 0, true);
    assert_string_equal(picture(*state, &forest, request), "S ▸ a = 1\nR\n└─ ε");
    assert_string_equal(picture(*state, &whole, request), "L\n├─ S ▸ a = 1\n└─ R\n   └─ ε");
}

static void check_folding(const IndexedTree *tree, FoldRequest request) {
    Arena *arena = arena_create();
    const FoldedTree folded = fold_tree(arena, tree, request);
    const TreeArea extent = tree_extent(folded.drawing);
    assert_in_range(extent.width, 1, request.width);
    assert_in_range(extent.height + (folded.path_above.count > 0 ? 1 : 0), 1, request.height);
    if (tree->current != NONE) {
        const ShownNode shown = folded.shown.items[shown_place(&folded, tree, tree->current)];
        assert_int_equal(shown.node, tree->current);
        assert_int_equal(folded.path_above.count + shown.depth + 1,
                         shown_path(arena, tree, tree->current, request.is_compact).count);
    }
    arena_destroy(arena);
}

static void check_every_style(const IndexedTree *tree) {
    check_folding(tree, outline(60, 9));
    check_folding(tree, (FoldRequest){.width = 60, .height = 9, .anchor = NONE});
    check_folding(tree,
                  (FoldRequest){.is_compact = true, .width = 60, .height = 9, .anchor = NONE});
}

static void every_step_fits_and_keeps_the_path_to_the_current_node(void **state) {
    const Parse *parse = parse_from(*state, LIST, "a = 1 ; ( b = c ; ( d = 2 ) ; e = 3 ) ; f = g",
                                    (ParseRequest){0});
    IndexedTree tree = index_tree(*state, final_tree(*state, parse), parse->input);
    for (size_t step = 0; step < parse->recorded_count; step++) {
        tree.done = step_facts(parse, step).nodes_done;
        tree.current = tree.done < tree.nodes.count ? tree.done : NONE;
        check_every_style(&tree);
    }
}

static void a_very_deep_tree_and_a_very_wide_forest_fit(void **state) {
    StringBuilder input = {.arena = *state};
    string_append_repeated(&input, "a = 1 ; ", 25000);
    string_append(&input, "b = 2");
    IndexedTree tree = tree_of(*state, string_built(&input));
    check_every_style(&tree);
    tree.done = tree.current = ARRAY_LAST(&tree.leaves);
    check_every_style(&tree);

    ParseTree shifted = {0};
    for (size_t i = 0; i < tree.leaves.count; i++) {
        ARRAY_PUSH(*state, &shifted, tree.nodes.items[tree.leaves.items[i]]);
        ARRAY_LAST(&shifted).depth = 0;
    }
    IndexedTree forest = index_tree(*state, shifted, tree.input);
    forest.current = ARRAY_LAST(&forest.roots);
    check_every_style(&forest);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_folded_node_shows_what_it_covers),
        TEST(a_cover_goes_on_over_the_rows_that_are_spare),
        TEST(a_compact_tree_has_no_empty_leaves_or_unit_chains),
        TEST(a_fold_outlasts_the_joining_of_roots),
        TEST(every_step_fits_and_keeps_the_path_to_the_current_node),
        TEST(a_very_deep_tree_and_a_very_wide_forest_fit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
