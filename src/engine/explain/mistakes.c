#include "engine/explain/mistakes.h"

/* Misunderstandings of what the set is come first, then what is wrong, then what is lacking. */
static SetMistake first_set_mistake(const Grammar *grammar, SetKind set, Members extra,
                                    Members missing) {
    if (set == SET_FOLLOW && extra.has_epsilon) {
        return (SetMistake){.kind = MISTAKE_EPSILON_IN_FOLLOW};
    }
    if (set == SET_FIRST && bitset_has(extra.terminals, grammar->end->index)) {
        return (SetMistake){.kind = MISTAKE_END_IN_FIRST, .terminal = grammar->end};
    }
    if (!bitset_is_empty(extra.terminals)) {
        const Symbol *terminal = grammar->terminals.items[bitset_next(extra.terminals, 0)];
        return (SetMistake){.kind = MISTAKE_EXTRA_TERMINAL, .terminal = terminal};
    }
    if (extra.has_epsilon) {
        return (SetMistake){.kind = MISTAKE_EXTRA_EPSILON};
    }
    if (!bitset_is_empty(missing.terminals)) {
        const Symbol *terminal = grammar->terminals.items[bitset_next(missing.terminals, 0)];
        return (SetMistake){.kind =
                                terminal->is_end ? MISTAKE_MISSING_END : MISTAKE_MISSING_TERMINAL,
                            .terminal = terminal};
    }
    return (SetMistake){.kind = missing.has_epsilon ? MISTAKE_MISSING_EPSILON : MISTAKE_NONE};
}

SetMistake find_set_mistake(const Analysis *analysis, SetKind set, const Symbol *nonterminal,
                            Members answer) {
    const Grammar *grammar = analysis->grammar;
    Arena *scratch = arena_create();
    const Members right = final_members(analysis, set, nonterminal);
    const Members missing = members_without(scratch, grammar, right, answer);
    SetMistake mistake =
        first_set_mistake(grammar, set, members_without(scratch, grammar, answer, right), missing);
    mistake.missing_count = bitset_count(missing.terminals) + (missing.has_epsilon ? 1 : 0);
    arena_destroy(scratch);
    return mistake;
}
