/* Exposing a common prefix that nonterminals hide, so that it can be factored.
 *
 *     while two rules of A begin with different symbols, and their FIRST sets meet:
 *         substitute the rules of the outermost nonterminal that begins such a rule
 *
 * Substituting all left corners would do too, but would copy rules that are in no conflict. */
#include "engine/analyse/sets.h"
#include "engine/rewrite/steps/shared.h"

/* FIRST of each rule, with the end marker standing for ε, which clashes like any token. */
static const Bitset *first_sets(const Draft *draft, Arena *arena, Alternatives rules) {
    const Bitset *sets = bitset_create_many(arena, rules.count, draft->grammar->terminals.count);
    for (size_t i = 0; i < rules.count; i++) {
        if (add_first(draft->analysis, rules.items[i], sets[i])) {
            bitset_add(sets[i], draft->grammar->end->index);
        }
    }
    return sets;
}

/* The tokens that begin two rules with different first symbols. */
static Bitset contested_tokens(const Draft *draft, Arena *arena, Alternatives rules,
                               const Bitset *first) {
    const Bitset *by_lead = bitset_create_many(arena, rules.count, draft->grammar->terminals.count);
    Map leads = {.arena = arena};
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList lead =
            symbols_between(rules.items[i], 0, smaller(rules.items[i].count, 1));
        bitset_unite(by_lead[intern_symbols(&leads, lead)], first[i]);
    }
    const Bitset seen = terminal_set(arena, draft->grammar);
    const Bitset contested = terminal_set(arena, draft->grammar);
    for (size_t i = 0; i < leads.count; i++) {
        bitset_unite_common(contested, seen, by_lead[i]);
        bitset_unite(seen, by_lead[i]);
    }
    return contested;
}

/* For each rule, the nonterminal that begins it if it clashes with a rule that begins otherwise. */
static const Symbol *const *clashing_leads(Draft *draft, Alternatives rules) {
    const Symbol **leads = NEW_ARRAY(draft->scratch, const Symbol *, rules.count);
    const size_t set_words = draft->grammar->terminals.count / BITSET_WORD_BITS + 1;
    if (!draft_spend(draft, 2 * rules.count * set_words)) {
        return leads;
    }
    Arena *arena = arena_create();
    const Bitset *first = first_sets(draft, arena, rules);
    const Bitset contested = contested_tokens(draft, arena, rules, first);
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i];
        if (rhs.count > 0 && !rhs.items[0]->is_terminal && sets_meet(first[i], contested)) {
            leads[i] = rhs.items[0];
        }
    }
    arena_destroy(arena);
    return leads;
}

/* One that none of the others can begin with, so that opening it may bring them to light. */
static const Symbol *outermost(const Analysis *analysis, const Symbol *const *leads, size_t count) {
    const size_t *height = analysis->left_corners.of_node;
    const Symbol *best = NULL;
    for (size_t i = 0; i < count; i++) {
        if (leads[i] != NULL && (best == NULL || height[leads[i]->index] > height[best->index])) {
            best = leads[i];
        }
    }
    return best;
}

static Alternatives open_lead(Draft *draft, Alternatives rules, const Symbol *const *leads,
                              const Symbol *lead) {
    Alternatives result = {0};
    for (size_t i = 0; i < rules.count; i++) {
        const Alternatives variants = leads[i] == lead ? draft_opened(draft, rules.items[i])
                                                       : (Alternatives){&rules.items[i], 1, 0};
        for (size_t j = 0; j < variants.count; j++) {
            draft_push(draft, &result, variants.items[j]);
        }
    }
    return result;
}

/* Returns the left-recursive nonterminal that stopped it, if any. */
static const Symbol *expose(Draft *draft, const Symbol *nonterminal) {
    Map seen = {.arena = draft->scratch};
    SymbolList opened = {0};
    const Symbol *lead = NULL;
    while (!draft_is_refused(draft)) {
        const Alternatives rules = draft_rules(draft, nonterminal);
        const Symbol *const *leads = clashing_leads(draft, rules);
        lead = outermost(draft->analysis, leads, rules.count);
        if (lead == NULL || is_left_recursive(draft->analysis, lead)) {
            break;
        }
        draft_set_rules(draft, nonterminal, open_lead(draft, rules, leads, lead));
        if (map_add(&seen, &lead->index, sizeof lead->index)) {
            ARRAY_PUSH(draft->scratch, &opened, lead);
        }
    }
    if (opened.count > 0) {
        draft_note_about(draft, MOVE_SUBSTITUTE, nonterminal, opened);
    }
    return lead;
}

void expose_prefixes(Draft *draft) {
    const Symbol *recursive = NULL;
    for (size_t i = 0; i < draft->targets.count; i++) {
        const Symbol *target = draft->targets.items[i];
        if (bitset_next(draft->rewrite->before->conflicts[target->index], 0) != NONE) {
            const Symbol *obstacle = expose(draft, target);
            recursive = recursive != NULL ? recursive : obstacle;
        }
    }
    draft_refuse_if_stuck(draft, recursive);
}
