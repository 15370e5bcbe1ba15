#include "engine/methods/ll1/conflicts/study.h"

#include "engine/methods/ll1/conflicts/ambiguity.h"

/* Each study gets at most this fraction of a budget: the proofs that are worth reading are found
 * early, and a student should not wait for the search to fail. */
enum { LEAST_SPLIT = 20 };

uint64_t search_work_for(const Budget *budget, size_t study_count) {
    return budget->limit / larger(LEAST_SPLIT, 2 * study_count);
}

static Separation separation_among(Arena *arena, const Inquiry *inquiry, CellList cells,
                                   Budget *budget) {
    Separation worst = {.kind = SEPARATION_FOUND};
    for (size_t i = 0; i < cells.count && worst.kind == SEPARATION_FOUND; i++) {
        worst = worse_separation(worst, find_separation(arena, inquiry, cells.items[i], budget));
    }
    return worst;
}

Study study_conflicts(Arena *arena, const Inquiry *inquiry, CellList cells, uint64_t search_work,
                      Budget *budget) {
    Study study = {.conflict =
                       diagnose_conflict(arena, inquiry->analysis, inquiry->useful, cells.items[0]),
                   .witness = find_witness(arena, inquiry, cells.items[0], budget),
                   .separation = {.kind = SEPARATION_NEVER}};
    if (study.conflict.cause == PROBLEM_USELESS_RULE) {
        return study;
    }
    if (proves_ambiguity(study.witness)) {
        study.ambiguity = study.witness;
        return study;
    }
    Budget share = budget_share(budget, search_work / 2);
    if (study.conflict.cause != PROBLEM_LEFT_RECURSION) {
        study.separation = separation_among(arena, inquiry, cells, &share);
    }
    /* Two trees cannot part where some lookahead always tells the rules apart. */
    if (study.separation.kind != SEPARATION_FOUND) {
        share = budget_share(budget, search_work / 2);
        study.ambiguity = find_ambiguity_among(arena, inquiry, cells, &share);
    }
    if (study.ambiguity != NULL) {
        study.separation = (Separation){.kind = SEPARATION_NEVER};
    }
    return study;
}
