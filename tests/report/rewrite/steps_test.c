#include "report/rewrite/steps.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "report/format/layout.h"
#include "support/grammars.h"
#include "support/random.h"
#include "support/test.h"

static LaidLines preview(Arena *arena, const Ll1Table *table, RewriteStep step) {
    Budget budget = budget_of(20000);
    Document document = {.arena = arena};
    add_rewrite_preview(&document, apply_rewrite(arena, table, step, &budget));
    return lay_out(arena, &document, 76, (Spelling){0});
}

static const char *marked(Arena *arena, LaidLines layout, Mark mark) {
    StringBuilder string = {.arena = arena};
    for (size_t i = 0; i < layout.count; i++) {
        const Text line = layout.items[i].text;
        for (size_t j = 0; j < line.count; j++) {
            string_append(&string, line.items[j].mark == mark ? line.items[j].string : "");
        }
    }
    return string_built(&string);
}

static void a_preview_marks_only_what_went_and_came(void **state) {
    const Ll1Table *table = table_from(*state, "S -> a b | a c | d T\nT -> t");
    const LaidLines layout = preview(*state, table, (RewriteStep){.kind = REWRITE_FACTOR});
    assert_string_equal(marked(*state, layout, MARK_REMOVED), "-a ba c");
    assert_string_equal(marked(*state, layout, MARK_ADDED), "+a S'+S'bc");
    assert_string_equal(text_string(*state, layout.items[2].text),
                        "• For S', α = a and β | γ = b | c");
    assert_string_equal(text_string(*state, ARRAY_LAST(&layout).text),
                        "Conflicts: 1 → 0 · ✓ LL(1)");
}

static void every_step_is_worded_in_full_and_fits(void **state) {
    Random random = {9};
    for (size_t round = 0; round < 40; round++) {
        const Ll1Table *table =
            build_ll1_table(*state, analyse(*state, random_grammar(*state, &random)));
        for (RewriteKind kind = 0; kind < REWRITE_KIND_COUNT; kind++) {
            const RewriteStep step = {kind,
                                      .nonterminal = round % 2 == 0 ? NULL : table->grammar->start};
            const LaidLines layout = preview(*state, table, step);
            assert_true(layout.count > 0);
            assert_null(strchr(text_string(*state, rewrite_title(*state, step)), '{'));
            for (size_t i = 0; i < layout.count; i++) {
                assert_null(strchr(text_string(*state, layout.items[i].text), '{'));
                assert_in_range(text_width(layout.items[i].text), 0, 76);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_preview_marks_only_what_went_and_came),
        TEST(every_step_is_worded_in_full_and_fits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
