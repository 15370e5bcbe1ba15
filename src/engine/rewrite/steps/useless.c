/* Dropping useless symbols: those that derive no sentence, and those that the start symbol does not
 * reach. The board takes two passes, in that order. Here one search from the start symbol does
 * both, by following only the rules whose symbols are all productive. */
#include "engine/rewrite/steps/shared.h"

static Alternatives rules_without(Draft *draft, const Symbol *nonterminal, const bool *dropped) {
    Alternatives kept = {0};
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const SymbolList rhs = nonterminal->rules.items[i]->rhs;
        size_t kept_symbols = 0;
        while (kept_symbols < rhs.count &&
               (rhs.items[kept_symbols]->is_terminal || !dropped[rhs.items[kept_symbols]->index])) {
            kept_symbols++;
        }
        if (kept_symbols == rhs.count) {
            draft_push(draft, &kept, rhs);
        }
    }
    return kept;
}

static const bool *find_useful(const Draft *draft) {
    const SymbolList nonterminals = draft->grammar->nonterminals;
    bool *is_productive = NEW_ARRAY(draft->scratch, bool, draft->grammar->productions.count);
    for (size_t i = 0; i < draft->grammar->productions.count; i++) {
        is_productive[i] =
            all_productive(draft->analysis, draft->grammar->productions.items[i]->rhs);
    }
    Graph graph = graph_create(draft->scratch, nonterminals.count);
    for (size_t i = 0; i < nonterminals.count; i++) {
        const OccurrenceList uses = nonterminals.items[i]->uses;
        for (size_t j = 0; j < uses.count; j++) {
            if (is_productive[uses.items[j].production->index]) {
                graph_add_edge(&graph, uses.items[j].production->lhs->index, i);
            }
        }
    }
    bool *useful = NEW_ARRAY(draft->scratch, bool, nonterminals.count);
    useful[draft->grammar->start->index] = true;
    mark_reachable(&graph, useful);
    return useful;
}

/* The useless targets, and the useless nonterminals that could not do without them. */
static const bool *find_dropped(const Draft *draft) {
    const SymbolList nonterminals = draft->grammar->nonterminals;
    const bool *useful = find_useful(draft);
    bool *dropped = NEW_ARRAY(draft->scratch, bool, nonterminals.count);
    Graph users = graph_create(draft->scratch, nonterminals.count);
    for (size_t i = 0; i < nonterminals.count; i++) {
        dropped[i] = !useful[i] && draft_is_target(draft, nonterminals.items[i]);
        const OccurrenceList uses = nonterminals.items[i]->uses;
        for (size_t j = 0; j < uses.count; j++) {
            if (!useful[uses.items[j].production->lhs->index]) {
                graph_add_edge(&users, i, uses.items[j].production->lhs->index);
            }
        }
    }
    mark_reachable(&users, dropped);
    return dropped;
}

void drop_useless(Draft *draft) {
    const Grammar *grammar = draft->grammar;
    if (!draft->analysis->productive[grammar->start->index]) {
        draft_refuse(draft, (Refusal){REFUSAL_EMPTY_LANGUAGE, .culprit = grammar->start});
        return;
    }
    const bool *dropped = find_dropped(draft);
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        const Symbol *nonterminal = grammar->nonterminals.items[i];
        const Alternatives kept =
            dropped[i] ? (Alternatives){0} : rules_without(draft, nonterminal, dropped);
        if (kept.count < nonterminal->rules.count) {
            draft_set_rules(draft, nonterminal, kept);
        }
        if (dropped[i]) {
            const MoveKind why =
                draft->analysis->productive[i] ? MOVE_DROP_UNUSED : MOVE_DROP_UNPRODUCTIVE;
            draft_note(draft, (Move){why, .nonterminal = nonterminal});
        }
    }
}
