/* The automatic rewrite takes the steps in a course's order, and stops once the grammar is LL(1):
 *
 *     drop the useless rules, if they cause conflicts
 *     give operators their levels
 *     remove left recursion
 *     factor
 *     search each row that still has conflicts (row_search.c)
 *     drop unreachable rules, if nothing else is in the way
 *
 * Unlike on the board, a step is tried first, and kept only if it meets its stage's criterion. */
#include "engine/rewrite/automatic.h"

#include "engine/rewrite/row_search.h"

enum {
    /* Past this, rows to mend times the grammar's size, one step mends them all at once. */
    MOST_PIECEMEAL_WORK = 200000,
    /* How many members of a left-recursive cycle are tried as its host, which keeps the recursion.
     */
    MOST_HOSTS = 4,
    /* The search may multiply the grammar's size by this, and add the spare symbols. */
    MOST_GROWTH = 3,
    SPARE_SYMBOLS = 150,
};

typedef struct {
    Arena *arena;
    Budget *budget;
    Rewriting *rewriting;
} Plan;

typedef enum {
    ALWAYS,
    /* Where the start symbol leads. */
    IF_IT_HELPS,
    IF_IT_SUCCEEDS,
    IF_HARMLESS,
    /* And if it merges away none of the user's own nonterminals. */
    IF_IT_TIDIES,
} Criterion;

static const Ll1Table *current(const Plan *plan) {
    return plan->rewriting->result;
}

static bool goes_on(const Plan *plan) {
    return !is_ll1(current(plan)) && !budget_is_over(plan->budget);
}

static bool is_new(const Plan *plan, const Symbol *nonterminal) {
    return grammar_nonterminal(plan->rewriting->original->grammar, nonterminal->text) == NULL;
}

static bool merges_only_new(const Plan *plan, const Rewrite *rewrite) {
    for (size_t i = 0; i < rewrite->moves.count; i++) {
        const Move *move = &rewrite->moves.items[i];
        if (move->kind == MOVE_MERGE && !is_new(plan, move->other)) {
            return false;
        }
    }
    return true;
}

static size_t faults(const Ll1Table *table) {
    return table->conflict_count + table->analysis->left_recursive_count;
}

static size_t reachable_faults(const Ll1Table *table) {
    size_t count = 0;
    for (size_t i = 0; i < table->grammar->nonterminals.count; i++) {
        if (table->analysis->reachable[i]) {
            count += bitset_count(table->conflicts[i]) +
                     (table->analysis->left_corners.on_cycle[i] ? 1 : 0);
        }
    }
    return count;
}

static bool meets(const Plan *plan, const Rewrite *rewrite, Criterion criterion) {
    const size_t before = faults(rewrite->before);
    const size_t after = faults(rewrite->after);
    switch (criterion) {
    case IF_IT_HELPS:
        return after < reachable_faults(rewrite->before);
    case IF_IT_SUCCEEDS:
        return after == 0;
    case IF_HARMLESS:
        return after <= before;
    case IF_IT_TIDIES:
        return after <= before && merges_only_new(plan, rewrite);
    default:
        return true;
    }
}

static Refusal take_if(const Plan *plan, Criterion criterion, RewriteKind kind,
                       const Symbol *symbol) {
    const RewriteStep step = {kind, .nonterminal = symbol};
    const Rewrite *rewrite = apply_rewrite(plan->arena, current(plan), step, plan->budget);
    if (rewrite->after != NULL && meets(plan, rewrite, criterion)) {
        rewriting_add(plan->arena, plan->rewriting, rewrite);
    }
    return rewrite->refusal;
}

/* Nonterminals of one grammar are found in the next by name. NULL if it is gone. */
static const Symbol *as_now(const Plan *plan, const Symbol *nonterminal) {
    return grammar_nonterminal(current(plan)->grammar, nonterminal->text);
}

static bool is_too_many(const Plan *plan, size_t rows) {
    return rows * grammar_size(current(plan)->grammar) > MOST_PIECEMEAL_WORK;
}

static size_t conflicts_with_host(const Plan *plan, const Symbol *host) {
    Arena *scratch = arena_create();
    const RewriteStep step = {REWRITE_LEFT_RECURSION, .nonterminal = host};
    const Ll1Table *after = apply_rewrite(scratch, current(plan), step, plan->budget)->after;
    const size_t conflicts = after == NULL ? NONE : after->conflict_count;
    arena_destroy(scratch);
    return conflicts;
}

/* The textbooks leave the recursion to the last member; another must do better to be chosen. */
static const Symbol *best_host(const Plan *plan, const Symbol *first) {
    const SymbolList nonterminals = current(plan)->grammar->nonterminals;
    const size_t *component = current(plan)->analysis->left_corners.of_node;
    SymbolList members = {0};
    for (size_t i = 0; i < nonterminals.count; i++) {
        if (component[i] == component[first->index]) {
            ARRAY_PUSH(plan->arena, &members, nonterminals.items[i]);
        }
    }
    const Symbol *best = first;
    size_t fewest = NONE;
    for (size_t i = 0; members.count > 1 && i < smaller(members.count, MOST_HOSTS); i++) {
        const Symbol *host = members.items[(members.count - 1 + i) % members.count];
        const size_t conflicts = conflicts_with_host(plan, host);
        best = conflicts < fewest ? host : best;
        fewest = smaller(fewest, conflicts);
    }
    return best;
}

static void note_obstacle(const Plan *plan, Refusal refusal) {
    if (plan->rewriting->obstacle.kind == REFUSAL_NONE && refusal.kind != REFUSAL_NOTHING_TO_DO) {
        plan->rewriting->obstacle = refusal;
    }
}

static void remove_recursion_at(const Plan *plan, const Symbol *host) {
    note_obstacle(plan, take_if(plan, ALWAYS, REWRITE_LEFT_RECURSION, host));
}

static void remove_recursion(const Plan *plan) {
    const Ll1Table *start = current(plan);
    if (is_too_many(plan, start->analysis->left_recursive_count)) {
        remove_recursion_at(plan, NULL);
        return;
    }
    for (size_t i = 0; i < start->grammar->nonterminals.count && goes_on(plan); i++) {
        const Symbol *nonterminal = as_now(plan, start->grammar->nonterminals.items[i]);
        if (nonterminal != NULL && is_left_recursive(current(plan)->analysis, nonterminal)) {
            remove_recursion_at(plan, best_host(plan, nonterminal));
        }
    }
}

/* In grammar order, or else with corners before the rows that they begin. */
static SymbolList conflicting_rows(const Plan *plan, bool corners_first) {
    const Ll1Table *table = current(plan);
    SymbolList rows = {0};
    for (size_t i = 0; i < table->grammar->nonterminals.count; i++) {
        const size_t row = corners_first ? table->analysis->left_corners.order[i] : i;
        if (bitset_next(table->conflicts[row], 0) != NONE &&
            !table->analysis->left_corners.on_cycle[row]) {
            ARRAY_PUSH(plan->arena, &rows, table->grammar->nonterminals.items[row]);
        }
    }
    return rows;
}

static void factor_rows(const Plan *plan) {
    const SymbolList rows = conflicting_rows(plan, false);
    if (is_too_many(plan, rows.count)) {
        take_if(plan, IF_HARMLESS, REWRITE_FACTOR, NULL);
        return;
    }
    for (size_t i = 0; i < rows.count && goes_on(plan); i++) {
        take_if(plan, IF_HARMLESS, REWRITE_FACTOR, as_now(plan, rows.items[i]));
    }
}

/* Substitution copies rules, and factoring the copies then makes the same nonterminal twice. */
static void merge_new_since(const Plan *plan, const Grammar *earlier) {
    const SymbolList nonterminals = current(plan)->grammar->nonterminals;
    for (size_t i = 0; i < nonterminals.count && !budget_is_over(plan->budget); i++) {
        const Symbol *nonterminal = as_now(plan, nonterminals.items[i]);
        if (nonterminal != NULL && grammar_nonterminal(earlier, nonterminal->text) == NULL) {
            take_if(plan, IF_IT_TIDIES, REWRITE_MERGE, nonterminal);
        }
    }
}

/* A row that resisted may give way once those that it uses are mended, so rounds repeat. */
static void search_rows(const Plan *plan) {
    const Grammar *start = current(plan)->grammar;
    const size_t most_symbols = MOST_GROWTH * grammar_size(start) + SPARE_SYMBOLS;
    for (bool has_gained = true; has_gained && goes_on(plan);) {
        const SymbolList rows = conflicting_rows(plan, true);
        has_gained = false;
        for (size_t i = 0; i < rows.count && goes_on(plan); i++) {
            const Symbol *row = as_now(plan, rows.items[i]);
            has_gained |= row != NULL &&
                          search_row(plan->arena, plan->rewriting, row, most_symbols, plan->budget);
        }
    }
    merge_new_since(plan, start);
}

/* L → L x | ε becomes L → L', L' → x L' | ε, where one name is enough. */
static void merge_aliases(const Plan *plan) {
    const SymbolList nonterminals = current(plan)->grammar->nonterminals;
    SymbolList aliased = {0};
    for (size_t i = 0; i < nonterminals.count; i++) {
        const ProductionList rules = nonterminals.items[i]->rules;
        if (rules.count == 1 && rules.items[0]->rhs.count == 1) {
            const Symbol *only = rules.items[0]->rhs.items[0];
            if (!only->is_terminal && is_new(plan, only)) {
                ARRAY_PUSH(plan->arena, &aliased, only);
            }
        }
    }
    for (size_t i = 0; i < aliased.count && !is_too_many(plan, aliased.count); i++) {
        if (as_now(plan, aliased.items[i]) != NULL) {
            take_if(plan, IF_IT_TIDIES, REWRITE_MERGE, as_now(plan, aliased.items[i]));
        }
    }
}

static void drop_conflicting_useless_rules(const Plan *plan) {
    take_if(plan, IF_IT_HELPS, REWRITE_USELESS, NULL);
}

static void layer_operators(const Plan *plan) {
    const Refusal refusal = take_if(plan, ALWAYS, REWRITE_PRECEDENCE, NULL);
    if (take_if(plan, ALWAYS, REWRITE_USUAL_PRECEDENCE, NULL).kind != REFUSAL_NONE) {
        note_obstacle(plan, refusal);
    }
}

/* Rules that the start symbol does not lead to may be work in progress, so they are mended like any
 * others, and go only if nothing else is in the way. */
static void drop_unreachable_rules(const Plan *plan) {
    take_if(plan, IF_IT_SUCCEEDS, REWRITE_USELESS, NULL);
}

const Rewriting *make_ll1(Arena *arena, const Ll1Table *table, Budget *budget) {
    static void (*const STAGES[])(const Plan *plan) = {
        drop_conflicting_useless_rules, layer_operators, remove_recursion, factor_rows, search_rows,
        drop_unreachable_rules,
    };
    Rewriting *rewriting = NEW(arena, Rewriting);
    *rewriting = rewriting_from(table);
    rewriting->is_automatic = true;
    const Plan plan = {arena, budget, rewriting};
    for (size_t i = 0; i < COUNT_OF(STAGES) && goes_on(&plan); i++) {
        STAGES[i](&plan);
        merge_aliases(&plan);
    }
    if (is_ll1(rewriting->result)) {
        rewriting->obstacle = (Refusal){.kind = REFUSAL_NONE};
    } else if (budget_is_over(budget)) {
        rewriting->obstacle = refusal_by(budget);
    }
    return rewriting;
}
