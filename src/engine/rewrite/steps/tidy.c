/* The steps that only take something away: singletons and useless. */
#include "engine/rewrite/relations.h"
#include "engine/rewrite/steps/steps.h"
#include "engine/rewrite/substitution.h"

static bool is_singleton(Alternatives rules) {
    return rules.count == 1 &&
           (rules.items[0].count == 0 ||
            (rules.items[0].count == 1 && rules.items[0].items[0]->is_terminal));
}

/* What a rule uses comes first, since inlining can make a singleton of the user. */
void inline_singletons(Draft *draft) {
    const size_t count = draft->entries.count;
    const SymbolList **replacements = NEW_ARRAY(draft->scratch, const SymbolList *, count);
    const Components uses = draft_components(draft, REACH_ANYWHERE);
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

static Alternatives rules_without(Draft *draft, const Symbol *nonterminal, const bool *doomed) {
    Alternatives kept = {0};
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const SymbolList rhs = nonterminal->rules.items[i]->rhs;
        size_t sound = 0;
        while (sound < rhs.count &&
               (rhs.items[sound]->is_terminal || !doomed[rhs.items[sound]->index])) {
            sound++;
        }
        if (sound == rhs.count) {
            draft_push(draft, &kept, rhs);
        }
    }
    return kept;
}

static const bool *find_useful(const Draft *draft) {
    const SymbolList nonterminals = draft->grammar->nonterminals;
    bool *is_live = NEW_ARRAY(draft->scratch, bool, draft->grammar->productions.count);
    for (size_t i = 0; i < draft->grammar->productions.count; i++) {
        is_live[i] = all_productive(draft->analysis, draft->grammar->productions.items[i]->rhs);
    }
    Graph graph = graph_create(draft->scratch, nonterminals.count);
    for (size_t i = 0; i < nonterminals.count; i++) {
        const OccurrenceList uses = nonterminals.items[i]->uses;
        for (size_t j = 0; j < uses.count; j++) {
            if (is_live[uses.items[j].production->index]) {
                graph_add_edge(&graph, uses.items[j].production->lhs->index, i);
            }
        }
    }
    bool *useful = NEW_ARRAY(draft->scratch, bool, nonterminals.count);
    useful[draft->grammar->start->index] = true;
    spread_marks(&graph, useful);
    return useful;
}

/* The useless targets, and the useless nonterminals that could not do without them. */
static const bool *find_doomed(const Draft *draft) {
    const SymbolList nonterminals = draft->grammar->nonterminals;
    const bool *useful = find_useful(draft);
    bool *doomed = NEW_ARRAY(draft->scratch, bool, nonterminals.count);
    Graph users = graph_create(draft->scratch, nonterminals.count);
    for (size_t i = 0; i < nonterminals.count; i++) {
        doomed[i] = !useful[i] && draft_is_target(draft, nonterminals.items[i]);
        const OccurrenceList uses = nonterminals.items[i]->uses;
        for (size_t j = 0; j < uses.count; j++) {
            if (!useful[uses.items[j].production->lhs->index]) {
                graph_add_edge(&users, i, uses.items[j].production->lhs->index);
            }
        }
    }
    spread_marks(&users, doomed);
    return doomed;
}

void drop_useless(Draft *draft) {
    const Grammar *grammar = draft->grammar;
    if (!draft->analysis->productive[grammar->start->index]) {
        draft_refuse(draft, (Refusal){REFUSAL_EMPTY_LANGUAGE, .culprit = grammar->start});
        return;
    }
    const bool *doomed = find_doomed(draft);
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        const Symbol *nonterminal = grammar->nonterminals.items[i];
        const Alternatives kept =
            doomed[i] ? (Alternatives){0} : rules_without(draft, nonterminal, doomed);
        if (kept.count < nonterminal->rules.count) {
            draft_set_rules(draft, nonterminal, kept);
        }
        if (doomed[i]) {
            const MoveKind why =
                draft->analysis->productive[i] ? MOVE_DROP_UNUSED : MOVE_DROP_BARREN;
            draft_note(draft, (Move){why, .nonterminal = nonterminal});
        }
    }
}
