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

#define NO_STATE UINT32_MAX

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
    /* By nonterminal: its rules that end in a nonterminal. No other adds to `includes`. */
    ProductionList *including_rules;
    /* While looking back. By symbol: where the state at hand leads. */
    uint32_t *first_steps;
    /* By nonterminal: all that its Follow sets have held so far. By a rule's first item: a state
     * from which on the rule was given all of that; 0 at first, and NO_STATE if there is none. */
    Bitset *followers;
    uint32_t *full_steps;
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

static size_t goto_number(const Relations *work, size_t state, SymbolCode nonterminal) {
    return work->first_goto[state] + find_lr_transition(state_at(work, state)->gotos, nonterminal);
}

typedef void GotoVisitor(Relations *work, Goto transition);

static void for_each_goto(Relations *work, size_t from, GotoVisitor *visit) {
    const LrTransitionList gotos = state_at(work, from)->gotos;
    for (size_t place = 0; place < gotos.count; place++) {
        const LrTransition transition = gotos.items[place];
        visit(work,
              (Goto){work->first_goto[from] + place, from,
                     coded_symbol(&work->automaton->items, transition.symbol), transition.target});
    }
}

static void find_reads(Relations *work, Goto transition) {
    const LrItems *items = &work->automaton->items;
    const LrState *next = state_at(work, transition.to);
    bitset_assign(work->sets[transition.number], next->shifts);
    if (transition.to == LR_ACCEPTING_STATE) {
        bitset_add(work->sets[transition.number], items->analysis->grammar->end->index);
    }
    for (size_t place = 0; place < next->gotos.count; place++) {
        if (is_nullable(items->analysis, coded_symbol(items, next->gotos.items[place].symbol))) {
            graph_add_edge(&work->relation, transition.number,
                           work->first_goto[transition.to] + place);
        }
    }
    budget_spend(work->budget, next->gotos.count);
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

static ProductionList *find_including_rules(Arena *arena, const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    ProductionList *rules = NEW_ARRAY(arena, ProductionList, grammar->nonterminals.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        if (first_including(analysis, rule->rhs) < rule->rhs.count) {
            ARRAY_PUSH(arena, &rules[rule->lhs->index], rule);
        }
    }
    return rules;
}

static void find_includes(Relations *work, Goto transition) {
    const LrItems *items = &work->automaton->items;
    const ProductionList rules = work->including_rules[transition.nonterminal->index];
    uint64_t edges = 0;
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i]->rhs;
        const size_t first = first_including(items->analysis, rhs);
        size_t state = transition.from;
        for (size_t position = 0; position < rhs.count; position++) {
            const SymbolCode symbol = symbol_code(items, rhs.items[position]);
            if (position >= first) {
                graph_add_edge(&work->relation, goto_number(work, state, symbol),
                               transition.number);
                edges++;
            }
            state = position + 1 < rhs.count ? lr_target(work->automaton, state, symbol) : NONE;
        }
    }
    budget_spend(work->budget, edges * (1 + work->sets->word_count / 8));
}

static Bitset kernel_set(const Relations *work, size_t state, LrItemId item) {
    size_t place = 0;
    while (state_at(work, state)->kernel.items[place] != item) {
        place++;
    }
    return work->kernel_sets[state][place];
}

/* Gives the set to a kernel item, and to those that moving its dot on leads to. Returns how many.
 */
static size_t give_along_rule(const Relations *work, size_t state, LrItemId item, Bitset set) {
    const SymbolCode *after_dot = work->automaton->items.after_dot;
    const LrItemId first = item;
    bitset_unite(kernel_set(work, state, item), set);
    while (after_dot[item] != NO_SYMBOL) {
        state = lr_target(work->automaton, state, after_dot[item]);
        bitset_unite(kernel_set(work, state, ++item), set);
    }
    return item - first + 1;
}

/* In a large grammar most transitions on A bring no terminal that an earlier one did not, and most
 * rules of A start out the same way from all of them. Those have nothing to gain. */
static void look_back(Relations *work, Goto transition) {
    const LrItems *items = &work->automaton->items;
    const Bitset follow = work->sets[transition.number];
    const bool brings_more = bitset_unite(work->followers[transition.nonterminal->index], follow);
    const LrItemIdList starts = items->starts[transition.nonterminal->index];
    uint64_t steps = 0;
    for (size_t i = 0; i < starts.count; i++) {
        const LrItemId item = starts.items[i];
        if (items->after_dot[item] == NO_SYMBOL) {
            continue;
        }
        const uint32_t state = work->first_steps[items->after_dot[item]];
        const uint32_t full = work->full_steps[item];
        if (brings_more || state != full) {
            steps += give_along_rule(work, state, item + 1, follow);
        }
        if (brings_more) {
            work->full_steps[item] = full == 0 || full == state ? state : NO_STATE;
        }
    }
    budget_spend(work->budget, starts.count + steps * (1 + follow.word_count / 16));
}

static void look_back_to(Relations *work, size_t from) {
    const LrState *state = state_at(work, from);
    for (size_t place = 0; place < lr_transition_count(state); place++) {
        const LrTransition transition = lr_transition_at(state, place);
        work->first_steps[transition.symbol] = transition.target;
    }
    for_each_goto(work, from, look_back);
}

/* An empty rule is no kernel's item: it reduces on Follow of its own state's transition. */
static Bitset reduction_set(const Relations *work, size_t state, const Production *rule) {
    const LrItems *items = &work->automaton->items;
    if (rule->rhs.count > 0) {
        return kernel_set(work, state,
                          items->first_item[production_number(rule)] + (LrItemId)rule->rhs.count);
    }
    const Bitset set = bitset_create(work->arena, items->terminal_count);
    bitset_assign(set, work->sets[goto_number(work, state, symbol_code(items, rule->lhs))]);
    return set;
}

/* Closes the sets over the relation that `find_edges` gives. */
static void close_over(Relations *work, GotoVisitor *find_edges) {
    Arena *scratch = arena_create();
    work->relation = graph_create(scratch, work->first_goto[work->automaton->states.count]);
    for (size_t from = 0; from < work->automaton->states.count && !budget_is_over(work->budget);
         from++) {
        for_each_goto(work, from, find_edges);
    }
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
        work->first_goto[number + 1] = work->first_goto[number] + state->gotos.count;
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
    const LrItems *items = &automaton->items;
    const size_t count = automaton->states.count;
    Relations work = {.arena = arena,
                      .scratch = scratch,
                      .automaton = automaton,
                      .budget = budget,
                      .first_goto = NEW_ARRAY(scratch, size_t, count + 1),
                      .kernel_sets = NEW_ARRAY(scratch, Bitset *, count),
                      .including_rules = find_including_rules(scratch, items->analysis),
                      .first_steps = NEW_ARRAY(scratch, uint32_t, items->symbol_count),
                      .followers =
                          bitset_create_many(scratch, items->symbol_count - items->terminal_count,
                                             items->terminal_count),
                      .full_steps = NEW_ARRAY(scratch, uint32_t, items->count)};
    if (!make_sets(&work)) {
        arena_destroy(scratch);
        return false;
    }
    close_over(&work, find_reads);
    close_over(&work, find_includes);
    for (size_t from = 0; from < count && !budget_is_over(budget); from++) {
        look_back_to(&work, from);
    }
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
