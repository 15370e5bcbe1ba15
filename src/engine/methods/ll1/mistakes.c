#include "engine/methods/ll1/mistakes.h"

#include "engine/analyse/sets.h"

/* The members of `a` that `b` lacks. */
static Members difference(Arena *arena, const Grammar *grammar, Members a, Members b) {
    const Members rest = {terminal_set(arena, grammar), a.has_epsilon && !b.has_epsilon};
    bitset_unite(rest.terminals, a.terminals);
    bitset_subtract(rest.terminals, b.terminals);
    return rest;
}

/* Misunderstandings of what the set is come first, then what is wrong, then what is lacking. */
static Mistake first_set_mistake(const Grammar *grammar, SetKind set, Members extra,
                                 Members missing) {
    if (set == SET_FOLLOW && extra.has_epsilon) {
        return (Mistake){.kind = MISTAKE_EPSILON_IN_FOLLOW};
    }
    if (set == SET_FIRST && bitset_has(extra.terminals, grammar->end->index)) {
        return (Mistake){.kind = MISTAKE_END_IN_FIRST, .terminal = grammar->end};
    }
    if (!bitset_is_empty(extra.terminals)) {
        const Symbol *terminal = grammar->terminals.items[bitset_next(extra.terminals, 0)];
        return (Mistake){.kind = MISTAKE_EXTRA_TERMINAL, .terminal = terminal};
    }
    if (extra.has_epsilon) {
        return (Mistake){.kind = MISTAKE_EXTRA_EPSILON};
    }
    if (!bitset_is_empty(missing.terminals)) {
        const Symbol *terminal = grammar->terminals.items[bitset_next(missing.terminals, 0)];
        return (Mistake){.kind = terminal->is_end ? MISTAKE_MISSING_END : MISTAKE_MISSING_TERMINAL,
                         .terminal = terminal};
    }
    return (Mistake){.kind = missing.has_epsilon ? MISTAKE_MISSING_EPSILON : MISTAKE_NONE};
}

Mistake find_set_mistake(const Analysis *analysis, SetKind set, const Symbol *nonterminal,
                         Members answer) {
    const Grammar *grammar = analysis->grammar;
    Arena *scratch = arena_create();
    const Members right = final_members(analysis, set, nonterminal);
    const Members missing = difference(scratch, grammar, right, answer);
    Mistake mistake =
        first_set_mistake(grammar, set, difference(scratch, grammar, answer, right), missing);
    mistake.missing_count = bitset_count(missing.terminals) + (missing.has_epsilon ? 1 : 0);
    arena_destroy(scratch);
    return mistake;
}

static Mistake find_missing_rules(Arena *scratch, const Grammar *grammar, ProductionList right,
                                  ProductionList answer) {
    const Bitset given = bitset_create(scratch, grammar->productions.count);
    for (size_t i = 0; i < answer.count; i++) {
        bitset_add(given, answer.items[i]->index);
    }
    Mistake mistake = {.kind = MISTAKE_NONE};
    for (size_t i = right.count; i-- > 0;) {
        if (!bitset_has(given, right.items[i]->index)) {
            mistake.kind = answer.count == 0 ? MISTAKE_MISSING_RULE : MISTAKE_MISSED_CONFLICT;
            mistake.rule = right.items[i];
            mistake.missing_count++;
        }
    }
    return mistake;
}

Mistake find_cell_mistake(const Analysis *analysis, Cell cell, ProductionList answer) {
    Arena *scratch = arena_create();
    const ProductionList right = cell_rules(scratch, analysis, cell);
    Mistake mistake = find_missing_rules(scratch, analysis->grammar, right, answer);
    arena_destroy(scratch);
    for (size_t i = answer.count; i-- > 0;) {
        const Production *rule = answer.items[i];
        if (rule->lhs != cell.nonterminal) {
            mistake.kind = MISTAKE_OTHER_ROW;
            mistake.rule = rule;
        } else if (entry_origin(analysis, rule, cell.terminal) == ENTRY_ABSENT) {
            mistake.kind = right.count == 0 ? MISTAKE_SHOULD_BE_EMPTY : MISTAKE_WRONG_RULE;
            mistake.rule = rule;
        }
    }
    return mistake;
}
