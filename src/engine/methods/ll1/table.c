/* The LL(1) table.
 *
 *     for each rule A → α, and each terminal a in LOOKAHEAD(A → α):
 *         put the rule in M[A, a]
 *
 * A table can have billions of cells, so it is not filled as on the board. Going through a row's
 * rules only notes the columns that are entered twice, and cell_rules works out any one cell. */
#include "engine/methods/ll1/table.h"

typedef struct {
    Bitset lookahead;
    Bitset filled;
    Bitset filled_twice;
} RowWork;

static void enter_rule(const Analysis *analysis, const Production *rule, const RowWork *work) {
    /* Most rules begin with a terminal, and fill one column without any work on whole sets. */
    if (rule->rhs.count > 0 && rule->rhs.items[0]->is_terminal && !is_ignored(analysis, rule)) {
        const size_t column = rule->rhs.items[0]->index;
        bitset_add(bitset_has(work->filled, column) ? work->filled_twice : work->filled, column);
        return;
    }
    assign_lookahead(analysis, rule, work->lookahead);
    bitset_unite_common(work->filled_twice, work->filled, work->lookahead);
    bitset_unite(work->filled, work->lookahead);
}

static bool row_has_conflicts(const Analysis *analysis, ProductionList rules, const RowWork *work) {
    if (rules.count < 2) {
        return false;
    }
    bitset_clear(work->filled);
    bitset_clear(work->filled_twice);
    for (size_t i = 0; i < rules.count; i++) {
        enter_rule(analysis, rules.items[i], work);
    }
    return !bitset_is_empty(work->filled_twice);
}

const Ll1Table *build_ll1_table(Arena *arena, const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    Bitset *conflicts = NEW_ARRAY(arena, Bitset, grammar->nonterminals.count);
    Ll1Table *table = NEW(arena, Ll1Table);
    *table = (Ll1Table){grammar, analysis, conflicts, 0};
    RowWork work = {terminal_set(arena, grammar), terminal_set(arena, grammar),
                    terminal_set(arena, grammar)};
    for (size_t row = 0; row < grammar->nonterminals.count; row++) {
        if (row_has_conflicts(analysis, grammar->nonterminals.items[row]->rules, &work)) {
            conflicts[row] = work.filled_twice;
            table->conflict_count += bitset_count(conflicts[row]);
            work.filled_twice = terminal_set(arena, grammar);
        }
    }
    return table;
}

const Ll1Table *useful_table(Arena *arena, const Ll1Table *table) {
    const Analysis *useful = useful_part(arena, table->analysis);
    return useful == table->analysis ? table : build_ll1_table(arena, useful);
}

bool is_ll1(const Ll1Table *table) {
    return table->conflict_count == 0 && table->analysis->left_recursive_count == 0;
}

ProductionList cell_rules(Arena *arena, const Analysis *analysis, Cell cell) {
    const ProductionList rules = cell.nonterminal->rules;
    ProductionList found = {0};
    for (size_t i = 0; i < rules.count; i++) {
        if (entry_origin(analysis, rules.items[i], cell.terminal) != ENTRY_ABSENT) {
            ARRAY_PUSH(arena, &found, rules.items[i]);
        }
    }
    return found;
}

bool is_conflict(const Analysis *analysis, Cell cell) {
    const ProductionList rules = cell.nonterminal->rules;
    size_t count = 0;
    for (size_t i = 0; i < rules.count && count < 2; i++) {
        count += entry_origin(analysis, rules.items[i], cell.terminal) != ENTRY_ABSENT ? 1 : 0;
    }
    return count > 1;
}

ConflictKind conflict_kind(const Analysis *analysis, Cell cell) {
    const ProductionList rules = cell.nonterminal->rules;
    size_t from_first = 0;
    for (size_t i = 0; i < rules.count; i++) {
        from_first +=
            entry_origin(analysis, rules.items[i], cell.terminal) == ENTRY_FROM_FIRST ? 1 : 0;
    }
    if (from_first == 0) {
        return CONFLICT_FOLLOW_FOLLOW;
    }
    return from_first == 1 ? CONFLICT_FIRST_FOLLOW : CONFLICT_FIRST_FIRST;
}

static Cell cell_at(const Grammar *grammar, size_t row, size_t column) {
    return (Cell){grammar->nonterminals.items[row], grammar->terminals.items[column]};
}

bool next_conflict(const Ll1Table *table, Cell *cell) {
    const Grammar *grammar = table->grammar;
    size_t row = cell->nonterminal == NULL ? 0 : cell->nonterminal->index;
    size_t from = cell->nonterminal == NULL ? 0 : cell->terminal->index + 1;
    for (; row < grammar->nonterminals.count; row++, from = 0) {
        const size_t column = bitset_next(table->conflicts[row], from);
        if (column != NONE) {
            *cell = cell_at(grammar, row, column);
            return true;
        }
    }
    return false;
}

bool previous_conflict(const Ll1Table *table, Cell *cell) {
    const Grammar *grammar = table->grammar;
    const bool from_end = cell->nonterminal == NULL;
    size_t row = from_end ? grammar->nonterminals.count : cell->nonterminal->index + 1;
    size_t before = from_end ? NONE : cell->terminal->index;
    for (; row-- > 0; before = NONE) {
        const size_t column = bitset_previous(table->conflicts[row], before);
        if (column != NONE) {
            *cell = cell_at(grammar, row, column);
            return true;
        }
    }
    return false;
}

/* Of a nonterminal's rules, the one that is in a column for this reason. NULL if several are. */
static const Production *only_rule(const Analysis *analysis, Cell cell, EntryOrigin origin) {
    const ProductionList rules = cell.nonterminal->rules;
    const Production *found = NULL;
    for (size_t i = 0; i < rules.count; i++) {
        if (entry_origin(analysis, rules.items[i], cell.terminal) != origin) {
            continue;
        }
        if (found != NULL) {
            return NULL;
        }
        found = rules.items[i];
    }
    return found;
}

const Production *settled_rule(const Analysis *analysis, Cell cell) {
    if (!can_begin_with(analysis, cell.nonterminal, cell.terminal)) {
        return only_rule(analysis, cell, ENTRY_FROM_FOLLOW);
    }
    const Production *rule = only_rule(analysis, cell, ENTRY_FROM_FIRST);
    const bool loops =
        rule != NULL && is_conflict(analysis, cell) && choice_loops(analysis, rule, cell.terminal);
    return loops ? NULL : rule;
}

/* The first symbol of the rule that does not simply vanish before the terminal, or NULL. */
static const Symbol *leading_symbol(const Analysis *analysis, const Production *rule,
                                    const Symbol *terminal, const Symbol *watched) {
    const size_t corners = left_corner_count(analysis, rule->rhs);
    for (size_t i = 0; i < corners; i++) {
        if (rule->rhs.items[i] == watched ||
            can_begin_with(analysis, rule->rhs.items[i], terminal)) {
            return rule->rhs.items[i];
        }
    }
    return NULL;
}

bool choice_loops(const Analysis *analysis, const Production *rule, const Symbol *terminal) {
    const Symbol *origin = rule->lhs;
    for (size_t i = 0; rule != NULL && i < analysis->grammar->nonterminals.count; i++) {
        const Symbol *next = leading_symbol(analysis, rule, terminal, origin);
        if (next == NULL || next == origin || !is_left_recursive(analysis, next)) {
            return next == origin;
        }
        rule = only_rule(analysis, (Cell){next, terminal}, ENTRY_FROM_FIRST);
    }
    return false;
}

bool is_synch_cell(const Analysis *analysis, Cell cell) {
    return follow_has(analysis, cell.nonterminal, cell.terminal) &&
           !is_nullable(analysis, cell.nonterminal) &&
           !can_begin_with(analysis, cell.nonterminal, cell.terminal);
}
