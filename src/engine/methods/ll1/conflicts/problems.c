/* The causes of conflicts. Without the useless rules, a cell's conflict is due to the first of:
 * a left-recursive rule; two rules that begin with its terminal; one that begins with it and one
 * that vanishes; two that vanish. If it is then no conflict, a useless rule made it.
 *
 * find_problems tells this for a whole row at once, by operations on sets, as a row can have
 * thousands of conflicts. diagnose_ll1_conflict tells it for one cell, with two rules to show. */
#include "engine/methods/ll1/conflicts/problems.h"

#include "engine/analyse/recursion.h"
#include "engine/explain/reasons.h"

typedef struct {
    Arena *arena;
    const Analysis *analysis;
    const Analysis *useful;
    ProblemList problems;
    /* By component of left corners: its place among the problems, if it is left-recursive. */
    size_t *recursion_problem;
    /* The current row's conflicts that have no cause yet. */
    Bitset unexplained;
    Bitset scratch;
    Bitset seen;
    Bitset seen_twice;
} Grouping;

static Problem *add_problem_of(Grouping *grouping, ProblemKind kind) {
    ARRAY_PUSH(grouping->arena, &grouping->problems,
               (Problem){.kind = kind, .useful = grouping->useful});
    return &ARRAY_LAST(&grouping->problems);
}

static void add_left_recursions(Grouping *grouping) {
    const SymbolList nonterminals = grouping->analysis->grammar->nonterminals;
    const Components *components = &grouping->analysis->left_corners;
    for (size_t i = 0; i < components->count; i++) {
        grouping->recursion_problem[i] = NONE;
    }
    for (size_t i = 0; i < nonterminals.count; i++) {
        if (!components->on_cycle[i]) {
            continue;
        }
        size_t *place = &grouping->recursion_problem[components->of_node[i]];
        if (*place == NONE) {
            *place = grouping->problems.count;
            add_problem_of(grouping, PROBLEM_LEFT_RECURSION);
        }
        ARRAY_PUSH(grouping->arena, &grouping->problems.items[*place].nonterminals,
                   nonterminals.items[i]);
    }
}

/* Puts the unexplained conflicts among `columns` down to a cause. Overwrites `columns`. */
static void assign_cause(Grouping *grouping, const Symbol *row, ProblemKind kind, Bitset columns) {
    bitset_intersect(columns, grouping->unexplained);
    if (bitset_is_empty(columns)) {
        return;
    }
    const RowPart part = {row, terminal_set(grouping->arena, grouping->analysis->grammar)};
    bitset_assign(part.terminals, columns);
    bitset_subtract(grouping->unexplained, part.terminals);
    Problem *problem = NULL;
    if (kind == PROBLEM_LEFT_RECURSION) {
        const size_t component = grouping->analysis->left_corners.of_node[row->index];
        problem = &grouping->problems.items[grouping->recursion_problem[component]];
    } else {
        problem = add_problem_of(grouping, kind);
        ARRAY_PUSH(grouping->arena, &problem->nonterminals, row);
    }
    ARRAY_PUSH(grouping->arena, &problem->rows, part);
    problem->cell_count += bitset_count(part.terminals);
}

static void assign_left_recursion(Grouping *grouping, const Symbol *row) {
    bitset_clear(grouping->seen);
    for (size_t i = 0; i < row->rules.count; i++) {
        if (is_left_recursive_rule(grouping->useful, row->rules.items[i])) {
            assign_lookahead(grouping->useful, row->rules.items[i], grouping->scratch);
            bitset_unite(grouping->seen, grouping->scratch);
        }
    }
    assign_cause(grouping, row, PROBLEM_LEFT_RECURSION, grouping->seen);
}

static Bitset first_of_rule(const Grouping *grouping, const Production *rule) {
    bitset_clear(grouping->scratch);
    if (!is_ignored(grouping->useful, rule)) {
        add_first(grouping->useful, rule->rhs, grouping->scratch);
    }
    return grouping->scratch;
}

/* The cells that have their first rule in common make one problem. */
static void assign_by_first_sets(Grouping *grouping, const Symbol *row) {
    bitset_clear(grouping->seen);
    bitset_clear(grouping->seen_twice);
    for (size_t i = 0; i < row->rules.count; i++) {
        const Bitset first = first_of_rule(grouping, row->rules.items[i]);
        bitset_unite_common(grouping->seen_twice, grouping->seen, first);
        bitset_unite(grouping->seen, first);
    }
    for (size_t i = 0; i < row->rules.count; i++) {
        const Bitset first = first_of_rule(grouping, row->rules.items[i]);
        bitset_intersect(first, grouping->seen_twice);
        assign_cause(grouping, row, PROBLEM_COMMON_PREFIX, first);
    }
    assign_cause(grouping, row, PROBLEM_VANISHING_RULE, grouping->seen);
}

/* `real` are those of its `conflicts` that remain without the useless rules. */
static void group_row(Grouping *grouping, const Symbol *row, Bitset conflicts, Bitset real) {
    bitset_clear(grouping->unexplained);
    bitset_unite(grouping->unexplained, real);
    assign_left_recursion(grouping, row);
    assign_by_first_sets(grouping, row);
    assign_cause(grouping, row, PROBLEM_TWO_WAYS_TO_VANISH, grouping->unexplained);

    bitset_assign(grouping->unexplained, conflicts);
    bitset_subtract(grouping->unexplained, real);
    assign_cause(grouping, row, PROBLEM_USELESS_RULE, grouping->unexplained);
}

static void warn_about(Grouping *grouping, ProblemKind kind, const bool *flags, bool value) {
    const SymbolList symbols =
        nonterminals_where(grouping->arena, grouping->analysis->grammar, flags, value);
    if (symbols.count > 0) {
        add_problem_of(grouping, kind)->nonterminals = symbols;
    }
}

ProblemList find_problems(Arena *arena, const Ll1Table *table) {
    const Analysis *analysis = table->analysis;
    const Ll1Table *useful = useful_table(arena, table);
    const Grammar *grammar = analysis->grammar;
    Grouping grouping = {
        .arena = arena,
        .analysis = analysis,
        .useful = useful->analysis,
        .recursion_problem = NEW_ARRAY(arena, size_t, analysis->left_corners.count),
        .unexplained = terminal_set(arena, grammar),
        .scratch = terminal_set(arena, grammar),
        .seen = terminal_set(arena, grammar),
        .seen_twice = terminal_set(arena, grammar),
    };
    add_left_recursions(&grouping);
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        if (!bitset_is_empty(table->conflicts[i])) {
            group_row(&grouping, grammar->nonterminals.items[i], table->conflicts[i],
                      useful->conflicts[i]);
        }
    }
    const bool is_empty = !analysis->productive[grammar->start->index];
    warn_about(&grouping, PROBLEM_CYCLE, grouping.useful->cyclic, true);
    warn_about(&grouping, is_empty ? PROBLEM_EMPTY_LANGUAGE : PROBLEM_UNPRODUCTIVE,
               analysis->productive, false);
    warn_about(&grouping, PROBLEM_UNREACHABLE, analysis->reachable, false);
    return grouping.problems;
}

CellList problem_cells(Arena *arena, const Problem *problem, size_t most) {
    const SymbolList terminals = problem->useful->grammar->terminals;
    CellList cells = {0};
    for (size_t row = 0; row < problem->rows.count; row++) {
        const RowPart part = problem->rows.items[row];
        for (size_t i = bitset_next(part.terminals, 0); i != NONE && cells.count < most;
             i = bitset_next(part.terminals, i + 1)) {
            ARRAY_PUSH(arena, &cells, (Cell){part.nonterminal, terminals.items[i]});
        }
    }
    return cells;
}

bool breaks_ll1(const Problem *problem) {
    return problem->kind <= PROBLEM_USELESS_RULE;
}

static void set_pair(Ll1Conflict *conflict, const Production *first, const Production *second) {
    conflict->pair[0] = first;
    conflict->pair[1] = second;
}

static const Production *first_where_recursion_is(const Analysis *useful, ProductionList rules,
                                                  bool wanted) {
    for (size_t i = 0; i < rules.count; i++) {
        if (is_left_recursive_rule(useful, rules.items[i]) == wanted) {
            return rules.items[i];
        }
    }
    return NULL;
}

static bool pair_recursion(Ll1Conflict *conflict, const Analysis *useful, ProductionList rules) {
    const Production *recursive = first_where_recursion_is(useful, rules, true);
    if (recursive == NULL) {
        return false;
    }
    const Production *way_out = first_where_recursion_is(useful, rules, false);
    set_pair(conflict, recursive, way_out != NULL ? way_out : rules.items[1]);
    return true;
}

/* Two that begin with the same symbol, if there are any. */
static void pair_alike(Arena *scratch, Ll1Conflict *conflict, ProductionList rules) {
    Map by_front = {.arena = scratch};
    set_pair(conflict, rules.items[0], rules.items[1]);
    for (size_t i = 0; i < rules.count; i++) {
        const uintptr_t front = (uintptr_t)rules.items[i]->rhs.items[0];
        size_t *earlier = map_slot(&by_front, &front, sizeof front);
        if (*earlier != NONE) {
            set_pair(conflict, rules.items[*earlier], rules.items[i]);
            return;
        }
        *earlier = i;
    }
}

/* The last rule that is in the cell only for a useless reason, and one beside it. */
static void pair_useless(Ll1Conflict *conflict, const Analysis *useful) {
    const Production *const *rules = conflict->rules.items;
    size_t last = conflict->rules.count - 1;
    while (entry_origin(useful, rules[last], conflict->cell.terminal) != ENTRY_ABSENT) {
        last--;
    }
    set_pair(conflict, rules[last == 0 ? 1 : 0], rules[last]);
}

/* Two rules that begin with the terminal are preferred, as they clash after the shortest prefix. */
static ProblemKind choose_pair(Arena *scratch, Ll1Conflict *conflict, const Analysis *useful) {
    ProductionList by_origin[ENTRY_FROM_FOLLOW + 1] = {0};
    for (size_t i = 0; i < conflict->rules.count; i++) {
        const Production *rule = conflict->rules.items[i];
        ARRAY_PUSH(scratch, &by_origin[entry_origin(useful, rule, conflict->cell.terminal)], rule);
    }
    const ProductionList beginning = by_origin[ENTRY_FROM_FIRST];
    const ProductionList vanishing = by_origin[ENTRY_FROM_FOLLOW];
    if (beginning.count + vanishing.count < 2) {
        pair_useless(conflict, useful);
        return PROBLEM_USELESS_RULE;
    }
    if (beginning.count == 1) {
        set_pair(conflict, beginning.items[0], vanishing.items[0]);
        return is_left_recursive_rule(useful, beginning.items[0]) ? PROBLEM_LEFT_RECURSION
                                                                  : PROBLEM_VANISHING_RULE;
    }
    if (pair_recursion(conflict, useful, beginning.count > 0 ? beginning : vanishing)) {
        return PROBLEM_LEFT_RECURSION;
    }
    if (beginning.count > 0) {
        pair_alike(scratch, conflict, beginning);
        return PROBLEM_COMMON_PREFIX;
    }
    set_pair(conflict, vanishing.items[0], vanishing.items[1]);
    return PROBLEM_TWO_WAYS_TO_VANISH;
}

static size_t shared_length(SymbolList a, SymbolList b) {
    size_t length = 0;
    while (length < smaller(a.count, b.count) && a.items[length] == b.items[length]) {
        length++;
    }
    return length;
}

Ll1Conflict diagnose_ll1_conflict(Arena *arena, const Analysis *analysis, const Analysis *useful,
                                  Cell cell) {
    Ll1Conflict conflict = {.cell = cell,
                            .kind = conflict_kind(analysis, cell),
                            .rules = cell_rules(arena, analysis, cell)};
    Arena *scratch = arena_create();
    conflict.cause = choose_pair(scratch, &conflict, useful);
    conflict.shared_length = shared_length(conflict.pair[0]->rhs, conflict.pair[1]->rhs);
    arena_destroy(scratch);
    return conflict;
}

const Production *useless_rule_behind(const Analysis *analysis, const Analysis *useful,
                                      const Ll1Conflict *conflict) {
    const Production *rule = conflict->pair[1];
    Arena *scratch = arena_create();
    const ReasonList chain = why_in_lookahead(scratch, analysis, rule, conflict->cell.terminal);
    for (size_t i = 0; !is_ignored(useful, rule); i++) {
        rule = chain.items[i].rule;
    }
    arena_destroy(scratch);
    return rule;
}
