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
} Board;

Members final_members(const Analysis *analysis, SetKind set, const Symbol *nonterminal) {
    if (set == SET_FIRST) {
        return (Members){analysis->first[nonterminal->index], is_nullable(analysis, nonterminal)};
    }
    return (Members){analysis->follow[nonterminal->index], false};
}

static bool spend_on_sets(const Board *board, size_t count) {
    return budget_spend(board->budget, count * (1 + board->offered.terminals.word_count / 8));
}

/* Adds what is offered to the event's set, and records the event if the set grew. */
static void offer(Board *board, PassEvent event) {
    const Members before = board->sets[event.nonterminal->index];
    const Members offered = board->offered;
    const bool gains_epsilon = offered.has_epsilon && !before.has_epsilon;
    bitset_subtract(offered.terminals, before.terminals);
    if (!gains_epsilon && bitset_is_empty(offered.terminals)) {
        return;
    }
    const Grammar *grammar = board->analysis->grammar;
    event.added = (Members){terminal_set(board->arena, grammar), gains_epsilon};
    bitset_unite(event.added.terminals, offered.terminals);
    event.after =
        (Members){terminal_set(board->arena, grammar), before.has_epsilon || gains_epsilon};
    bitset_unite(event.after.terminals, before.terminals);
    bitset_unite(event.after.terminals, offered.terminals);

    board->sets[event.nonterminal->index] = event.after;
    board->passes.pass_count = event.pass;
    ARRAY_PUSH(board->arena, &board->passes.events, event);
    budget_spend(board->budget, WORK_PER_EVENT + (2 * offered.terminals.word_count));
}

static void visit_for_first(Board *board, const Production *rule, size_t pass) {
    Members *offered = &board->offered;
    bitset_clear(offered->terminals);
    offered->has_epsilon = true;
    size_t position = 0;
    for (; position < rule->rhs.count && offered->has_epsilon; position++) {
        const Symbol *symbol = rule->rhs.items[position];
        if (symbol->is_terminal) {
            bitset_add(offered->terminals, symbol->index);
        } else {
            bitset_unite(offered->terminals, board->sets[symbol->index].terminals);
        }
        offered->has_epsilon = !symbol->is_terminal && board->sets[symbol->index].has_epsilon;
    }
    spend_on_sets(board, position + 1);
    offer(board,
          (PassEvent){.set = SET_FIRST, .pass = pass, .rule = rule, .nonterminal = rule->lhs});
}

static void visit_for_follow(Board *board, const Production *rule, size_t pass) {
    for (size_t position = 0; position < rule->rhs.count; position++) {
        const Symbol *symbol = rule->rhs.items[position];
        const SymbolList rest = symbols_from(rule->rhs, position + 1);
        if (!spend_on_sets(board, left_corner_count(board->analysis, rest) + 1)) {
            return;
        }
        if (symbol->is_terminal) {
            continue;
        }
        bitset_clear(board->offered.terminals);
        if (add_first(board->analysis, rest, board->offered.terminals)) {
            bitset_unite(board->offered.terminals, board->sets[rule->lhs->index].terminals);
        }
        offer(board, (PassEvent){.set = SET_FOLLOW,
                                 .pass = pass,
                                 .rule = rule,
                                 .position = position,
                                 .nonterminal = symbol});
    }
}

static void run_pass(Board *board, SetKind set, size_t pass) {
    const ProductionList rules = board->analysis->grammar->productions;
    for (size_t i = 0; i < rules.count && budget_spend(board->budget, 1); i++) {
        (set == SET_FIRST ? visit_for_first : visit_for_follow)(board, rules.items[i], pass);
    }
}

Passes run_passes(Arena *arena, const Analysis *analysis, SetKind set, Budget *budget) {
    const Grammar *grammar = analysis->grammar;
    Arena *scratch = arena_create();
    Board board = {.arena = arena,
                   .analysis = analysis,
                   .budget = budget,
                   .sets = NEW_ARRAY(scratch, Members, grammar->nonterminals.count),
                   .offered = {terminal_set(scratch, grammar), false}};
    if (set == SET_FOLLOW) {
        bitset_add(board.offered.terminals, grammar->end->index);
        offer(&board, (PassEvent){.set = SET_FOLLOW, .nonterminal = grammar->start});
    }
    for (size_t pass = 1; pass == board.passes.pass_count + 1; pass++) {
        run_pass(&board, set, pass);
    }
    board.passes.is_complete = !budget_is_over(budget);
    arena_destroy(scratch);
    return board.passes;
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
