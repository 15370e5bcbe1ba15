/* The steps of building an automaton, replayed on a board, must give that automaton. */
#include "engine/methods/lr/construction.h"
#include "support/random.h"
#include "support/test.h"

enum { GRAMMAR_COUNT = 200 };

static void check_goto(const LrAutomaton *automaton, const LrBuildStep *step, size_t found) {
    const LrState *target = &automaton->states.items[step->target];
    assert_int_equal(step->before.items, step->items.count);
    assert_ptr_equal(target->symbol, step->symbol);
    assert_int_equal(makes_new_state(step), target->parent == step->state);
    assert_true(makes_new_state(step) ? step->target == found : step->target < found);
}

static void replay(Arena *arena, const LrAutomaton *automaton, LrPace pace) {
    const LrConstruction plan = plan_lr_construction(arena, automaton, pace);
    size_t *items = NEW_ARRAY(arena, size_t, automaton->states.count);
    size_t *gotos = NEW_ARRAY(arena, size_t, automaton->states.count);
    size_t found = 1;
    for (size_t i = 0; i < plan.count; i++) {
        const LrBuildStep step = lr_build_step(arena, &plan, i);
        assert_true(step.state < found);
        assert_int_equal(step.before.found, found);
        assert_int_equal(step.before.gotos, gotos[step.state]);
        if (step.kind == LR_BUILD_GOTO) {
            check_goto(automaton, &step, found);
            gotos[step.state]++;
        } else if (step.kind == LR_BUILD_CLOSURE) {
            items[step.state] += step.after.items - step.before.items;
        } else if (step.kind == LR_BUILD_LOOKAHEADS) {
            assert_ptr_equal(step.items.items[step.after.lookaheads - 1].rule->lhs, step.symbol);
        }
        found = step.after.found;
    }
    assert_int_equal(found, automaton->states.count);
    for (size_t state = 0; state < found; state++) {
        assert_int_equal(gotos[state], lr_transition_count(&automaton->states.items[state]));
        assert_int_equal(items[state] + lr_kernel_items(arena, automaton, state).count,
                         lr_state_items(arena, automaton, state).count);
    }
}

static void the_steps_add_each_item_arrow_and_state_once(void **state) {
    Random random = {15};
    for (size_t i = 0; i < GRAMMAR_COUNT; i++) {
        const Analysis *analysis = analyse(*state, random_grammar(*state, &random));
        Budget budget = budget_of(DEFAULT_WORK);
        const LrAutomaton *automaton =
            build_lr_automaton(*state, analysis, i % 2 == 0 ? LR_0 : LR_CANONICAL, &budget);
        for (LrPace pace = 0; pace < LR_PACE_COUNT; pace++) {
            replay(*state, automaton, pace);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(the_steps_add_each_item_arrow_and_state_once)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
