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

const bool *find_reachable(Arena *arena, const Grammar *grammar) {
    Marking marking = start_marking(arena, grammar);
    mark(&marking, grammar->start);
    while (marking.pending.count > 0) {
        const ProductionList rules = ARRAY_POP(&marking.pending)->rules;
        for (size_t i = 0; i < rules.count; i++) {
            for (size_t position = 0; position < rules.items[i]->rhs.count; position++) {
                mark(&marking, rules.items[i]->rhs.items[position]);
            }
        }
    }
    arena_destroy(marking.scratch);
    return marking.marked;
}
