#include "report/parse/trees.h"
#include "report/tree/drawing.h"
#include "support/parsing.h"
#include "support/test.h"

static void what_two_trees_share_is_folded_into_its_tokens(void **state) {
    static const char *const PICTURES[] = {
        "S\n├─ if ( 0 )\n├─ S\n│  └─ if ( 1 ) x else x\n└─ R\n   └─ ε",
        "S\n├─ if ( 0 )\n├─ S\n│  ├─ if ( 1 ) x\n│  └─ R\n│     └─ ε\n└─ else x",
    };
    Arena *arena = *state;
    const Parse *parse =
        parse_from(arena, "S -> if ( E ) S R | x\nR -> else S | ε\nE -> 0 | 1",
                   "if(0) if(1) x else x", (ParseRequest){.method = &EARLEY_METHOD});
    Budget budget = budget_of(DEFAULT_WORK);
    const ParseTree trees[] = {chart_tree(arena, earley_chart(parse), 0, &budget),
                               chart_tree(arena, earley_chart(parse), 1, &budget)};
    LabelledTree labelled[2];
    label_differences(arena, trees, parse->input, labelled);
    for (size_t i = 0; i < 2; i++) {
        const TreeDrawing drawing = {lay_out_tree(arena, labelled[i], (Spelling){0}), TREE_OUTLINE,
                                     NONE};
        const TextList lines = tree_lines(arena, drawing, tree_extent(drawing));
        assert_string_equal(text_string(arena, text_join(arena, lines, "\n")), PICTURES[i]);
    }
    assert_int_equal(ARRAY_LAST(&labelled[0].items[3].label).mark, MARK_CURRENT);
    assert_int_equal(labelled[1].items[4].label.items[0].mark, MARK_CURRENT);
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(what_two_trees_share_is_folded_into_its_tokens)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
