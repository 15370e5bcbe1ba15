/* Inlining a nonterminal, so that an LR parser need not reduce to it before it can tell.
 *
 *     S → A x y | a x z,  A → a   becomes   S → a x y | a x z */
#include "engine/rewrite/steps/shared.h"

/* The right side with each rule of the nonterminal in each of its places. */
static Alternatives forms_of(Draft *draft, SymbolList rhs, const Symbol *nonterminal) {
    const Alternatives bodies = draft_rules(draft, nonterminal);
    Alternatives forms = {0};
    draft_push(draft, &forms, (SymbolList){0});
    size_t done = 0;
    for (size_t position = 0; position < rhs.count; position++) {
        if (rhs.items[position] != nonterminal) {
            continue;
        }
        const Alternatives fronts =
            draft_with_tail(draft, forms, symbols_between(rhs, done, position));
        forms = (Alternatives){0};
        for (size_t i = 0; i < fronts.count * bodies.count && !draft_is_refused(draft); i++) {
            draft_push(
                draft, &forms,
                draft_join(draft, fronts.items[i / bodies.count], bodies.items[i % bodies.count]));
        }
        done = position + 1;
    }
    /* A rule that is left as it was keeps its %prec. */
    if (done == 0) {
        forms.items[0] = rhs;
        return forms;
    }
    return draft_with_tail(draft, forms, symbols_from(rhs, done));
}

static bool can_be_inlined(const Grammar *grammar, const Symbol *nonterminal) {
    if (nonterminal == NULL || nonterminal == grammar->start || nonterminal->rules.count == 0) {
        return false;
    }
    for (size_t i = 0; i < nonterminal->uses.count; i++) {
        if (nonterminal->uses.items[i].production->lhs == nonterminal) {
            return false;
        }
    }
    return nonterminal->uses.count > 0;
}

void inline_nonterminal(Draft *draft) {
    const Symbol *nonterminal = draft->rewrite->step.nonterminal;
    if (!can_be_inlined(draft->grammar, nonterminal)) {
        return;
    }
    bool *is_done = NEW_ARRAY(draft->scratch, bool, draft->entries.count);
    for (size_t i = 0; i < nonterminal->uses.count; i++) {
        const Symbol *user = nonterminal->uses.items[i].production->lhs;
        if (is_done[user->index]) {
            continue;
        }
        is_done[user->index] = true;
        Alternatives rules = {0};
        for (size_t j = 0; j < user->rules.count && !draft_is_refused(draft); j++) {
            const Alternatives forms = forms_of(draft, user->rules.items[j]->rhs, nonterminal);
            for (size_t form = 0; form < forms.count; form++) {
                draft_push(draft, &rules, forms.items[form]);
            }
        }
        draft_set_rules(draft, user, rules);
        draft_note_about(draft, MOVE_SUBSTITUTE, user, draft_single(draft, nonterminal));
    }
    draft_set_rules(draft, nonterminal, (Alternatives){0});
}
