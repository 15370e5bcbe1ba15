/* The shortest way to each state, by Dijkstra's search where a transition costs the shortest yield
 * of its symbol; and the steps of a walk backwards. */
#include "engine/methods/lr/conflicts/paths.h"

#include "engine/base/heap.h"

bool is_item_ignored(const Analysis *analysis, const LrItems *items, LrItemId item) {
    if (items->rules[item] == items->start_rule) {
        return analysis->ignored != NULL && !analysis->productive[analysis->grammar->start->index];
    }
    return is_ignored(analysis, items->rules[item]);
}

/* No sentence leads to a state whose kernel has only useless rules. */
static uint64_t cost_of_entering(const LrPaths *paths, const LrState *state) {
    for (size_t i = 0; i < state->kernel.count; i++) {
        if (!is_item_ignored(paths->contexts->useful, paths->items, state->kernel.items[i])) {
            return fewest_tokens(paths->contexts, state->symbol);
        }
    }
    return MAX_WITNESS_STEPS;
}

static void find_distances(Arena *arena, LrPaths *paths) {
    const LrState *states = paths->table->automaton->states.items;
    const size_t count = paths->table->automaton->states.count;
    uint64_t *distance = NEW_ARRAY(arena, uint64_t, count);
    size_t *nearest = NEW_ARRAY(arena, size_t, count);
    for (size_t i = 0; i < count; i++) {
        nearest[i] = NONE;
    }
    Heap waiting = {0};
    heap_push(arena, &waiting, 0, 0);
    while (waiting.count > 0) {
        const size_t from = heap_pop(&waiting).index;
        for (size_t i = 0; i < lr_transition_count(&states[from]); i++) {
            /* All ways into a state cost the same, so the first to be found is the shortest. */
            const size_t target = lr_transition_at(&states[from], i).target;
            if (nearest[target] == NONE) {
                nearest[target] = from;
                distance[target] = distance[from] + cost_of_entering(paths, &states[target]);
                heap_push(arena, &waiting, distance[target], target);
            }
        }
    }
    paths->distance = distance;
    paths->nearest = nearest;
}

const LrPaths *find_lr_paths(Arena *arena, const LrTable *table) {
    LrPaths *paths = NEW(arena, LrPaths);
    paths->table = table;
    paths->items = &table->automaton->items;
    paths->contexts = find_shortest_contexts(arena, paths->items->analysis);
    paths->predecessors = lr_predecessors(arena, table->automaton);
    find_distances(arena, paths);
    return paths;
}

LrItemIdList items_of_lr_action(Arena *arena, const LrAutomaton *automaton, LrPlace place,
                                LrAction action) {
    LrItemIdList found = {0};
    if (action.kind == LR_SHIFT) {
        const LrKernel moved =
            automaton->states.items[lr_goto(automaton, place.state, place.terminal)].kernel;
        for (size_t i = 0; i < moved.count; i++) {
            ARRAY_PUSH(arena, &found, moved.items[i] - 1);
        }
    } else {
        const LrItems *items = &automaton->items;
        const Production *rule = action.kind == LR_ACCEPT ? items->start_rule : action.rule;
        ARRAY_PUSH(arena, &found,
                   items->first_item[production_number(rule)] + (LrItemId)rule->rhs.count);
    }
    return found;
}

LrKernel lr_callers(const LrAutomaton *automaton, size_t state, LrItemId item) {
    if (item == 0) {
        return (LrKernel){0};
    }
    const size_t target = lr_goto(automaton, state, automaton->items.rules[item]->lhs);
    return automaton->states.items[target].kernel;
}

SymbolList symbols_after_dot(const LrItems *items, LrItemId item) {
    return symbols_from(items->rules[item]->rhs, lr_dot(items, item));
}

LrItemId representative_item(const LrItems *items, LrItemId item) {
    if (item == 0 || item == ANY_ITEM || lr_dot(items, item) > 0) {
        return item;
    }
    return items->first_item[production_number(items->rules[item]->lhs->rules.items[0])];
}
