#include "engine/methods/ll1/conflicts/witness.h"

#include "engine/methods/ll1/conflicts/conflict.h"

bool proves_ambiguity(const Witness *witness) {
    return witness != NULL && symbols_equal(witness->sentences[0], witness->sentences[1]);
}

void witness_choose(Witness *witness, Unfolding *unfolding, const Production *rule,
                    const Symbol *terminal) {
    witness->prefix = (SymbolList){0};
    symbols_append(unfolding->arena, &witness->prefix, unfolding->sentence);
    witness->choice = unfolding->derivation.count;
    unfold_rule(unfolding, rule);
    unfolding->awaited = terminal;
}

bool witness_keep(Witness *witness, size_t side, const Unfolding *unfolding) {
    witness->rules[side] = unfolding->derivation.items[witness->choice];
    witness->sentences[side] = unfolding->sentence;
    witness->derivations[side] = unfolding->derivation;
    return !unfolding_failed(unfolding);
}

/* A rule that begins with the terminal can take it in any context. One that only vanishes needs a
 * context in which the terminal follows, and there the other rule can be taken as well. */
const Witness *find_witness(Arena *arena, const Inquiry *inquiry, Cell cell, Budget *budget) {
    if (!is_conflict(inquiry->useful, cell) || budget_is_over(budget)) {
        return NULL;
    }
    const Conflict conflict = diagnose_conflict(arena, inquiry->analysis, inquiry->useful, cell);
    const bool must_follow =
        entry_origin(inquiry->useful, conflict.pair[1], cell.terminal) == ENTRY_FROM_FOLLOW;
    const OccurrenceList context =
        find_context(arena, inquiry, cell.nonterminal, must_follow ? cell.terminal : NULL, budget);
    Witness *witness = NEW(arena, Witness);
    for (size_t side = 0; side < 2; side++) {
        Unfolding unfolding = {.arena = arena, .inquiry = inquiry, .budget = budget};
        unfold_down_to(&unfolding, context);
        witness_choose(witness, &unfolding, conflict.pair[side], cell.terminal);
        unfold_symbols(&unfolding, conflict.pair[side]->rhs);
        unfold_up_from(&unfolding, context);
        if (!witness_keep(witness, side, &unfolding)) {
            return NULL;
        }
    }
    return witness;
}
