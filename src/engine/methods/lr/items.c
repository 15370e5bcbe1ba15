/* The closure of a set of items.
 *
 *     for each item A → α • B β, as the list grows:
 *         add B → • γ for each rule of B, in file order, unless they are there
 *     in LR(1), until no set grows, for each item A → α • B β with lookaheads L:
 *         the items of B get FIRST(β), and L too if β is nullable
 *
 * The board writes an LR(1) item once for each lookahead. Here an item has a set of them, and all
 * the added items of one nonterminal share theirs. */
#include "engine/methods/lr/items.h"

#include "engine/base/string_builder.h"

static const Production *make_start_rule(Arena *arena, const Grammar *grammar) {
    const char *name = grammar->start->name;
    do {
        name = string_format(arena, "%s'", name);
    } while (grammar_nonterminal(grammar, name) != NULL || grammar_terminal(grammar, name) != NULL);
    Symbol *start = NEW(arena, Symbol);
    *start = (Symbol){.text = name, .name = name, .index = NONE};
    Production *rule = NEW(arena, Production);
    *rule = (Production){.index = NONE, .lhs = start};
    ARRAY_PUSH(arena, &rule->rhs, grammar->start);
    return rule;
}

LrItems number_lr_items(Arena *arena, const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    const ProductionList all = grammar->productions;
    LrItems items = {.analysis = analysis,
                     .start_rule = make_start_rule(arena, grammar),
                     .terminal_count = grammar->terminals.count,
                     .symbol_count = grammar->terminals.count + grammar->nonterminals.count};
    LrItemId *first_item = NEW_ARRAY(arena, LrItemId, all.count + 1);
    ProductionList rules = {0};
    ARRAY(SymbolCode) after_dot = {0};
    for (size_t number = 0; number <= all.count; number++) {
        const Production *rule = number == 0 ? items.start_rule : all.items[number - 1];
        first_item[number] = (LrItemId)rules.count;
        for (size_t dot = 0; dot <= rule->rhs.count; dot++) {
            ARRAY_PUSH(arena, &rules, rule);
            ARRAY_PUSH(arena, &after_dot,
                       dot < rule->rhs.count ? symbol_code(&items, rule->rhs.items[dot])
                                             : NO_SYMBOL);
        }
    }
    LrItemIdList *starts = NEW_ARRAY(arena, LrItemIdList, grammar->nonterminals.count);
    for (size_t i = 0; i < all.count; i++) {
        ARRAY_PUSH(arena, &starts[all.items[i]->lhs->index], first_item[i + 1]);
    }
    items.starts = starts;
    items.count = rules.count;
    items.first_item = first_item;
    items.rules = rules.items;
    items.after_dot = after_dot.items;
    return items;
}

/* NULL if the item is complete, or has a terminal after its dot. */
static inline const Symbol *nonterminal_after_dot(const LrItems *grammar, LrItemId item) {
    const SymbolCode next = grammar->after_dot[item];
    return next == NO_SYMBOL || next < grammar->terminal_count ? NULL : coded_symbol(grammar, next);
}

static void add_rules_of(LrClosure *closure, const Symbol *nonterminal) {
    const LrItemIdList starts = closure->grammar->starts[nonterminal->index];
    ARRAY_PUSH(closure->arena, &closure->added, nonterminal);
    closure->places[nonterminal->index] = closure->added.count;
    ARRAY_RESERVE(closure->arena, &closure->items, closure->items.count + starts.count);
    for (size_t i = 0; i < starts.count; i++) {
        closure->items.items[closure->items.count + i] = starts.items[i];
    }
    closure->items.count += starts.count;
}

Bitset closure_lookahead(const LrClosure *closure, size_t place) {
    if (place < closure->kernel.count) {
        return closure->kernel.lookaheads[place];
    }
    const Symbol *lhs = closure->grammar->rules[closure->items.items[place]]->lhs;
    return closure->lookaheads.items[closure->places[lhs->index] - 1];
}

/* One pass over the items. Tells whether another is needed: whether a set grew by inheriting. */
static bool spread_lookaheads(const LrClosure *closure) {
    const LrItems *grammar = closure->grammar;
    bool has_grown = false;
    for (size_t place = 0; place < closure->items.count; place++) {
        const LrItemId item = closure->items.items[place];
        const Symbol *next = nonterminal_after_dot(grammar, item);
        if (next == NULL) {
            continue;
        }
        const Bitset set = closure->lookaheads.items[closure->places[next->index] - 1];
        const SymbolList rest = symbols_from(grammar->rules[item]->rhs, lr_dot(grammar, item) + 1);
        if (add_first(grammar->analysis, rest, set)) {
            has_grown = bitset_unite(set, closure_lookahead(closure, place)) || has_grown;
        }
    }
    return has_grown;
}

static uint64_t find_lookaheads(LrClosure *closure) {
    const Grammar *grammar = closure->grammar->analysis->grammar;
    while (closure->lookaheads.count < closure->added.count) {
        ARRAY_PUSH(closure->arena, &closure->lookaheads, terminal_set(closure->arena, grammar));
    }
    for (size_t i = 0; i < closure->added.count; i++) {
        bitset_clear(closure->lookaheads.items[i]);
    }
    /* The first pass also brings in FIRST(β), which only a second can hand on. */
    spread_lookaheads(closure);
    uint64_t passes = 2;
    while (spread_lookaheads(closure)) {
        passes++;
    }
    return passes * (closure->items.count / 4 +
                     closure->added.count * (1 + closure->kernel.lookaheads->word_count / 8));
}

uint64_t close_kernel(LrClosure *closure, LrKernel kernel) {
    const LrItems *grammar = closure->grammar;
    if (closure->places == NULL) {
        closure->places =
            NEW_ARRAY(closure->arena, size_t, grammar->symbol_count - grammar->terminal_count);
    }
    while (closure->added.count > 0) {
        closure->places[ARRAY_POP(&closure->added)->index] = 0;
    }
    closure->kernel = kernel;
    closure->items.count = 0;
    for (size_t i = 0; i < kernel.count; i++) {
        ARRAY_PUSH(closure->arena, &closure->items, kernel.items[i]);
    }
    for (size_t place = 0; place < closure->items.count; place++) {
        const Symbol *next = nonterminal_after_dot(grammar, closure->items.items[place]);
        if (next != NULL && closure->places[next->index] == 0) {
            add_rules_of(closure, next);
        }
    }
    return closure->items.count + (kernel.lookaheads == NULL ? 0 : find_lookaheads(closure));
}
