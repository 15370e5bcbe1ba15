#include "engine/methods/ll1/conflicts/problems.h"

#include "engine/analyse/recursion.h"
#include "engine/analyse/sets.h"

/* Causes are told for a whole row at once, by operations on sets: a row can have thousands of
 * conflicts. diagnose_conflict gives the same answer for a single cell. */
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
    Bitset begun;
    Bitset begun_twice;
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

/* Puts the unexplained conflicts among `columns` down to a cause. Spoils `columns`. */
static void blame(Grouping *grouping, const Symbol *row, ProblemKind kind, Bitset columns) {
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

static void blame_left_recursion(Grouping *grouping, const Symbol *row) {
    bitset_clear(grouping->begun);
    for (size_t i = 0; i < row->rules.count; i++) {
        if (is_left_recursive_rule(grouping->useful, row->rules.items[i])) {
            assign_lookahead(grouping->useful, row->rules.items[i], grouping->scratch);
            bitset_unite(grouping->begun, grouping->scratch);
        }
    }
    blame(grouping, row, PROBLEM_LEFT_RECURSION, grouping->begun);
}

static Bitset rule_beginnings(const Grouping *grouping, const Production *rule) {
    bitset_clear(grouping->scratch);
    if (!is_ignored(grouping->useful, rule)) {
        add_first(grouping->useful, rule->rhs, grouping->scratch);
    }
    return grouping->scratch;
}

/* The cells that have their first rule in common make one problem. */
static void blame_beginnings(Grouping *grouping, const Symbol *row) {
    bitset_clear(grouping->begun);
    bitset_clear(grouping->begun_twice);
    for (size_t i = 0; i < row->rules.count; i++) {
        const Bitset first = rule_beginnings(grouping, row->rules.items[i]);
        bitset_unite_common(grouping->begun_twice, grouping->begun, first);
        bitset_unite(grouping->begun, first);
    }
    for (size_t i = 0; i < row->rules.count; i++) {
        const Bitset first = rule_beginnings(grouping, row->rules.items[i]);
        bitset_intersect(first, grouping->begun_twice);
        blame(grouping, row, PROBLEM_COMMON_PREFIX, first);
    }
    blame(grouping, row, PROBLEM_VANISHING_RULE, grouping->begun);
}

/* `real` are those of its `conflicts` that remain without the useless rules. */
static void group_row(Grouping *grouping, const Symbol *row, Bitset conflicts, Bitset real) {
    bitset_clear(grouping->unexplained);
    bitset_unite(grouping->unexplained, real);
    blame_left_recursion(grouping, row);
    blame_beginnings(grouping, row);
    blame(grouping, row, PROBLEM_TWO_WAYS_TO_VANISH, grouping->unexplained);

    bitset_assign(grouping->unexplained, conflicts);
    bitset_subtract(grouping->unexplained, real);
    blame(grouping, row, PROBLEM_USELESS_RULE, grouping->unexplained);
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
        .begun = terminal_set(arena, grammar),
        .begun_twice = terminal_set(arena, grammar),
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
