/* Removing unit rules.
 *
 *     A → B,  B → β | γ   becomes   A → β | γ
 *
 * The board first lists all pairs A ⇒* B. Here a depth-first search from A finds them, and so the
 * rules of B take the place where A → B stood. */
#include "engine/rewrite/steps/shared.h"

static bool is_unit_into(const Draft *draft, SymbolList rhs, size_t group) {
    return rhs.count == 1 && !rhs.items[0]->is_terminal &&
           (group == NONE || draft_entry(draft, rhs.items[0])->group == group);
}

void remove_units_of(Draft *draft, const Symbol *nonterminal, size_t group) {
    Map seen = {.arena = draft->scratch};
    SymbolList replaced = {0};
    Alternatives done = {0};
    Alternatives pending = {0};
    bool loops = false;
    draft_stack(draft, &pending, draft_rules(draft, nonterminal));
    while (pending.count > 0 && draft_spend(draft, 2)) {
        const SymbolList rhs = ARRAY_POP(&pending);
        if (!is_unit_into(draft, rhs, group)) {
            draft_push(draft, &done, rhs);
        } else if (rhs.items[0] == nonterminal) {
            loops = true;
        } else if (map_add(&seen, &rhs.items[0]->index, sizeof(size_t))) {
            ARRAY_PUSH(draft->scratch, &replaced, rhs.items[0]);
            draft_stack(draft, &pending, draft_rules(draft, rhs.items[0]));
        }
    }
    if (replaced.count == 0 && !loops) {
        return;
    }
    if (done.count == 0) {
        draft_refuse(draft, (Refusal){REFUSAL_NO_BASE_CASE, .culprit = nonterminal});
    }
    draft_set_rules(draft, nonterminal, done);
    draft_note_about(draft, replaced.count > 0 ? MOVE_REMOVE_UNIT : MOVE_DROP_LOOP, nonterminal,
                     replaced);
}

/* In this order the other side of a unit rule is already done, unless they are on a cycle. */
void remove_unit_rules(Draft *draft) {
    for (size_t i = 0; i < draft->entries.count; i++) {
        const Symbol *nonterminal =
            draft->entries.items[draft->analysis->left_corners.order[i]].symbol;
        if (draft_is_target(draft, nonterminal)) {
            remove_units_of(draft, nonterminal, NONE);
        }
    }
}
