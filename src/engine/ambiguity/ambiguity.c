/* Two trees of one sentence must part at a conflict of every deterministic method. So a table with
 * no conflict proves that there are none, and a table's conflicts are the places to search from.
 *
 *     LL(1) or LALR(1) has no conflict                unambiguous
 *     search from the LL(1) conflicts, then from the LALR(1) ones, which are far fewer
 *     LR(1) has no conflict                           unambiguous
 *     the language is finite                          list every derivation
 *     it is LL(k) for a small k                       unambiguous */
#include "engine/ambiguity/ambiguity.h"

#include "engine/ambiguity/finite.h"
#include "engine/analyse/traits.h"
#include "engine/methods/ll1/conflicts/ll_k.h"
#include "engine/methods/lr/conflicts/findings.h"

/* No stage of the LR methods takes more than this fraction of the budget. */
enum { STAGE_SPLIT = 4 };
/* The same for the last two stages, which either end soon or never. */
enum { LAST_STAGE_SPLIT = 8 };

static const LrTable *build_table(Arena *arena, const Analysis *analysis, LrKind kind,
                                  Budget *budget) {
    Budget share = budget_share(budget, budget->limit / STAGE_SPLIT);
    return build_lr_table(arena, build_lr_automaton(arena, analysis, kind, &share), false);
}

static AmbiguityVerdict verdict_of_table(const LrTable *table) {
    const bool fits = table->automaton->is_complete && table->conflicts.count == 0;
    return (AmbiguityVerdict){fits ? UNAMBIGUOUS_AS_LR : AMBIGUITY_UNKNOWN,
                              .lr_kind = table->automaton->kind};
}

/* A shift/reduce conflict of LALR(1) is in LR(1) too. */
static AmbiguityVerdict prove_by_lr(Arena *scratch, const LrTable *merged, Budget *budget) {
    if (merged->conflicts.count == 0 || merged->shift_reduce > 0) {
        return verdict_of_table(merged);
    }
    return verdict_of_table(
        build_table(scratch, merged->automaton->items.analysis, LR_CANONICAL, budget));
}

static Ll1WitnessList find_proofs(Arena *arena, const Ll1Table *top_down, const LrTable *bottom_up,
                                  Budget *budget) {
    Ll1WitnessList proofs = {0};
    Budget share = budget_share(budget, budget->limit / 2);
    const Ll1Witness *proof = find_any_ll1_ambiguity(arena, top_down, &share);
    if (proof != NULL) {
        ARRAY_PUSH(arena, &proofs, proof);
    }
    share = budget_share(budget, budget->limit / STAGE_SPLIT);
    const LrWitnessList more = find_lr_ambiguities(arena, bottom_up, &share);
    for (size_t i = 0; i < more.count; i++) {
        const LrExample *const *trees = more.items[i].examples;
        ARRAY_PUSH(arena, &proofs,
                   witness_of_two_trees(arena, trees[0]->sentence, trees[0]->derivation,
                                        trees[1]->derivation));
    }
    return proofs;
}

static AmbiguityVerdict proved_ambiguous(Ll1WitnessList proofs) {
    return (AmbiguityVerdict){AMBIGUITY_FOUND, proofs.items[0]->sentences[0], .proofs = proofs};
}

static AmbiguityVerdict settle_if_finite(Arena *arena, Arena *scratch, const Analysis *analysis,
                                         Budget *budget) {
    if (find_traits(scratch, analysis).size != LANGUAGE_FINITE) {
        return (AmbiguityVerdict){.kind = AMBIGUITY_UNKNOWN};
    }
    Budget share = budget_share(budget, budget->limit / LAST_STAGE_SPLIT);
    const DerivationCensus census =
        list_all_derivations(arena, useful_part(scratch, analysis), &share);
    if (census.proof == NULL) {
        return (AmbiguityVerdict){.kind = census.is_complete ? UNAMBIGUOUS_AS_FINITE
                                                             : AMBIGUITY_UNKNOWN};
    }
    Ll1WitnessList proofs = {0};
    ARRAY_PUSH(arena, &proofs, census.proof);
    return proved_ambiguous(proofs);
}

static AmbiguityVerdict prove_by_ll_k(Arena *scratch, const Ll1Table *useful, Budget *budget) {
    Budget share = budget_share(budget, budget->limit / LAST_STAGE_SPLIT);
    const size_t k = useful->analysis->left_recursive_count > 0
                         ? 0
                         : find_least_ll_k(scratch, useful, 0, &share).least;
    return (AmbiguityVerdict){k > 0 ? UNAMBIGUOUS_AS_LL_K : AMBIGUITY_UNKNOWN, .k = k};
}

static AmbiguityVerdict decide(Arena *arena, Arena *scratch, const Analysis *analysis,
                               Budget *budget) {
    const Ll1Table *top_down = build_ll1_table(scratch, useful_part(scratch, analysis));
    if (is_ll1(top_down) || !analysis->productive[analysis->grammar->start->index]) {
        return (AmbiguityVerdict){.kind = UNAMBIGUOUS_AS_LL1};
    }
    const LrTable *merged = build_table(scratch, analysis, LR_LALR, budget);
    if (is_unambiguous(verdict_of_table(merged))) {
        return verdict_of_table(merged);
    }
    const Ll1WitnessList proofs = find_proofs(arena, top_down, merged, budget);
    AmbiguityVerdict verdict =
        proofs.count > 0 ? proved_ambiguous(proofs) : prove_by_lr(scratch, merged, budget);
    if (verdict.kind == AMBIGUITY_UNKNOWN) {
        verdict = settle_if_finite(arena, scratch, analysis, budget);
    }
    return verdict.kind == AMBIGUITY_UNKNOWN ? prove_by_ll_k(scratch, top_down, budget) : verdict;
}

AmbiguityVerdict decide_ambiguity(Arena *arena, const Analysis *analysis, Budget *budget) {
    Arena *scratch = arena_create();
    const AmbiguityVerdict verdict = decide(arena, scratch, analysis, budget);
    arena_destroy(scratch);
    return verdict;
}
