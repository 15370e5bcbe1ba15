/* LALR(1) lookaheads, by DeRemer and Pennello's relations between transitions on nonterminals.
 *
 *     (p, A) reads (r, C)       if A leads from p to r, and C is nullable
 *     (p, A) includes (q, B)    if B → β A γ, β leads from q to p, and γ is nullable
 *     Read(p, A)   = what is shifted right after A, and Read of all that it reads
 *     Follow(p, A) = Read(p, A), and Follow of all that it includes
 *     A → α • β in state q looks back to (p, A) if α leads from p to q, and gets Follow(p, A)
 *
 * The board builds the LR(1) states and merges those with the same items. This gives the same sets
 * from the LR(0) states alone. Only complete items need them, but every kernel item is given its
 * own, to be shown. */
#include "engine/methods/lr/lalr.h"

typedef struct {
    Arena *arena;
    Arena *scratch;
    const LrAutomaton *automaton;
    Budget *budget;
    /* Transitions on nonterminals are numbered state by state. By state: the number of its first,
     * and last the count of them all. */
    size_t *first_goto;
    /* By such a transition: first its Read set, and then its Follow set. */
    Bitset *sets;
    Graph relation;
    /* By state: the lookaheads of its kernel, while they grow. */
    Bitset **kernel_sets;
    /* By symbol: where the state at hand leads. Most rules take just this one step. */
    uint32_t *first_steps;
} Relations;

/* One transition (p, A). */
typedef struct {
    size_t number;
    size_t from;
    const Symbol *nonterminal;
    size_t to;
} Goto;

static const LrState *state_at(const Relations *work, size_t number) {
    return &work->automaton->states.items[number];
}

/* A state's transitions on nonterminals are its last ones. */
static size_t goto_number(const Relations *work, size_t state, size_t place) {
    return work->first_goto[state + 1] - (state_at(work, state)->transitions.count - place);
}

static size_t first_goto_place(const Relations *work, size_t state) {
    return state_at(work, state)->transitions.count -
           (work->first_goto[state + 1] - work->first_goto[state]);
}

static void for_each_goto(Relations *work, void (*visit)(Relations *, Goto)) {
    for (size_t from = 0; from < work->automaton->states.count && !budget_is_over(work->budget);
         from++) {
        const LrState *state = state_at(work, from);
        for (size_t place = 0; place < state->transitions.count; place++) {
            work->first_steps[state->transitions.items[place].symbol] =
                state->transitions.items[place].target;
        }
        for (size_t place = first_goto_place(work, from); place < state->transitions.count;
             place++) {
            const LrTransition transition = state->transitions.items[place];
            visit(work, (Goto){goto_number(work, from, place), from,
                               coded_symbol(&work->automaton->items, transition.symbol),
                               transition.target});
        }
    }
}

/* Where the symbol at a position of a rule leads, on the way through it from the state at hand. */
static size_t step(const Relations *work, size_t state, const Production *rule, size_t position) {
    const Symbol *symbol = rule->rhs.items[position];
    return position == 0 ? work->first_steps[symbol_code(&work->automaton->items, symbol)]
                         : lr_goto(work->automaton, state, symbol);
}

static void find_reads(Relations *work, Goto transition) {
    const LrItems *items = &work->automaton->items;
    const LrState *next = state_at(work, transition.to);
    bitset_assign(work->sets[transition.number], next->shifts);
    if (transition.to == LR_ACCEPTING_STATE) {
        bitset_add(work->sets[transition.number], items->analysis->grammar->end->index);
    }
    for (size_t place = first_goto_place(work, transition.to); place < next->transitions.count;
         place++) {
        budget_spend(work->budget, 1);
        if (is_nullable(items->analysis,
                        coded_symbol(items, next->transitions.items[place].symbol))) {
            graph_add_edge(&work->relation, transition.number,
                           goto_number(work, transition.to, place));
        }
    }
}

/* Where the last symbols of the rule begin that a transition can include (p, A) through: those with
 * only nullable ones after them. The length of the rule if it ends in a terminal. */
static size_t first_including(const Analysis *analysis, SymbolList rhs) {
    size_t position = rhs.count;
    while (position > 0 && !rhs.items[position - 1]->is_terminal &&
           (position == rhs.count || is_nullable(analysis, rhs.items[position]))) {
        position--;
    }
    return position;
}

static void find_includes(Relations *work, Goto transition) {
    const LrItems *items = &work->automaton->items;
    const ProductionList rules = transition.nonterminal->rules;
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i]->rhs;
        const size_t first = first_including(items->analysis, rhs);
        size_t state = transition.from;
        for (size_t position = 0; first < rhs.count && position < rhs.count; position++) {
            if (position >= first) {
                const size_t place = find_lr_transition(state_at(work, state),
                                                        symbol_code(items, rhs.items[position]));
                graph_add_edge(&work->relation, goto_number(work, state, place), transition.number);
                budget_spend(work->budget, 1 + work->sets->word_count / 8);
            }
            state = step(work, state, rules.items[i], position);
        }
    }
}

static Bitset kernel_set(const Relations *work, size_t state, LrItemId item) {
    size_t place = 0;
    while (state_at(work, state)->kernel.items[place] != item) {
        place++;
    }
    return work->kernel_sets[state][place];
}

static void look_back(Relations *work, Goto transition) {
    const Bitset follow = work->sets[transition.number];
    const ProductionList rules = transition.nonterminal->rules;
    uint64_t steps = 0;
    for (size_t i = 0; i < rules.count; i++) {
        const Production *rule = rules.items[i];
        LrItemId item = work->automaton->items.first_item[production_number(rule)];
        size_t state = transition.from;
        for (size_t position = 0; position < rule->rhs.count; position++) {
            state = step(work, state, rule, position);
            bitset_unite(kernel_set(work, state, ++item), follow);
        }
        steps += 1 + rule->rhs.count;
    }
    budget_spend(work->budget, steps * (1 + follow.word_count / 16));
}

/* An empty rule is no kernel's item: it reduces on Follow of its own state's transition. */
static Bitset reduction_set(const Relations *work, size_t state, const Production *rule) {
    const LrItems *items = &work->automaton->items;
    if (rule->rhs.count > 0) {
        return kernel_set(work, state,
                          items->first_item[production_number(rule)] + (LrItemId)rule->rhs.count);
    }
    const size_t place = find_lr_transition(state_at(work, state), symbol_code(items, rule->lhs));
    const Bitset set = bitset_create(work->arena, items->terminal_count);
    bitset_assign(set, work->sets[goto_number(work, state, place)]);
    return set;
}

/* Closes the sets over the relation that `find_edges` gives. */
static void close_over(Relations *work, void (*find_edges)(Relations *, Goto)) {
    Arena *scratch = arena_create();
    work->relation = graph_create(scratch, work->first_goto[work->automaton->states.count]);
    for_each_goto(work, find_edges);
    if (!budget_is_over(work->budget)) {
        const Components components = graph_components(scratch, &work->relation);
        graph_close_sets(&work->relation, &components, work->sets);
    }
    arena_destroy(scratch);
}

static bool make_sets(Relations *work) {
    const LrAutomaton *automaton = work->automaton;
    const size_t terminals = automaton->items.terminal_count;
    size_t kernel_items = 0;
    for (size_t number = 0; number < automaton->states.count; number++) {
        const LrState *state = state_at(work, number);
        work->first_goto[number + 1] =
            work->first_goto[number] + state->transitions.count - bitset_count(state->shifts);
        kernel_items += state->kernel.count;
    }
    const size_t gotos = work->first_goto[automaton->states.count];
    if (!budget_spend(work->budget,
                      (gotos + kernel_items) * (2 + terminals / BITSET_WORD_BITS / 4))) {
        return false;
    }
    work->sets = bitset_create_many(work->scratch, gotos, terminals);
    for (size_t number = 0; number < automaton->states.count; number++) {
        LrKernel *kernel = &automaton->states.items[number].kernel;
        kernel->lookaheads = work->kernel_sets[number] =
            bitset_create_many(work->arena, kernel->count, terminals);
    }
    /* The items of S' → S come first in their kernels. */
    bitset_add(work->kernel_sets[0][0], automaton->items.analysis->grammar->end->index);
    bitset_assign(work->kernel_sets[LR_ACCEPTING_STATE][0], work->kernel_sets[0][0]);
    return true;
}

bool add_lalr_lookaheads(Arena *arena, const LrAutomaton *automaton, Budget *budget) {
    Arena *scratch = arena_create();
    const size_t count = automaton->states.count;
    Relations work = {.arena = arena,
                      .scratch = scratch,
                      .automaton = automaton,
                      .budget = budget,
                      .first_goto = NEW_ARRAY(scratch, size_t, count + 1),
                      .kernel_sets = NEW_ARRAY(scratch, Bitset *, count),
                      .first_steps = NEW_ARRAY(scratch, uint32_t, automaton->items.symbol_count)};
    if (!make_sets(&work)) {
        arena_destroy(scratch);
        return false;
    }
    close_over(&work, find_reads);
    close_over(&work, find_includes);
    for_each_goto(&work, look_back);
    for (size_t number = 0; number < count && !budget_is_over(budget); number++) {
        const LrState *state = state_at(&work, number);
        for (size_t i = 0; i < state->reductions.count; i++) {
            state->reductions.items[i].lookahead =
                reduction_set(&work, number, state->reductions.items[i].rule);
        }
    }
    arena_destroy(scratch);
    return !budget_is_over(budget);
}
