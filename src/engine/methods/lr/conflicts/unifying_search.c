/* A sentence with two trees: what Isradisaikul and Myers call a unifying counterexample.
 *
 * Two parsers stand at the conflict with one stack, and each takes one of the actions. Each has an
 * item, and the symbols that it still has to read. An A* search makes them read the same tokens,
 * and uncovers the stack only as far as that takes:
 *
 *     take the pair that promises the shortest sentence:
 *         both have symbols to read    share a symbol that both have next, or expand one
 *         neither has, in one rule     one nonterminal has derived one string in two ways
 *         one has none                 it needs the item that called for its rule:
 *             a dot is at the front    that parser goes to each caller, and has its rest to read
 *             otherwise                both dots move back, into each state that leads here
 *
 * Those authors run both parsers forwards through the automaton. Expanding top-down needs no
 * states to the right of the conflict, and FIRST sets drop a pair as soon as it must fail. */
#include "engine/methods/lr/conflicts/witness.h"

#include "engine/base/heap.h"

enum {
    WORK_PER_PAIR = 12,
    /* A token of the sentence costs as much as this many moves, or symbols to read. */
    TOKEN_COST = 8,
    /* Expanding what could be shared seldom helps. */
    DETOUR_COST = 2 * TOKEN_COST,
    /* However large the budget, so that the search does not fill the memory. */
    MOST_WORK = 20000000,
};

typedef enum { BY_BEGINNING, BY_EXPANDING, BY_SHARING, BY_CLIMBING, BY_RETREATING } PairMove;

typedef struct {
    /* How it was reached. */
    PairMove move;
    size_t previous;
    size_t side;            /* BY_EXPANDING, BY_CLIMBING */
    const Production *rule; /* BY_EXPANDING */
    const Symbol *shared;   /* BY_SHARING */

    size_t state;
    LrItemId items[2];
    SymbolList unread[2];
    bool awaits_terminal;
    uint64_t cost; /* of what is behind it */
} ParserPair;

typedef struct {
    Arena *scratch;
    const LrPaths *paths;
    const Analysis *useful;
    LrPlace place;
    Budget *budget;
    ARRAY(ParserPair) pairs;
    Heap waiting;
    Map done;
    IndexList key;
    Bitset next[2];
} PairSearch;

/* What can follow the item's rule: by its lookaheads if the state has them, or else by FOLLOW. */
static void add_followers(const PairSearch *search, size_t state, LrItemId item, Bitset set) {
    const LrItems *items = search->paths->items;
    const LrKernel kernel = search->paths->table->automaton->states.items[state].kernel;
    for (size_t i = 0; kernel.lookaheads != NULL && i < kernel.count; i++) {
        if (kernel.items[i] == item) {
            bitset_unite(set, kernel.lookaheads[i]);
            return;
        }
    }
    if (items->rules[item] == items->start_rule) {
        bitset_add(set, search->useful->grammar->end->index);
    } else {
        bitset_unite(set, search->useful->follow[items->rules[item]->lhs->index]);
    }
}

static bool can_read_alike(const PairSearch *search, const ParserPair *pair) {
    for (size_t side = 0; side < 2; side++) {
        if (is_item_ignored(search->useful, search->paths->items, pair->items[side])) {
            return false;
        }
        bitset_clear(search->next[side]);
        if (add_first(search->useful, pair->unread[side], search->next[side])) {
            add_followers(search, pair->state, pair->items[side], search->next[side]);
        }
    }
    bitset_intersect(search->next[0], search->next[1]);
    return pair->awaits_terminal ? bitset_has(search->next[0], search->place.terminal->index)
                                 : !bitset_is_empty(search->next[0]);
}

static void offer(PairSearch *search, const ParserPair *pair) {
    const size_t symbols = pair->unread[0].count + pair->unread[1].count;
    budget_spend(search->budget, WORK_PER_PAIR + symbols + (search->next[0].word_count / 2));
    if (!can_read_alike(search, pair)) {
        return;
    }
    uint64_t tokens[2] = {0};
    for (size_t side = 0; side < 2; side++) {
        for (size_t i = 0; i < pair->unread[side].count; i++) {
            tokens[side] += fewest_tokens(search->paths->contexts, pair->unread[side].items[i]);
        }
    }
    const uint64_t ahead = larger(tokens[0], tokens[1]) + search->paths->distance[pair->state];
    heap_push(search->scratch, &search->waiting, pair->cost + (TOKEN_COST * ahead) + symbols,
              search->pairs.count);
    ARRAY_PUSH(search->scratch, &search->pairs, *pair);
}

static bool is_new(PairSearch *search, const ParserPair *pair) {
    const LrItems *items = search->paths->items;
    IndexList *key = &search->key;
    key->count = 0;
    ARRAY_PUSH(search->scratch, key, (2 * pair->state) + pair->awaits_terminal);
    for (size_t side = 0; side < 2; side++) {
        ARRAY_PUSH(search->scratch, key, representative_item(items, pair->items[side]));
        ARRAY_PUSH(search->scratch, key, pair->unread[side].count);
        for (size_t i = 0; i < pair->unread[side].count; i++) {
            ARRAY_PUSH(search->scratch, key, symbol_code(items, pair->unread[side].items[i]));
        }
    }
    return map_add(&search->done, key->items, key->count * sizeof *key->items);
}

static ParserPair successor(const PairSearch *search, size_t previous, PairMove move, size_t side) {
    ParserPair pair = search->pairs.items[previous];
    pair.move = move;
    pair.previous = previous;
    pair.side = side;
    return pair;
}

static void expand(PairSearch *search, size_t from, size_t side, uint64_t cost) {
    ParserPair pair = successor(search, from, BY_EXPANDING, side);
    const SymbolList unread = pair.unread[side];
    const ProductionList rules = unread.items[0]->rules;
    pair.cost += cost;
    for (size_t i = 0; i < rules.count && !budget_is_over(search->budget); i++) {
        if (!is_ignored(search->useful, rules.items[i])) {
            pair.rule = rules.items[i];
            pair.unread[side] = symbols_from(pair.rule->rhs, 0);
            symbols_append(search->scratch, &pair.unread[side], symbols_from(unread, 1));
            offer(search, &pair);
        }
    }
}

static void share(PairSearch *search, size_t from) {
    ParserPair pair = successor(search, from, BY_SHARING, 0);
    pair.shared = pair.unread[0].items[0];
    pair.cost += TOKEN_COST * fewest_tokens(search->paths->contexts, pair.shared);
    for (size_t side = 0; side < 2; side++) {
        pair.unread[side] = symbols_from(pair.unread[side], 1);
    }
    /* If it cannot begin with the terminal it can vanish, or the pair would have been dropped. */
    pair.awaits_terminal = pair.awaits_terminal &&
                           !can_begin_with(search->useful, pair.shared, search->place.terminal);
    offer(search, &pair);
}

static void climb(PairSearch *search, size_t from, size_t side) {
    ParserPair pair = successor(search, from, BY_CLIMBING, side);
    const SymbolList unread = pair.unread[side];
    const LrKernel callers =
        lr_callers(search->paths->table->automaton, pair.state, pair.items[side]);
    for (size_t i = 0; i < callers.count && !budget_is_over(search->budget); i++) {
        pair.items[side] = callers.items[i] - 1;
        pair.unread[side] = symbols_from(unread, 0);
        symbols_append(search->scratch, &pair.unread[side],
                       symbols_after_dot(search->paths->items, callers.items[i]));
        offer(search, &pair);
    }
}

static void retreat(PairSearch *search, size_t from) {
    const LrPaths *paths = search->paths;
    ParserPair pair = successor(search, from, BY_RETREATING, 0);
    const IndexList before = paths->predecessors[pair.state];
    const Symbol *passed = paths->table->automaton->states.items[pair.state].symbol;
    pair.cost += TOKEN_COST * fewest_tokens(paths->contexts, passed);
    pair.items[0]--;
    pair.items[1]--;
    for (size_t i = 0; i < before.count && !budget_is_over(search->budget); i++) {
        pair.state = before.items[i];
        offer(search, &pair);
    }
}

static void read_on(PairSearch *search, size_t from) {
    const Symbol *next[2];
    size_t ranks[2];
    for (size_t side = 0; side < 2; side++) {
        /* A symbol can begin only with those of its own rank or lower. */
        next[side] = search->pairs.items[from].unread[side].items[0];
        ranks[side] = next[side]->is_terminal
                          ? 0
                          : 1 + search->useful->left_corners.of_node[next[side]->index];
    }
    if (next[0] == next[1]) {
        share(search, from);
    }
    for (size_t side = 0; side < 2; side++) {
        if (ranks[side] >= ranks[1 - side] || is_nullable(search->useful, next[side])) {
            expand(search, from, side, next[0] == next[1] ? DETOUR_COST : 0);
        }
    }
}

static void add_successors(PairSearch *search, size_t from) {
    const ParserPair pair = search->pairs.items[from];
    if (pair.unread[0].count > 0 && pair.unread[1].count > 0) {
        read_on(search, from);
        return;
    }
    const bool is_at_front[] = {lr_dot(search->paths->items, pair.items[0]) == 0,
                                lr_dot(search->paths->items, pair.items[1]) == 0};
    for (size_t side = 0; side < 2; side++) {
        const bool has_unread = pair.unread[side].count > 0;
        if (has_unread && all_nullable(search->useful, pair.unread[side])) {
            expand(search, from, side, 0);
        }
        if (is_at_front[side] && !(has_unread && is_at_front[1 - side])) {
            climb(search, from, side);
        }
    }
    if (!is_at_front[0] && !is_at_front[1]) {
        retreat(search, from);
    }
}

static bool is_unified(const LrItems *items, const ParserPair *pair) {
    return pair->unread[0].count == 0 && pair->unread[1].count == 0 &&
           representative_item(items, pair->items[0]) == representative_item(items, pair->items[1]);
}

/* `path` runs from the unified pair back to the first, and `outer` is the spine above it. */
static const LrExample *example_of(Arena *arena, const PairSearch *search, IndexList path,
                                   OccurrenceList outer, size_t side) {
    const LrItems *items = search->paths->items;
    LrSpine spine = {search->pairs.items[ARRAY_LAST(&path)].items[side], {0}};
    ARRAY_APPEND(search->scratch, &spine.uses, outer);
    for (size_t i = 0; i < path.count; i++) {
        const ParserPair *pair = &search->pairs.items[path.items[i]];
        const LrItemId item = pair->items[side];
        if (pair->move == BY_CLIMBING && pair->side == side && item != 0) {
            ARRAY_PUSH(search->scratch, &spine.uses,
                       (Occurrence){items->rules[item], lr_dot(items, item)});
        }
    }
    SentenceBuilder builder = {
        .arena = arena, .contexts = search->paths->contexts, .budget = search->budget};
    LrExample *example = begin_lr_example(&builder, search->paths, spine);
    builder.awaited = search->place.terminal;
    for (size_t i = path.count; i-- > 0;) {
        ParserPair *pair = &search->pairs.items[path.items[i]];
        if (pair->move == BY_EXPANDING && pair->side == side) {
            build_with_rule(&builder, pair->rule);
        } else if (pair->move == BY_SHARING) {
            build_symbols(&builder, (SymbolList){&pair->shared, 1, 0});
        }
    }
    build_up_from(&builder, outer);
    return finish_lr_example(example, &builder, search->paths, search->place);
}

/* Puts the unified pair in a shortest context. There may be none that the terminal follows. */
static LrWitness witness_of(Arena *arena, const PairSearch *search, size_t goal) {
    const LrPaths *paths = search->paths;
    ParserPair *pair = &search->pairs.items[goal];
    const Symbol *follower = pair->awaits_terminal ? search->place.terminal : NULL;
    const LrItemId needs[] = {follower == NULL ? ANY_ITEM : pair->items[0], ANY_ITEM};
    const IndexList stack =
        find_lr_stack(search->scratch, paths, search->useful,
                      (LrPlace){pair->state, search->place.terminal}, needs, search->budget);
    const LrSpine *outer = find_lr_spine(
        search->scratch, paths, stack, (LrItemIdList){pair->items, 1, 0}, follower, search->budget);
    LrWitness witness = {0};
    if (outer == NULL) {
        return witness;
    }
    IndexList path = {0};
    ARRAY_PUSH(search->scratch, &path, goal);
    for (size_t i = pair->previous; i != NONE; i = search->pairs.items[i].previous) {
        ARRAY_PUSH(search->scratch, &path, i);
    }
    for (size_t side = 0; side < 2; side++) {
        witness.examples[side] = example_of(arena, search, path, outer->uses, side);
    }
    witness.shares_stack = witness.examples[0] != NULL && witness.examples[1] != NULL;
    witness.is_ambiguous = witness.shares_stack;
    return witness;
}

static void begin(PairSearch *search, LrChoice choice) {
    const LrAutomaton *automaton = search->paths->table->automaton;
    const LrItemIdList firsts =
        items_of_lr_action(search->scratch, automaton, choice.place, choice.actions[0]);
    const LrItemId second =
        items_of_lr_action(search->scratch, automaton, choice.place, choice.actions[1]).items[0];
    for (size_t i = 0; i < firsts.count; i++) {
        offer(search,
              &(ParserPair){.move = BY_BEGINNING,
                            .previous = NONE,
                            .state = choice.place.state,
                            .items = {firsts.items[i], second},
                            .unread = {symbols_after_dot(&automaton->items, firsts.items[i])},
                            .awaits_terminal = true});
    }
}

LrWitness find_lr_ambiguity(Arena *arena, const LrPaths *paths, LrChoice choice, Budget *budget) {
    const Analysis *useful = paths->contexts->useful;
    Arena *scratch = arena_create();
    Budget share = budget_share(budget, MOST_WORK);
    PairSearch search = {
        .scratch = scratch,
        .paths = paths,
        .useful = useful,
        .place = choice.place,
        .budget = &share,
        .done = {.arena = scratch},
        .next = {terminal_set(scratch, useful->grammar), terminal_set(scratch, useful->grammar)}};
    LrWitness witness = {0};
    begin(&search, choice);
    while (!witness.is_ambiguous && search.waiting.count > 0 && !budget_is_over(&share)) {
        const size_t best = heap_pop(&search.waiting).index;
        if (!is_new(&search, &search.pairs.items[best])) {
            continue;
        }
        if (is_unified(paths->items, &search.pairs.items[best])) {
            witness = witness_of(arena, &search, best);
        } else {
            add_successors(&search, best);
        }
    }
    arena_destroy(scratch);
    return witness;
}
