#include "engine/rewrite/steps/shared.h"

Alternatives draft_with_tail(Draft *draft, Alternatives rules, SymbolList tail) {
    Alternatives result = {0};
    for (size_t i = 0; i < rules.count && !draft_is_refused(draft); i++) {
        draft_push(draft, &result, draft_join(draft, rules.items[i], tail));
    }
    return result;
}

Alternatives draft_opened(Draft *draft, SymbolList rhs) {
    return draft_with_tail(draft, draft_rules(draft, rhs.items[0]), symbols_from(rhs, 1));
}

void draft_stack(Draft *draft, Alternatives *stack, Alternatives rules) {
    for (size_t i = rules.count; i-- > 0;) {
        ARRAY_PUSH(draft->scratch, stack, rules.items[i]);
    }
}

static bool begins_with_member(const Draft *draft, SymbolList rhs, size_t group) {
    return rhs.count > 0 && !rhs.items[0]->is_terminal &&
           draft_entry(draft, rhs.items[0])->group == group;
}

void draft_substitute(Draft *draft, const Symbol *nonterminal, size_t group) {
    Map seen = {.arena = draft->scratch};
    SymbolList replaced = {0};
    Alternatives done = {0};
    Alternatives pending = {0};
    draft_stack(draft, &pending, draft_rules(draft, nonterminal));
    while (pending.count > 0 && !draft_is_refused(draft)) {
        const SymbolList rhs = ARRAY_POP(&pending);
        if (!begins_with_member(draft, rhs, group)) {
            draft_push(draft, &done, rhs);
            continue;
        }
        if (map_add(&seen, &rhs.items[0]->index, sizeof(size_t))) {
            ARRAY_PUSH(draft->scratch, &replaced, rhs.items[0]);
        }
        draft_stack(draft, &pending, draft_opened(draft, rhs));
    }
    if (replaced.count > 0) {
        draft_set_rules(draft, nonterminal, done);
        draft_note_about(draft, MOVE_SUBSTITUTE, nonterminal, replaced);
    }
}

static SymbolList with_replacements(Draft *draft, SymbolList rhs,
                                    const SymbolList *const *replacements) {
    SymbolList result = {0};
    for (size_t i = 0; i < rhs.count; i++) {
        const Symbol *symbol = rhs.items[i];
        const SymbolList *replacement = symbol->is_terminal ? NULL : replacements[symbol->index];
        symbols_append(draft->scratch, &result,
                       replacement != NULL ? *replacement : symbols_between(rhs, i, i + 1));
    }
    return result;
}

void draft_replace(Draft *draft, const Symbol *owner, const SymbolList *const *replacements) {
    const Alternatives rules = draft_rules(draft, owner);
    Alternatives changed = {0};
    bool differs = false;
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = with_replacements(draft, rules.items[i], replacements);
        const bool is_same = symbols_equal(rhs, rules.items[i]);
        draft_push(draft, &changed, is_same ? rules.items[i] : rhs);
        differs |= !is_same;
    }
    if (differs) {
        draft_set_rules(draft, owner, changed);
    }
}

const Symbol *draft_hand_over(Draft *draft, const Symbol *nonterminal) {
    const Symbol *heir = draft_new_nonterminal(draft, nonterminal, NAME_PRIMED);
    const SymbolList just_heir = draft_single(draft, heir);
    const SymbolList **replacements =
        NEW_ARRAY(draft->scratch, const SymbolList *, draft->entries.count);
    replacements[nonterminal->index] = &just_heir;
    draft_set_rules(draft, heir, draft_rules(draft, nonterminal));
    for (size_t i = 0; i < draft->entries.count; i++) {
        draft_replace(draft, draft->entries.items[i].symbol, replacements);
    }
    return heir;
}

void draft_refuse_if_stuck(Draft *draft, const Symbol *recursive) {
    if (draft->rewrite->moves.count == 0 && recursive != NULL) {
        draft_refuse(draft, (Refusal){REFUSAL_LEFT_RECURSIVE, .culprit = recursive});
    }
}

bool all_productive(const Analysis *analysis, SymbolList symbols) {
    for (size_t i = 0; i < symbols.count; i++) {
        if (!symbols.items[i]->is_terminal && !analysis->productive[symbols.items[i]->index]) {
            return false;
        }
    }
    return true;
}

bool sets_meet(Bitset a, Bitset b) {
    for (size_t i = 0; i < a.word_count; i++) {
        if ((a.words[i] & b.words[i]) != 0) {
            return true;
        }
    }
    return false;
}
