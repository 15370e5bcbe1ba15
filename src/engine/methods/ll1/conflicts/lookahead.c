/* FIRST_k sets grow with the k-th power of the terminals, so they are never built. Each rule gets a
 * recogniser of its lookaheads, and only the tokens that two recognisers both take are tried. */
#include "engine/methods/ll1/conflicts/lookahead.h"

#include "engine/analyse/sets.h"

enum { WORK_PER_ITEM = 3 };

/* An Earley item. One whose origin is NULL was seen in an unknown context: when it is complete,
 * every use of its left side goes on. */
typedef struct Column Column;
typedef struct {
    const Production *rule;
    size_t dot;
    const Column *origin;
} Item;

/* What one rule's recogniser knows after some tokens. */
struct Column {
    const Production *choice;
    ARRAY(Item) items;
    Bitset next;
    Map seen;
};

typedef ARRAY(const Column *) ColumnList;

typedef struct {
    Arena *arena;
    const Analysis *useful;
    Budget *budget;
    const Symbol *read[MAX_LOOKAHEAD];
    LookaheadNeed result;
} Search;

static const Symbol *after_dot(Item item) {
    return item.dot < item.rule->rhs.count ? item.rule->rhs.items[item.dot] : NULL;
}

static void add_item(const Search *search, Column *column, Item item) {
    budget_spend(search->budget, WORK_PER_ITEM);
    /* Only prediction makes an item with its dot at the front, and it does so once. */
    if (!is_ignored(search->useful, item.rule) &&
        (item.dot == 0 || map_add(&column->seen, &item, sizeof item))) {
        ARRAY_PUSH(column->seen.arena, &column->items, item);
    }
}

static void advance_over(const Search *search, Column *column, const Column *from,
                         const Symbol *symbol) {
    budget_spend(search->budget, from->items.count / 8);
    for (size_t i = 0; i < from->items.count; i++) {
        const Item item = from->items.items[i];
        if (after_dot(item) == symbol) {
            add_item(search, column, (Item){item.rule, item.dot + 1, item.origin});
        }
    }
}

static void complete(const Search *search, Column *column, Item item) {
    const Symbol *lhs = item.rule->lhs;
    const uintptr_t key[] = {(uintptr_t)lhs, (uintptr_t)item.origin};
    if (item.origin == column || !map_add(&column->seen, key, sizeof key)) {
        return;
    }
    if (item.origin != NULL) {
        advance_over(search, column, item.origin, lhs);
        return;
    }
    if (lhs == search->useful->grammar->start) {
        bitset_add(column->next, search->useful->grammar->end->index);
    }
    for (size_t i = 0; i < lhs->uses.count; i++) {
        const Occurrence use = lhs->uses.items[i];
        add_item(search, column, (Item){use.production, use.position + 1, NULL});
    }
}

static void predict(const Search *search, Column *column, Item item) {
    const Symbol *symbol = after_dot(item);
    if (map_add(&column->seen, &symbol->index, sizeof symbol->index)) {
        for (size_t i = 0; i < symbol->rules.count; i++) {
            add_item(search, column, (Item){symbol->rules.items[i], 0, column});
        }
    }
    if (is_nullable(search->useful, symbol)) {
        add_item(search, column, (Item){item.rule, item.dot + 1, item.origin});
    }
}

static Column *column_create(Arena *arena, const Search *search, const Production *choice) {
    Column *column = NEW(arena, Column);
    *column = (Column){.choice = choice,
                       .next = terminal_set(arena, search->useful->grammar),
                       .seen = {.arena = arena}};
    budget_spend(search->budget, (size_t)WORK_PER_ITEM * 8 + column->next.word_count);
    return column;
}

static const Column *closed(const Search *search, Column *column) {
    for (size_t i = 0; i < column->items.count && !budget_is_over(search->budget); i++) {
        const Item item = column->items.items[i];
        const Symbol *symbol = after_dot(item);
        if (symbol == NULL) {
            complete(search, column, item);
        } else if (symbol->is_terminal) {
            bitset_add(column->next, symbol->index);
        } else {
            predict(search, column, item);
        }
    }
    return column;
}

static void record(Search *search, size_t length, const Column *const *pair) {
    LookaheadNeed *result = &search->result;
    result->shared.count = 0;
    symbols_append(search->arena, &result->shared, (SymbolList){search->read, length, 0});
    for (size_t side = 0; side < 2; side++) {
        result->rules[side] = pair[side]->choice;
        bitset_assign(result->next[side], pair[side]->next);
    }
}

static ColumnList scan(Arena *arena, const Search *search, ColumnList columns,
                       const Symbol *token) {
    ColumnList scanned = {0};
    for (size_t i = 0; i < columns.count && budget_spend(search->budget, 1); i++) {
        if (bitset_has(columns.items[i]->next, token->index)) {
            Column *column = column_create(arena, search, columns.items[i]->choice);
            advance_over(search, column, columns.items[i], token);
            ARRAY_PUSH(arena, &scanned, closed(search, column));
        }
    }
    return scanned;
}

static Bitset taken_twice(Arena *arena, const Grammar *grammar, ColumnList columns) {
    const Bitset once = terminal_set(arena, grammar);
    const Bitset twice = terminal_set(arena, grammar);
    for (size_t i = 0; i < columns.count; i++) {
        bitset_unite_common(twice, once, columns.items[i]->next);
        bitset_unite(once, columns.items[i]->next);
    }
    return twice;
}

/* Reads a token that at least two of the columns take, and goes on with each that two take next.
 * The recursion is at most MAX_LOOKAHEAD deep. */
// NOLINTNEXTLINE(misc-no-recursion)
static void explore(Search *search, ColumnList columns, size_t depth, const Symbol *token) {
    const Grammar *grammar = search->useful->grammar;
    Arena *scratch = arena_create();
    const ColumnList scanned = scan(scratch, search, columns, token);
    search->read[depth] = token;
    /* A column is missing only if the scan was cut short. */
    if (scanned.count < 2 || budget_is_over(search->budget)) {
        search->result.kind = NEED_OUT_OF_WORK;
    } else if (token->is_end || depth + 1 == MAX_LOOKAHEAD) {
        search->result.kind = token->is_end ? NEED_UNBOUNDED : NEED_PAST_BOUND;
        record(search, depth + 1, scanned.items);
    } else if (depth >= search->result.shared.count) {
        record(search, depth + 1, scanned.items);
    }
    /* Backwards, so as to try the end marker first. */
    const SymbolList tokens =
        grammar_terminals_in(scratch, grammar, taken_twice(scratch, grammar, scanned));
    for (size_t i = tokens.count; i-- > 0 && search->result.kind == NEED_FOUND;) {
        explore(search, scanned, depth + 1, tokens.items[i]);
    }
    arena_destroy(scratch);
}

LookaheadNeed cell_lookahead_need(Arena *arena, const Analysis *useful, Cell cell, Budget *budget) {
    const Grammar *grammar = useful->grammar;
    Search search = {
        .arena = arena,
        .useful = useful,
        .budget = budget,
        .result = {.next = {terminal_set(arena, grammar), terminal_set(arena, grammar)}}};
    if (!is_conflict(useful, cell)) {
        return search.result;
    }
    Arena *scratch = arena_create();
    const ProductionList rules = cell_rules(scratch, useful, cell);
    budget_spend(budget, cell.nonterminal->rules.count);
    ColumnList columns = {0};
    for (size_t i = 0; i < rules.count && !budget_is_over(budget); i++) {
        Column *column = column_create(scratch, &search, rules.items[i]);
        add_item(&search, column, (Item){rules.items[i], 0, NULL});
        ARRAY_PUSH(scratch, &columns, closed(&search, column));
    }
    explore(&search, columns, 0, cell.terminal);
    arena_destroy(scratch);
    return search.result;
}

LookaheadNeed greater_need(LookaheadNeed a, LookaheadNeed b) {
    return a.kind == NEED_FOUND && (b.kind != NEED_FOUND || b.shared.count > a.shared.count) ? b
                                                                                             : a;
}

LookaheadNeed table_lookahead_need(Arena *arena, const Ll1Table *useful, Budget *budget) {
    LookaheadNeed worst = {.kind = NEED_FOUND};
    for (Cell cell = {0}; worst.kind == NEED_FOUND && next_conflict(useful, &cell);) {
        worst = greater_need(worst, cell_lookahead_need(arena, useful->analysis, cell, budget));
    }
    return worst;
}
