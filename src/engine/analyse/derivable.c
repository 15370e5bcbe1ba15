/* Nullable, productive and reachable nonterminals.
 *
 *     nullable:    mark A if some rule A → α has only marked symbols; repeat
 *     productive:  the same, with the terminals marked from the start
 *     reachable:   mark the start symbol, and all that a marked symbol's rules use
 *
 * The board passes over all the rules until nothing changes. Here each rule counts its unmarked
 * symbols, and is looked at again only when one of them is marked. */
#include "engine/analyse/derivable.h"

size_t count_nonterminals(SymbolList symbols) {
    size_t count = 0;
    for (size_t i = 0; i < symbols.count; i++) {
        count += symbols.items[i]->is_terminal ? 0 : 1;
    }
    return count;
}

/* By nonterminal: the rule by which it is marked, working up level by level; or NULL. */
static const Production **mark_upward(Arena *arena, const Grammar *grammar, bool with_terminals) {
    const Production **marked_by =
        NEW_ARRAY(arena, const Production *, grammar->nonterminals.count);
    size_t *unmarked = NEW_ARRAY(arena, size_t, grammar->productions.count);
    ProductionList ready = {0};
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        unmarked[i] = with_terminals ? count_nonterminals(rule->rhs) : rule->rhs.count;
        if (unmarked[i] == 0) {
            ARRAY_PUSH(arena, &ready, rule);
        }
    }
    for (size_t i = 0; i < ready.count; i++) {
        const Symbol *lhs = ready.items[i]->lhs;
        if (marked_by[lhs->index] != NULL) {
            continue;
        }
        marked_by[lhs->index] = ready.items[i];
        for (size_t use = 0; use < lhs->uses.count; use++) {
            const Production *rule = lhs->uses.items[use].production;
            if (--unmarked[rule->index] == 0) {
                ARRAY_PUSH(arena, &ready, rule);
            }
        }
    }
    return marked_by;
}

static const bool *find_marked(Arena *arena, const Grammar *grammar, bool with_terminals) {
    Arena *scratch = arena_create();
    const Production **marked_by = mark_upward(scratch, grammar, with_terminals);
    bool *marked = NEW_ARRAY(arena, bool, grammar->nonterminals.count);
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        marked[i] = marked_by[i] != NULL;
    }
    arena_destroy(scratch);
    return marked;
}

const bool *find_nullable(Arena *arena, const Grammar *grammar) {
    return find_marked(arena, grammar, false);
}

const Production **find_nullable_rules(Arena *arena, const Grammar *grammar) {
    return mark_upward(arena, grammar, false);
}

const bool *find_productive(Arena *arena, const Grammar *grammar) {
    return find_marked(arena, grammar, true);
}

const Symbol *first_unproductive(SymbolList symbols, const bool *productive) {
    for (size_t i = 0; i < symbols.count; i++) {
        if (!symbols.items[i]->is_terminal && !productive[symbols.items[i]->index]) {
            return symbols.items[i];
        }
    }
    return NULL;
}

/* Marks what the start symbol leads to; if `productive` is given, only by rules that can finish. */
static const bool *mark_downward(Arena *arena, const Grammar *grammar, const bool *productive) {
    Arena *scratch = arena_create();
    bool *marked = NEW_ARRAY(arena, bool, grammar->nonterminals.count);
    SymbolList pending = {0};
    ARRAY_PUSH(scratch, &pending, grammar->start);
    while (pending.count > 0) {
        const Symbol *symbol = ARRAY_POP(&pending);
        if (symbol->is_terminal || marked[symbol->index]) {
            continue;
        }
        marked[symbol->index] = true;
        for (size_t i = 0; i < symbol->rules.count; i++) {
            const SymbolList rhs = symbol->rules.items[i]->rhs;
            if (productive == NULL || first_unproductive(rhs, productive) == NULL) {
                symbols_append(scratch, &pending, rhs);
            }
        }
    }
    arena_destroy(scratch);
    return marked;
}

const bool *find_reachable(Arena *arena, const Grammar *grammar) {
    return mark_downward(arena, grammar, NULL);
}

const bool *find_useless_rules(Arena *arena, const Grammar *grammar, const bool *productive) {
    const bool *reached = mark_downward(arena, grammar, productive);
    bool *useless = NEW_ARRAY(arena, bool, grammar->productions.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        useless[i] =
            !reached[rule->lhs->index] || first_unproductive(rule->rhs, productive) != NULL;
    }
    return useless;
}
