/* Two trees of one sentence must part at a conflict of every deterministic method. So a table with
 * no conflict proves that there are none, and a table's conflicts are the places to search from.
 *
 *     LL(1) or LALR(1) has no conflict                unambiguous
 *     search from the LL(1) conflicts, then from the LALR(1) ones, which are far fewer
 *     LR(1) has no conflict                           unambiguous */
#include "engine/ambiguity/ambiguity.h"

#include "engine/methods/ll1/conflicts/witness.h"
#include "engine/methods/lr/conflicts/findings.h"

/* No stage of the LR methods takes more than this fraction of the budget. */
enum { STAGE_SPLIT = 4 };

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

static AmbiguityVerdict decide(Arena *arena, Arena *scratch, const Analysis *analysis,
                               Budget *budget) {
    const Ll1Table *top_down = build_ll1_table(scratch, useful_part(scratch, analysis));
    if (is_ll1(top_down)) {
        return (AmbiguityVerdict){.kind = UNAMBIGUOUS_AS_LL1};
    }
    const LrTable *merged = build_table(scratch, analysis, LR_LALR, budget);
    if (is_unambiguous(verdict_of_table(merged))) {
        return verdict_of_table(merged);
    }
    Budget share = budget_share(budget, budget->limit / 2);
    const Ll1Witness *proof = find_any_ll1_ambiguity(arena, top_down, &share);
    if (proof != NULL) {
        return (AmbiguityVerdict){AMBIGUITY_FOUND, proof->sentences[0],
                                  .derivations = {proof->derivations[0], proof->derivations[1]}};
    }
    share = budget_share(budget, budget->limit / STAGE_SPLIT);
    const LrWitness witness = find_any_lr_ambiguity(arena, merged, &share);
    if (witness.is_ambiguous) {
        const LrExample *const *trees = witness.examples;
        return (AmbiguityVerdict){AMBIGUITY_FOUND, trees[0]->sentence,
                                  .derivations = {trees[0]->derivation, trees[1]->derivation}};
    }
    return prove_by_lr(scratch, merged, budget);
}

AmbiguityVerdict decide_ambiguity(Arena *arena, const Analysis *analysis, Budget *budget) {
    Arena *scratch = arena_create();
    const AmbiguityVerdict verdict = decide(arena, scratch, analysis, budget);
    arena_destroy(scratch);
    return verdict;
}
