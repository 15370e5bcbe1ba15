#include "engine/analyse/derivable.h"

typedef struct {
    Arena *scratch;
    bool *marked;
    SymbolList pending;
} Marking;

static Marking start_marking(Arena *arena, const Grammar *grammar) {
    return (Marking){arena_create(), NEW_ARRAY(arena, bool, grammar->nonterminals.count), {0}};
}

static void mark(Marking *marking, const Symbol *symbol) {
    if (!symbol->is_terminal && !marking->marked[symbol->index]) {
        marking->marked[symbol->index] = true;
        ARRAY_PUSH(marking->scratch, &marking->pending, symbol);
    }
}

static size_t count_nonterminals(SymbolList symbols) {
    size_t count = 0;
    for (size_t i = 0; i < symbols.count; i++) {
        count += symbols.items[i]->is_terminal ? 0 : 1;
    }
    return count;
}

/* Marks a nonterminal once a rule of it holds only marked symbols, counting down per rule. */
static const bool *mark_upward(Arena *arena, const Grammar *grammar, bool terminals_are_marked) {
    Marking marking = start_marking(arena, grammar);
    size_t *unmarked = NEW_ARRAY(marking.scratch, size_t, grammar->productions.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        unmarked[i] = terminals_are_marked ? count_nonterminals(rule->rhs) : rule->rhs.count;
        if (unmarked[i] == 0) {
            mark(&marking, rule->lhs);
        }
    }
    while (marking.pending.count > 0) {
        const OccurrenceList uses = ARRAY_POP(&marking.pending)->uses;
        for (size_t i = 0; i < uses.count; i++) {
            const Production *rule = uses.items[i].production;
            if (--unmarked[rule->index] == 0) {
                mark(&marking, rule->lhs);
            }
        }
    }
    arena_destroy(marking.scratch);
    return marking.marked;
}

const bool *find_nullable(Arena *arena, const Grammar *grammar) {
    return mark_upward(arena, grammar, false);
}

const bool *find_productive(Arena *arena, const Grammar *grammar) {
    return mark_upward(arena, grammar, true);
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
    Marking marking = start_marking(arena, grammar);
    mark(&marking, grammar->start);
    while (marking.pending.count > 0) {
        const ProductionList rules = ARRAY_POP(&marking.pending)->rules;
        for (size_t i = 0; i < rules.count; i++) {
            const SymbolList rhs = rules.items[i]->rhs;
            const bool is_followed =
                productive == NULL || first_unproductive(rhs, productive) == NULL;
            for (size_t position = 0; is_followed && position < rhs.count; position++) {
                mark(&marking, rhs.items[position]);
            }
        }
    }
    arena_destroy(marking.scratch);
    return marking.marked;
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
