/* A greedy search, with no backtracking.
 *
 *     while this row, or one that the search made worse, has conflicts:
 *         take the first of merge, factor, expose and absorb that applies to such a row
 *     keep the steps up to the best grammar that was met
 *
 * Exposing and absorbing first make matters worse, so it goes on for a while without gain. */
#include "engine/rewrite/row_search.h"

#include "engine/base/string_builder.h"

enum {
    MOST_STEPS = 48,
    /* A search that has found nothing better for this long is going round a recursion. */
    MOST_STEPS_WITHOUT_GAIN = 24,
    /* What removing a conflict is worth in added symbols, where it does not clear the row. */
    SYMBOLS_PER_CONFLICT = 6,
};

typedef struct {
    Arena *arena;
    Budget *budget;
    const char *root;
    Rewriting trial;
} RowSearch;

size_t grammar_size(const Grammar *grammar) {
    size_t size = grammar->productions.count;
    for (size_t i = 0; i < grammar->productions.count; i++) {
        size += grammar->productions.items[i]->rhs.count;
    }
    return size;
}

static size_t row_conflicts(const Ll1Table *table, const Symbol *nonterminal) {
    return nonterminal == NULL ? 0 : bitset_count(table->conflicts[nonterminal->index]);
}

static const Symbol *namesake(const Ll1Table *table, const Symbol *nonterminal) {
    return nonterminal == NULL ? NULL : grammar_nonterminal(table->grammar, nonterminal->text);
}

/* The rows with conflicts that this search answers for: its own, and those that it made worse. */
static SymbolList open_rows(const RowSearch *search) {
    const Ll1Table *original = search->trial.original;
    const Ll1Table *current = search->trial.result;
    SymbolList rows = {0};
    for (size_t i = 0; i < current->grammar->nonterminals.count; i++) {
        const Symbol *row = current->grammar->nonterminals.items[i];
        const size_t conflicts = row_conflicts(current, row);
        if (conflicts > 0 && (string_equals(row->text, search->root) ||
                              conflicts > row_conflicts(original, namesake(original, row)))) {
            ARRAY_PUSH(search->arena, &rows, row);
        }
    }
    return rows;
}

static bool try_step(RowSearch *search, RewriteStep step) {
    const Ll1Table *current = search->trial.result;
    const Rewrite *rewrite = apply_rewrite(search->arena, current, step, search->budget);
    if (rewrite->after == NULL ||
        rewrite->after->analysis->left_recursive_count > current->analysis->left_recursive_count) {
        return false;
    }
    rewriting_add(search->arena, &search->trial, rewrite);
    return true;
}

/* Whether the name has stood for one symbol ever since a step; one that is dropped can be reused.
 */
static bool lasts_since(const RowSearch *search, size_t step, const Symbol *symbol) {
    for (size_t i = step; !symbol->is_terminal && i < search->trial.steps.count; i++) {
        if (namesake(search->trial.steps.items[i]->after, symbol) == NULL) {
            return false;
        }
    }
    return true;
}

static bool is_same_rule(const RowSearch *search, size_t step, SymbolList then, SymbolList now) {
    bool is_same = are_spelt_alike(then, now);
    for (size_t i = 0; is_same && i < then.count; i++) {
        is_same = lasts_since(search, step, then.items[i]);
    }
    return is_same;
}

/* The rules of a new nonterminal are distinct, so with equal counts one inclusion is enough. */
static bool had_same_rules(const RowSearch *search, size_t step, const Symbol *now) {
    const ProductionList then = search->trial.steps.items[step]->step.nonterminal->rules;
    bool is_same = then.count == now->rules.count;
    for (size_t i = 0; is_same && i < then.count; i++) {
        is_same = false;
        for (size_t j = 0; !is_same && j < then.count && budget_spend(search->budget, 1); j++) {
            is_same = is_same_rule(search, step, then.items[j]->rhs, now->rules.items[i]->rhs);
        }
    }
    return is_same;
}

/* A new nonterminal may have the rules that another had before it was rewritten: this is what ends
 * the search on S → A | B, where A and B both repeat one prefix. The merged grammar still has the
 * old languages as a solution of its equations, and without left recursion there is no other. */
static bool merge_with_earlier(RowSearch *search, const Symbol *row) {
    const Ll1Table *current = search->trial.result;
    for (size_t i = 0;
         current->analysis->left_recursive_count == 0 && i < search->trial.steps.count; i++) {
        const Symbol *earlier = search->trial.steps.items[i]->step.nonterminal;
        const Symbol *equivalent = namesake(current, earlier);
        if (equivalent != row && lasts_since(search, i, earlier) &&
            had_same_rules(search, i, row)) {
            return try_step(search, (RewriteStep){REWRITE_MERGE, row, equivalent});
        }
    }
    return false;
}

static bool advance(RowSearch *search, SymbolList rows) {
    static const RewriteKind KINDS[] = {REWRITE_FACTOR, REWRITE_EXPOSE, REWRITE_ABSORB};
    for (size_t i = 0; i < rows.count; i++) {
        if (namesake(search->trial.original, rows.items[i]) == NULL &&
            merge_with_earlier(search, rows.items[i])) {
            return true;
        }
    }
    for (size_t kind = 0; kind < COUNT_OF(KINDS); kind++) {
        for (size_t i = 0; i < rows.count && !budget_is_over(search->budget); i++) {
            if (try_step(search, (RewriteStep){KINDS[kind], .nonterminal = rows.items[i]})) {
                return true;
            }
        }
    }
    return false;
}

/* Those that the table parser cannot settle as it does a dangling else. */
static size_t hard_conflicts(const RowSearch *search, const Ll1Table *table) {
    size_t count = 0;
    for (Cell cell = {0}; next_conflict(table, &cell) &&
                          budget_spend(search->budget, cell.nonterminal->rules.count);) {
        count += conflict_kind(table->analysis, cell) == CONFLICT_FIRST_FOLLOW ? 0 : 1;
    }
    return count;
}

static bool is_better(const RowSearch *search, const Ll1Table *best, bool is_cleared) {
    const Ll1Table *current = search->trial.result;
    if (current->conflict_count > best->conflict_count) {
        return false;
    }
    const size_t gain = best->conflict_count - current->conflict_count;
    const bool is_modest =
        grammar_size(current->grammar) <= grammar_size(best->grammar) + SYMBOLS_PER_CONFLICT * gain;
    return gain > 0 ? is_cleared || is_modest
                    : is_modest && hard_conflicts(search, current) < hard_conflicts(search, best);
}

/* How many of the steps taken are worth keeping. */
static size_t take_steps(RowSearch *search, size_t most_symbols) {
    const Ll1Table *best = search->trial.original;
    size_t best_count = 0;
    SymbolList rows = open_rows(search);
    while (search->trial.steps.count < smaller(MOST_STEPS, best_count + MOST_STEPS_WITHOUT_GAIN) &&
           advance(search, rows)) {
        const Ll1Table *current = search->trial.result;
        rows = open_rows(search);
        if (grammar_size(current->grammar) > most_symbols) {
            break;
        }
        if (is_better(search, best, rows.count == 0)) {
            best = current;
            best_count = search->trial.steps.count;
        }
    }
    return best_count;
}

/* The search's grammars are thrown away with its arena, so its good steps are taken again. That
 * costs no more than the search did, and only a lack of memory cuts it short. */
static bool replay(Arena *arena, Rewriting *rewriting, const Rewriting *trial, size_t count) {
    Budget unlimited = budget_of(UINT64_MAX);
    for (size_t i = 0; i < count; i++) {
        const Ll1Table *current = rewriting->result;
        const RewriteStep tried = trial->steps.items[i]->step;
        const RewriteStep step = {tried.kind, namesake(current, tried.nonterminal),
                                  namesake(current, tried.equivalent)};
        const Rewrite *rewrite = apply_rewrite(arena, current, step, &unlimited);
        if (rewrite->after == NULL) {
            return false;
        }
        rewriting_add(arena, rewriting, rewrite);
    }
    return true;
}

bool search_row(Arena *arena, Rewriting *rewriting, const Symbol *nonterminal, size_t most_symbols,
                Budget *budget) {
    RowSearch search = {arena_create(), budget, nonterminal->text,
                        rewriting_from(rewriting->result)};
    const size_t count = take_steps(&search, most_symbols);
    budget->lacks_memory |= !replay(arena, rewriting, &search.trial, count);
    arena_destroy(search.arena);
    return count > 0;
}
