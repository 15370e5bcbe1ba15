/* Removing left recursion, by Paull's algorithm.
 *
 *     for each nonterminal A, in order:
 *         substitute the rules of each earlier nonterminal that begins a rule of A
 *         turn A → A α | β into A → β A',  A' → α A' | ε
 *
 * The board runs this over a whole grammar, free of ε-rules and cycles. Here it runs within each
 * set of nonterminals that begin each other's rules, and only the ε-rules and unit rules that are
 * in the way are removed first. */
#include "engine/rewrite/steps/shared.h"

static bool is_in_component(const Analysis *analysis, const Symbol *nonterminal,
                            const Symbol *symbol) {
    const size_t *component = analysis->left_corners.of_node;
    return !symbol->is_terminal && component[symbol->index] == component[nonterminal->index];
}

/* How many symbols at the front of the rule must stop vanishing, if they can. */
static size_t length_in_the_way(const Analysis *analysis, const Production *rule) {
    const SymbolList rhs = rule->rhs;
    for (size_t position = left_corner_count(analysis, rhs); position-- > 0;) {
        if (is_in_component(analysis, rule->lhs, rhs.items[position])) {
            const bool is_in_cycle = analysis->cyclic[rule->lhs->index] && rhs.count > 1 &&
                                     all_nullable(analysis, symbols_from(rhs, position + 1));
            return is_in_cycle ? rhs.count : position;
        }
    }
    return 0;
}

static bool is_wanted(const Draft *draft, const Symbol *old) {
    const Symbol *named = draft->rewrite->step.nonterminal;
    return is_left_recursive(draft->analysis, old) &&
           (named == NULL || is_in_component(draft->analysis, named, old));
}

static void uncover_hidden_recursion(Draft *draft) {
    bool *chosen = NEW_ARRAY(draft->scratch, bool, draft->entries.count);
    for (size_t i = 0; i < draft->grammar->productions.count; i++) {
        const Production *rule = draft->grammar->productions.items[i];
        const size_t length =
            is_wanted(draft, rule->lhs) ? length_in_the_way(draft->analysis, rule) : 0;
        for (size_t position = 0; position < length; position++) {
            if (is_nullable(draft->analysis, rule->rhs.items[position])) {
                chosen[rule->rhs.items[position]->index] = true;
            }
        }
    }
    remove_epsilon_of(draft, chosen);
}

static void turn_direct_recursion(Draft *draft, const Symbol *nonterminal) {
    const Alternatives rules = draft_rules(draft, nonterminal);
    Move move = {MOVE_TURN_RECURSION, .nonterminal = nonterminal};
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i];
        if (rhs.count > 0 && rhs.items[0] == nonterminal) {
            draft_push(draft, &move.alphas, symbols_from(rhs, 1));
        } else {
            draft_push(draft, &move.betas, rhs);
        }
    }
    if (move.alphas.count == 0) {
        return;
    }
    if (move.betas.count == 0) {
        draft_refuse(draft, (Refusal){REFUSAL_NO_BASE_CASE, .culprit = nonterminal});
    }
    move.other = draft_new_nonterminal(draft, nonterminal, NAME_PRIMED);
    const SymbolList tail = draft_single(draft, move.other);
    Alternatives repeats = draft_with_tail(draft, move.alphas, tail);
    draft_push(draft, &repeats, (SymbolList){0});
    draft_set_rules(draft, nonterminal, draft_with_tail(draft, move.betas, tail));
    draft_set_rules(draft, move.other, repeats);
    draft_note(draft, move);
}

/* The old nonterminal that a member is, or took over from when the start symbol kept ε. */
static const Symbol *original_of(const Draft *draft, const Symbol *member) {
    return member->index < draft->grammar->nonterminals.count ? member : draft->grammar->start;
}

static void break_cycles(Draft *draft, SymbolList members, size_t group) {
    for (size_t i = 0; i < members.count; i++) {
        if (draft->analysis->cyclic[original_of(draft, members.items[i])->index]) {
            draft_entry(draft, members.items[i])->group = group;
        }
    }
    for (size_t i = 0; i < members.count; i++) {
        if (draft_entry(draft, members.items[i])->group == group) {
            remove_units_of(draft, members.items[i], group);
        }
    }
    for (size_t i = 0; i < members.count; i++) {
        draft_entry(draft, members.items[i])->group = NONE;
    }
}

static void run_paull(Draft *draft, SymbolList members, size_t group) {
    break_cycles(draft, members, group);
    for (size_t i = 0; i < members.count && !draft_is_refused(draft); i++) {
        draft_substitute(draft, members.items[i], group);
        turn_direct_recursion(draft, members.items[i]);
        draft_entry(draft, members.items[i])->group = group;
    }
}

/* By component, in grammar order. The nonterminal that the step names comes last, so that the
 * others are substituted into it. */
static SymbolList *gather_members(const Draft *draft, const Components *components) {
    const Symbol *named = draft->rewrite->step.nonterminal;
    SymbolList *members = NEW_ARRAY(draft->scratch, SymbolList, components->count);
    for (size_t i = 0; i < draft->entries.count; i++) {
        const Symbol *member = draft->entries.items[i].symbol;
        if (components->on_cycle[i] && member != named &&
            is_wanted(draft, original_of(draft, member))) {
            ARRAY_PUSH(draft->scratch, &members[components->of_node[i]], member);
        }
    }
    if (named != NULL && components->on_cycle[named->index]) {
        ARRAY_PUSH(draft->scratch, &members[components->of_node[named->index]], named);
    }
    return members;
}

void remove_left_recursion(Draft *draft) {
    uncover_hidden_recursion(draft);
    const size_t count = draft->entries.count;
    const Components components = draft_components(draft, POSITION_FIRST);
    SymbolList *members = gather_members(draft, &components);
    for (size_t i = 0; i < count; i++) {
        const size_t component = components.of_node[i];
        run_paull(draft, members[component], component);
        members[component].count = 0;
    }
}
