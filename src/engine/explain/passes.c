/* FIRST and FOLLOW as they are computed on the board, by the clauses in analyse/sets.c.
 *
 *     repeat, until a whole pass changes nothing:
 *         for each rule in order, add to the sets what its clauses give
 *
 * The sets grow in place, so a rule sees what earlier rules of the same pass added. Each growth is
 * recorded, to be shown. The answers that the rest of the program uses do not come from here. */
#include "engine/explain/passes.h"

#include "engine/analyse/recursion.h"
#include "engine/analyse/sets.h"

/* Charged on top of an event's sets, so that the budget bounds memory as well as time. */
enum { WORK_PER_EVENT = 100 };

typedef struct {
    Arena *arena;
    const Analysis *analysis;
    Budget *budget;
    Passes passes;
    /* The sets so far, by nonterminal. They are those of the latest event, so never change. */
    Members *sets;
    Members offered;
} Iteration;

Members final_members(const Analysis *analysis, SetKind set, const Symbol *nonterminal) {
    if (set == SET_FIRST) {
        return (Members){analysis->first[nonterminal->index], is_nullable(analysis, nonterminal)};
    }
    return (Members){analysis->follow[nonterminal->index], false};
}

Members members_without(Arena *arena, const Grammar *grammar, Members a, Members b) {
    const Members rest = {terminal_set(arena, grammar), a.has_epsilon && !b.has_epsilon};
    bitset_unite(rest.terminals, a.terminals);
    bitset_subtract(rest.terminals, b.terminals);
    return rest;
}

static bool spend_on_sets(const Iteration *iteration, size_t count) {
    return budget_spend(iteration->budget,
                        count * (1 + iteration->offered.terminals.word_count / 8));
}

/* Adds what is offered to the event's set, and records the event if the set grew. */
static void add_offered(Iteration *iteration, PassEvent event) {
    const Members before = iteration->sets[event.nonterminal->index];
    const Members offered = iteration->offered;
    const bool gains_epsilon = offered.has_epsilon && !before.has_epsilon;
    bitset_subtract(offered.terminals, before.terminals);
    if (!gains_epsilon && bitset_is_empty(offered.terminals)) {
        return;
    }
    const Grammar *grammar = iteration->analysis->grammar;
    event.added = members_without(iteration->arena, grammar, offered, before);
    event.after =
        (Members){terminal_set(iteration->arena, grammar), before.has_epsilon || gains_epsilon};
    bitset_unite(event.after.terminals, before.terminals);
    bitset_unite(event.after.terminals, offered.terminals);

    iteration->sets[event.nonterminal->index] = event.after;
    iteration->passes.pass_count = event.pass;
    ARRAY_PUSH(iteration->arena, &iteration->passes.events, event);
    budget_spend(iteration->budget, WORK_PER_EVENT + (2 * offered.terminals.word_count));
}

static void visit_for_first(Iteration *iteration, const Production *rule, size_t pass) {
    Members *offered = &iteration->offered;
    bitset_clear(offered->terminals);
    offered->has_epsilon = true;
    size_t position = 0;
    for (; position < rule->rhs.count && offered->has_epsilon; position++) {
        const Symbol *symbol = rule->rhs.items[position];
        if (symbol->is_terminal) {
            bitset_add(offered->terminals, symbol->index);
        } else {
            bitset_unite(offered->terminals, iteration->sets[symbol->index].terminals);
        }
        offered->has_epsilon = !symbol->is_terminal && iteration->sets[symbol->index].has_epsilon;
    }
    spend_on_sets(iteration, position + 1);
    add_offered(
        iteration,
        (PassEvent){.set = SET_FIRST, .pass = pass, .rule = rule, .nonterminal = rule->lhs});
}

static void visit_for_follow(Iteration *iteration, const Production *rule, size_t pass) {
    for (size_t position = 0; position < rule->rhs.count; position++) {
        const Symbol *symbol = rule->rhs.items[position];
        const SymbolList rest = symbols_from(rule->rhs, position + 1);
        if (!spend_on_sets(iteration, left_corner_count(iteration->analysis, rest) + 1)) {
            return;
        }
        if (symbol->is_terminal) {
            continue;
        }
        bitset_clear(iteration->offered.terminals);
        if (add_first(iteration->analysis, rest, iteration->offered.terminals)) {
            bitset_unite(iteration->offered.terminals, iteration->sets[rule->lhs->index].terminals);
        }
        add_offered(iteration, (PassEvent){.set = SET_FOLLOW,
                                           .pass = pass,
                                           .rule = rule,
                                           .position = position,
                                           .nonterminal = symbol});
    }
}

Passes run_passes(Arena *arena, const Analysis *analysis, SetKind set, Budget *budget) {
    const Grammar *grammar = analysis->grammar;
    Arena *scratch = arena_create();
    Iteration iteration = {.arena = arena,
                           .analysis = analysis,
                           .budget = budget,
                           .sets = NEW_ARRAY(scratch, Members, grammar->nonterminals.count),
                           .offered = {terminal_set(scratch, grammar), false}};
    if (set == SET_FOLLOW) {
        bitset_add(iteration.offered.terminals, grammar->end->index);
        add_offered(&iteration, (PassEvent){.set = SET_FOLLOW, .nonterminal = grammar->start});
    }
    for (size_t pass = 1; pass == iteration.passes.pass_count + 1; pass++) {
        for (size_t i = 0; i < grammar->productions.count && budget_spend(budget, 1); i++) {
            const Production *rule = grammar->productions.items[i];
            (set == SET_FIRST ? visit_for_first : visit_for_follow)(&iteration, rule, pass);
        }
    }
    iteration.passes.is_complete = !budget_is_over(budget);
    arena_destroy(scratch);
    return iteration.passes;
}

/* B → A wherever FOLLOW(B) includes FOLLOW(A). */
static Graph follow_graph(Arena *arena, const Analysis *analysis) {
    const SymbolList nonterminals = analysis->grammar->nonterminals;
    Graph graph = graph_create(arena, nonterminals.count);
    for (size_t i = 0; i < nonterminals.count; i++) {
        const FollowersList list = find_followers(arena, analysis, nonterminals.items[i]);
        for (size_t use = 0; use < list.count; use++) {
            if (list.items[use].can_end_rule) {
                graph_add_edge(&graph, i, list.items[use].use.production->lhs->index);
            }
        }
    }
    return graph;
}

SymbolList teaching_order(Arena *arena, const Analysis *analysis, SetKind set) {
    const SymbolList nonterminals = analysis->grammar->nonterminals;
    Arena *scratch = arena_create();
    const Graph graph =
        set == SET_FIRST ? left_corner_graph(scratch, analysis) : follow_graph(scratch, analysis);
    const Components components = graph_components(scratch, &graph);
    SymbolList *members = NEW_ARRAY(scratch, SymbolList, components.count);
    for (size_t i = 0; i < nonterminals.count; i++) {
        ARRAY_PUSH(scratch, &members[components.of_node[i]], nonterminals.items[i]);
    }
    SymbolList order = {0};
    for (size_t i = 0; i < components.count; i++) {
        symbols_append(arena, &order, members[i]);
    }
    arena_destroy(scratch);
    return order;
}
