/* From a spine to a sentence, and to the choices that its parse takes. A shift-reduce parser visits
 * a tree in postorder: it shifts each leaf, and reduces each rule after its children. */
#include "engine/methods/lr/conflicts/example.h"

#include "engine/analyse/path_search.h"

LrExample *begin_lr_example(SentenceBuilder *builder, const LrPaths *paths, LrSpine spine) {
    Arena *arena = builder->arena;
    const Occurrence dot = {paths->items->rules[spine.item], lr_dot(paths->items, spine.item)};
    LrExample *example = NEW(arena, LrExample);
    example->item = (LrItem){.rule = dot.production, .dot = dot.position};
    for (size_t i = 0; i < spine.uses.count; i++) {
        symbols_append(arena, &example->stack, symbols_before(spine.uses.items[i]));
    }
    symbols_append(arena, &example->stack, symbols_before(dot));
    build_down_to(builder, spine.uses);
    /* S' → S is not in the derivation, and derives what the first rule does. */
    example->rule_place = builder->derivation.count;
    example->rule_begin = builder->sentence.count;
    if (dot.production != paths->items->start_rule) {
        build_with_rule(builder, dot.production);
    }
    build_symbols(builder, symbols_before(dot));
    symbols_append(arena, &example->prefix, builder->sentence);
    return example;
}

typedef struct {
    Arena *arena;
    Arena *scratch;
    const LrTable *table;
    LrPlace place;
    LrExample *example;
    IndexList states;
    size_t position;
    LrCell cell;
} Replay;

/* The rule is NULL for a shift and for accepting. */
static void take_action(Replay *replay, const Production *rule) {
    LrExample *example = replay->example;
    if (!example->is_accepted) {
        return;
    }
    const LrPlace place = {ARRAY_LAST(&replay->states),
                           replay->position < example->sentence.count
                               ? example->sentence.items[replay->position]
                               : replay->table->automaton->items.analysis->grammar->end};
    if (!example->reaches_cell && replay->position == example->prefix.count &&
        replay->states.count == example->stack.count + 1 && place.state == replay->place.state &&
        place.terminal == replay->place.terminal) {
        example->reaches_cell = true;
        example->choices_before = example->choices.count;
    }
    find_lr_cell(replay->scratch, replay->table, place, &replay->cell);
    const LrActionList actions = replay->cell.actions;
    for (size_t i = 0; i < actions.count; i++) {
        if (actions.items[i].rule == rule) {
            if (actions.count > 1) {
                ARRAY_PUSH(replay->arena, &example->choices, rule);
            }
            return;
        }
    }
    example->is_accepted = false;
}

static void push_symbol(Replay *replay, const Symbol *symbol) {
    const size_t target = lr_goto(replay->table->automaton, ARRAY_LAST(&replay->states), symbol);
    ARRAY_PUSH(replay->scratch, &replay->states, target);
}

static void replay_tree(Replay *replay) {
    LrExample *example = replay->example;
    size_t next_rule = 0;
    OccurrenceList open = {0};
    IndexList places = {0}; /* of the open rules, in the derivation */
    ARRAY_PUSH(replay->scratch, &replay->states, 0);
    ARRAY_PUSH(replay->scratch, &places, next_rule);
    ARRAY_PUSH(replay->scratch, &open, (Occurrence){example->derivation.items[next_rule++], 0});
    while (open.count > 0) {
        const Occurrence dot = ARRAY_LAST(&open);
        ARRAY_LAST(&open).position++;
        if (dot.position == dot.production->rhs.count) {
            take_action(replay, dot.production);
            replay->states.count -= dot.position;
            push_symbol(replay, dot.production->lhs);
            open.count--;
            if (ARRAY_POP(&places) == example->rule_place) {
                example->rule_end = replay->position;
            }
        } else if (occurring_symbol(dot)->is_terminal) {
            take_action(replay, NULL);
            push_symbol(replay, occurring_symbol(dot));
            replay->position++;
        } else {
            ARRAY_PUSH(replay->scratch, &places, next_rule);
            ARRAY_PUSH(replay->scratch, &open,
                       (Occurrence){example->derivation.items[next_rule++], 0});
        }
    }
    take_action(replay, NULL);
}

const LrExample *finish_lr_example(LrExample *example, const SentenceBuilder *builder,
                                   const LrPaths *paths, LrPlace place) {
    if (building_failed(builder)) {
        return NULL;
    }
    example->sentence = builder->sentence;
    example->derivation = builder->derivation;
    Replay replay = {builder->arena, arena_create(), paths->table, place, .example = example};
    example->is_accepted = true;
    replay_tree(&replay);
    arena_destroy(replay.scratch);
    return example;
}
