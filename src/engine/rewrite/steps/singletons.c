/* Inlining a nonterminal whose only rule is one terminal or ε.
 *
 *     S → A b,  A → a   becomes   S → a b */
#include "engine/rewrite/steps/shared.h"

static bool is_singleton(Alternatives rules) {
    return rules.count == 1 &&
           (rules.items[0].count == 0 ||
            (rules.items[0].count == 1 && rules.items[0].items[0]->is_terminal));
}

/* What a rule uses comes first, since inlining can make a singleton of the user. */
void inline_singletons(Draft *draft) {
    const size_t count = draft->entries.count;
    const SymbolList **replacements = NEW_ARRAY(draft->scratch, const SymbolList *, count);
    const Components uses = draft_components(draft, POSITION_ANY);
    for (size_t i = 0; i < count; i++) {
        const Symbol *nonterminal = draft->entries.items[uses.order[i]].symbol;
        draft_replace(draft, nonterminal, replacements);
        const Alternatives rules = draft_rules(draft, nonterminal);
        if (draft_is_target(draft, nonterminal) && nonterminal != draft->grammar->start &&
            nonterminal->uses.count > 0 && is_singleton(rules)) {
            replacements[nonterminal->index] = &rules.items[0];
            draft_note_about(draft, MOVE_INLINE, nonterminal, rules.items[0]);
            draft_set_rules(draft, nonterminal, (Alternatives){0});
        }
    }
}
