/* Two sentences that need the two actions of a conflict.
 *
 *     find a shortest stack on which both actions can be right, or else one for each
 *     for each action: find the rules under way on that stack, and finish them
 *
 * A shift is right on every stack that ends in its state. A reduction is right where the terminal
 * can follow its rule. */
#include "engine/methods/lr/conflicts/witness.h"

static LrItemId item_needing_terminal(Arena *arena, const LrPaths *paths, LrChoice choice,
                                      size_t side) {
    const LrAction action = choice.actions[side];
    return action.kind == LR_SHIFT
               ? ANY_ITEM
               : items_of_lr_action(arena, paths->table->automaton, choice.place, action).items[0];
}

bool do_actions_meet(const LrPaths *paths, LrChoice choice, Budget *budget) {
    Arena *scratch = arena_create();
    const LrItemId items[] = {item_needing_terminal(scratch, paths, choice, 0),
                              item_needing_terminal(scratch, paths, choice, 1)};
    const IndexList stack =
        find_lr_stack(scratch, paths, paths->items->analysis, choice.place, items, budget);
    arena_destroy(scratch);
    return stack.count > 0 || budget_is_over(budget);
}

typedef struct {
    LrPlace place;
    LrAction action;
    /* Otherwise any token may come next. */
    bool needs_terminal;
} ActionInPlace;

static const LrExample *example_on(Arena *arena, const LrPaths *paths, IndexList stack,
                                   ActionInPlace taken, Budget *budget) {
    const LrItemIdList items =
        items_of_lr_action(arena, paths->table->automaton, taken.place, taken.action);
    const Symbol *follower = taken.needs_terminal ? taken.place.terminal : NULL;
    const LrSpine *spine = find_lr_spine(arena, paths, stack, items,
                                         taken.action.kind == LR_SHIFT ? NULL : follower, budget);
    if (spine == NULL) {
        return NULL;
    }
    SentenceBuilder builder = {.arena = arena, .contexts = paths->contexts, .budget = budget};
    LrExample *example = begin_lr_example(&builder, paths, *spine);
    builder.awaited = follower;
    build_symbols(&builder, symbols_after_dot(paths->items, spine->item));
    build_up_from(&builder, spine->uses);
    return finish_lr_example(example, &builder, paths, taken.place);
}

static IndexList stack_for(Arena *arena, const LrPaths *paths, LrPlace place, LrItemId first,
                           LrItemId second, Budget *budget) {
    const LrItemId items[] = {first, second};
    return find_lr_stack(arena, paths, paths->contexts->useful, place, items, budget);
}

LrWitness find_lr_witness(Arena *arena, const LrPaths *paths, LrChoice choice, Budget *budget) {
    const LrPlace place = choice.place;
    const LrItemId items[] = {item_needing_terminal(arena, paths, choice, 0),
                              item_needing_terminal(arena, paths, choice, 1)};
    const IndexList shared = stack_for(arena, paths, place, items[0], items[1], budget);
    IndexList stacks[] = {shared, shared};
    LrWitness witness = {0};
    for (size_t side = 0; side < 2; side++) {
        if (shared.count == 0) {
            stacks[side] = stack_for(arena, paths, place, items[side], ANY_ITEM, budget);
        }
        witness.is_never_right[side] = stacks[side].count == 0 && !budget_is_over(budget);
        witness.examples[side] = example_on(
            arena, paths, stacks[side], (ActionInPlace){place, choice.actions[side], true}, budget);
    }
    for (size_t side = 0; side < 2; side++) {
        if (witness.is_never_right[side]) {
            const IndexList stack =
                stacks[1 - side].count > 0
                    ? stacks[1 - side]
                    : stack_for(arena, paths, place, ANY_ITEM, ANY_ITEM, budget);
            witness.elsewhere[side] = example_on(
                arena, paths, stack, (ActionInPlace){place, choice.actions[side], false}, budget);
        }
    }
    const LrExample *const *examples = witness.examples;
    witness.shares_stack = shared.count > 0 && examples[0] != NULL && examples[1] != NULL;
    witness.is_ambiguous =
        witness.shares_stack && symbols_equal(examples[0]->sentence, examples[1]->sentence);
    return witness;
}
