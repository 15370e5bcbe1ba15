/* The route that is recommended for a conflict. */
#include "support/test.h"

#include "engine/rewrite/automatic.h"
#include "engine/rewrite/remedy.h"
#include "support/grammars.h"
#include "support/random.h"

enum { WORK = 200000 };

static const Rewriting *route_for(Arena *arena, const Ll1Table *table, Cell conflict) {
    Budget budget = budget_of((uint64_t)2 * WORK);
    return recommended_route(arena, table, &conflict, &budget);
}

static void no_route_helps_the_dangling_else(void **state) {
    static const char *const GRAMMARS[] = {"S -> if S | if S else S | go",
                                           "S -> if S P | go\nP -> else S | ε"};
    for (size_t i = 0; i < COUNT_OF(GRAMMARS); i++) {
        const Ll1Table *table = table_from(*state, GRAMMARS[i]);
        Cell conflict = {0};
        assert_true(next_conflict(table, &conflict));
        assert_false(rewriting_helps(route_for(*state, table, conflict)));
    }
}

static void a_route_is_unbroken_and_no_worse_than_the_automatic_rewrite(void **state) {
    (void)state;
    Random random = {12};
    for (size_t round = 0; round < 60; round++) {
        Arena *arena = arena_create();
        const Ll1Table *table =
            build_ll1_table(arena, analyse(arena, random_grammar(arena, &random)));
        Budget budget = budget_of(WORK);
        const size_t conflicts = make_ll1(arena, table, &budget)->result->conflict_count;
        for (Cell conflict = {0}; next_conflict(table, &conflict);) {
            const Rewriting *route = route_for(arena, table, conflict);
            const Ll1Table *reached = table;
            for (size_t i = 0; i < route->steps.count; i++) {
                assert_ptr_equal(route->steps.items[i]->before, reached);
                reached = route->steps.items[i]->after;
            }
            assert_ptr_equal(route->result, reached);
            assert_true(reached->conflict_count <= conflicts);
        }
        arena_destroy(arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(no_route_helps_the_dangling_else),
        TEST(a_route_is_unbroken_and_no_worse_than_the_automatic_rewrite),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
