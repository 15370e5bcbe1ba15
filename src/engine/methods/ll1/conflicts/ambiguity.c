/* A sentence with two trees, by an A* search over the stacks of two top-down parsers. They start at
 * the cell, each with one of its rules on its stack, and must read the same tokens.
 *
 *     take the pair of stacks that promises the shortest sentence:
 *         both are empty        one nonterminal has derived one string in two ways
 *         one is empty          both climb into a rule that uses what they have been deriving
 *         the tops are equal    share that symbol, whatever it derives
 *         in any case           expand a top
 *
 * A pair is dropped if it was seen before, or if no token can come next on both. */
#include "engine/methods/ll1/conflicts/witness.h"

#include "engine/analyse/path_search.h"
#include "engine/analyse/sets.h"
#include "engine/base/heap.h"

enum {
    WORK_PER_STATE = 12,
    /* A token of the sentence costs as much as this many symbols on the stacks. */
    TOKEN_COST = 4,
    /* Expanding what could be shared seldom helps. */
    DETOUR_COST = 2 * TOKEN_COST,
    MOST_RULES_PAIRED = 16,
    MOST_CELLS_SEARCHED = 4,
    /* However large the budget, so that the search does not fill the memory. */
    MOST_WORK = 20000000,
};

typedef enum { BY_BEGINNING, BY_EXPANDING, BY_SHARING, BY_CLIMBING } Transition;

typedef struct {
    /* How it was reached. */
    Transition step;
    size_t previous;
    size_t side;                /* BY_EXPANDING */
    const Production *rules[2]; /* BY_BEGINNING: both; BY_EXPANDING: that side's */
    const Symbol *shared;       /* BY_SHARING */
    Occurrence use;             /* BY_CLIMBING */

    const Symbol *root;
    SymbolList stacks[2]; /* top first */
    bool awaits_terminal;
    uint64_t cost; /* of what is behind it */
} State;

typedef struct {
    Arena *scratch;
    const ShortestContexts *contexts;
    const Symbol *terminal;
    Budget *budget;
    ARRAY(State) states;
    Heap waiting;
    Map seen;
    SymbolList key;
    Bitset next[2];
} Search;

static bool can_read_alike(const Search *search, const State *state) {
    const Analysis *useful = search->contexts->useful;
    for (size_t side = 0; side < 2; side++) {
        bitset_clear(search->next[side]);
        if (add_first(useful, state->stacks[side], search->next[side])) {
            bitset_unite(search->next[side], useful->follow[state->root->index]);
        }
    }
    bitset_intersect(search->next[0], search->next[1]);
    return state->awaits_terminal ? bitset_has(search->next[0], search->terminal->index)
                                  : !bitset_is_empty(search->next[0]);
}

static bool is_new(Search *search, const State *state) {
    SymbolList *key = &search->key;
    key->count = 0;
    ARRAY_PUSH(search->scratch, key, state->root);
    ARRAY_PUSH(search->scratch, key, state->awaits_terminal ? search->terminal : NULL);
    symbols_append(search->scratch, key, state->stacks[0]);
    ARRAY_PUSH(search->scratch, key, NULL);
    symbols_append(search->scratch, key, state->stacks[1]);
    return map_add(&search->seen, (const void *)key->items, key->count * sizeof(const Symbol *));
}

static uint64_t cost_ahead(const ShortestContexts *contexts, const State *state) {
    uint64_t tokens[2] = {0};
    for (size_t side = 0; side < 2; side++) {
        for (size_t i = 0; i < state->stacks[side].count; i++) {
            tokens[side] += fewest_tokens(contexts, state->stacks[side].items[i]);
        }
    }
    const ShortestContext outer = contexts->of_nonterminal[state->root->index];
    return (TOKEN_COST * (larger(tokens[0], tokens[1]) + outer.before + outer.after)) +
           state->stacks[0].count + state->stacks[1].count;
}

static void offer(Search *search, const State *state) {
    budget_spend(search->budget, WORK_PER_STATE + state->stacks[0].count + state->stacks[1].count +
                                     (search->next[0].word_count / 2));
    if (can_read_alike(search, state) && is_new(search, state)) {
        const uint64_t estimate = state->cost + cost_ahead(search->contexts, state);
        heap_push(search->scratch, &search->waiting, estimate, search->states.count);
        ARRAY_PUSH(search->scratch, &search->states, *state);
    }
}

static State successor(const Search *search, size_t previous, Transition step) {
    State state = search->states.items[previous];
    state.step = step;
    state.previous = previous;
    return state;
}

static SymbolList joined(Arena *arena, SymbolList front, SymbolList back) {
    SymbolList list = {0};
    ARRAY_RESERVE(arena, &list, front.count + back.count);
    symbols_append(arena, &list, front);
    symbols_append(arena, &list, back);
    return list;
}

static void expand(Search *search, size_t from, size_t side, uint64_t cost) {
    State state = successor(search, from, BY_EXPANDING);
    const SymbolList stack = state.stacks[side];
    const ProductionList rules = stack.items[0]->rules;
    state.side = side;
    state.cost += cost;
    for (size_t i = 0; i < rules.count && budget_spend(search->budget, 1); i++) {
        if (!is_ignored(search->contexts->useful, rules.items[i])) {
            state.rules[side] = rules.items[i];
            state.stacks[side] =
                joined(search->scratch, rules.items[i]->rhs, symbols_from(stack, 1));
            offer(search, &state);
        }
    }
}

static void share(Search *search, size_t from) {
    State state = successor(search, from, BY_SHARING);
    state.shared = state.stacks[0].items[0];
    state.stacks[0] = symbols_from(state.stacks[0], 1);
    state.stacks[1] = symbols_from(state.stacks[1], 1);
    state.cost += TOKEN_COST * fewest_tokens(search->contexts, state.shared);
    /* If it cannot begin with the terminal it can vanish, or the state would have been dropped. */
    if (can_begin_with(search->contexts->useful, state.shared, search->terminal)) {
        state.awaits_terminal = false;
    }
    offer(search, &state);
}

static void climb(Search *search, size_t from) {
    const OccurrenceList uses = search->states.items[from].root->uses;
    for (size_t i = 0; i < uses.count && budget_spend(search->budget, 1); i++) {
        if (is_ignored(search->contexts->useful, uses.items[i].production)) {
            continue;
        }
        State state = successor(search, from, BY_CLIMBING);
        state.use = uses.items[i];
        state.root = state.use.production->lhs;
        state.cost += TOKEN_COST * tokens_before(search->contexts, state.use);
        for (size_t side = 0; side < 2; side++) {
            state.stacks[side] =
                joined(search->scratch, state.stacks[side], symbols_after(state.use));
        }
        offer(search, &state);
    }
}

/* A symbol can begin only with those of its own rank or lower. */
static size_t rank(const Analysis *useful, const Symbol *symbol) {
    return symbol->is_terminal ? 0 : 1 + useful->left_corners.of_node[symbol->index];
}

static void add_successors(Search *search, size_t from) {
    const Analysis *useful = search->contexts->useful;
    const SymbolList stacks[] = {search->states.items[from].stacks[0],
                                 search->states.items[from].stacks[1]};
    if (stacks[0].count == 0 || stacks[1].count == 0) {
        const size_t side = stacks[0].count == 0 ? 1 : 0;
        if (all_nullable(useful, stacks[side])) {
            expand(search, from, side, 0);
        }
        climb(search, from);
        return;
    }
    const bool is_shared = stacks[0].items[0] == stacks[1].items[0];
    if (is_shared) {
        share(search, from);
    }
    for (size_t side = 0; side < 2; side++) {
        if (rank(useful, stacks[side].items[0]) >= rank(useful, stacks[1 - side].items[0])) {
            expand(search, from, side, is_shared ? DETOUR_COST : 0);
        }
    }
}

static void begin(Search *search, Cell cell) {
    const ProductionList rules = cell_rules(search->scratch, search->contexts->useful, cell);
    budget_spend(search->budget, cell.nonterminal->rules.count);
    for (size_t second = 1; second < smaller(rules.count, MOST_RULES_PAIRED); second++) {
        for (size_t first = 0; first < second; first++) {
            const State state = {.step = BY_BEGINNING,
                                 .previous = NONE,
                                 .rules = {rules.items[first], rules.items[second]},
                                 .root = cell.nonterminal,
                                 .stacks = {rules.items[first]->rhs, rules.items[second]->rhs},
                                 .awaits_terminal = true};
            offer(search, &state);
        }
    }
}

/* `path` runs from the last state back to the first. */
static void replay(const Search *search, IndexList path, size_t side, Ll1Witness *witness,
                   SentenceBuilder *builder) {
    for (size_t i = 0; i < path.count; i++) {
        State *state = &search->states.items[path.items[i]];
        if (state->step == BY_CLIMBING) {
            build_down_to(builder, (OccurrenceList){&state->use, 1, 0});
        }
    }
    for (size_t i = path.count; i-- > 0;) {
        State *state = &search->states.items[path.items[i]];
        if (state->step == BY_BEGINNING) {
            witness_choose(witness, builder, state->rules[side], search->terminal);
        } else if (state->step == BY_EXPANDING && state->side == side) {
            build_with_rule(builder, state->rules[side]);
        } else if (state->step == BY_SHARING) {
            build_symbols(builder, (SymbolList){&state->shared, 1, 0});
        }
    }
}

static const Ll1Witness *witness_of(Arena *arena, const Search *search, size_t last) {
    const State *goal = &search->states.items[last];
    IndexList path = {0};
    for (size_t i = last; i != NONE; i = search->states.items[i].previous) {
        ARRAY_PUSH(search->scratch, &path, i);
    }
    const OccurrenceList context =
        find_context(search->scratch, search->contexts, goal->root,
                     goal->awaits_terminal ? search->terminal : NULL, search->budget);
    Ll1Witness *witness = NEW(arena, Ll1Witness);
    for (size_t side = 0; side < 2; side++) {
        SentenceBuilder builder = {
            .arena = arena, .contexts = search->contexts, .budget = search->budget};
        build_down_to(&builder, context);
        replay(search, path, side, witness, &builder);
        build_up_from(&builder, context);
        if (!witness_keep(witness, side, &builder)) {
            return NULL;
        }
    }
    return witness;
}

const Ll1Witness *find_ll1_ambiguity(Arena *arena, const ShortestContexts *contexts, Cell cell,
                                     Budget *budget) {
    const Grammar *grammar = contexts->useful->grammar;
    Arena *scratch = arena_create();
    Budget share = budget_share(budget, MOST_WORK);
    Search search = {.scratch = scratch,
                     .contexts = contexts,
                     .terminal = cell.terminal,
                     .budget = &share,
                     .seen = {.arena = scratch},
                     .next = {terminal_set(scratch, grammar), terminal_set(scratch, grammar)}};
    const Ll1Witness *witness = NULL;
    begin(&search, cell);
    while (search.waiting.count > 0 && !budget_is_over(&share)) {
        const size_t best = heap_pop(&search.waiting).index;
        const State *state = &search.states.items[best];
        if (state->stacks[0].count == 0 && state->stacks[1].count == 0) {
            witness = witness_of(arena, &search, best);
            break;
        }
        add_successors(&search, best);
    }
    arena_destroy(scratch);
    return witness;
}

const Ll1Witness *find_ll1_ambiguity_among(Arena *arena, const ShortestContexts *contexts,
                                           CellList cells, Budget *budget) {
    const size_t count = smaller(cells.count, MOST_CELLS_SEARCHED);
    const Ll1Witness *found = NULL;
    for (size_t i = 0; i < count && found == NULL; i++) {
        Budget share = budget_share(budget, budget->limit / count);
        found = find_ll1_ambiguity(arena, contexts, cells.items[i], &share);
    }
    return found;
}

const Ll1Witness *find_any_ll1_ambiguity(Arena *arena, const Ll1Table *useful, Budget *budget) {
    Arena *scratch = arena_create();
    const ShortestContexts *contexts = find_shortest_contexts(scratch, useful->analysis);
    const ProblemList problems = find_problems(scratch, useful);
    const Ll1Witness *found = NULL;
    for (size_t i = 0; i < problems.count && found == NULL && !budget_is_over(budget); i++) {
        Budget share = budget_share(budget, budget->limit / problems.count);
        const CellList cells = problem_cells(scratch, &problems.items[i], MOST_CELLS_SEARCHED);
        found = find_ll1_ambiguity_among(arena, contexts, cells, &share);
    }
    arena_destroy(scratch);
    return found;
}
