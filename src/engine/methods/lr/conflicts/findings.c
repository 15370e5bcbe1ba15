#include "engine/methods/lr/conflicts/findings.h"

enum {
    /* The proofs that are worth reading are found early, and nobody should wait for a search to
     * fail. So one cell gets this fraction of a budget. */
    CELL_SPLIT = 20,
    MOST_CELLS_SEARCHED = 3,
};

LrExaminer start_lr_examiner(Arena *arena, const LrTable *table) {
    return (LrExaminer){.arena = arena, .paths = find_lr_paths(arena, table)};
}

static size_t canonical_state(LrExaminer *examiner, const LrExample *example, Budget *budget) {
    if (examiner->canonical == NULL) {
        Budget share = budget_share(budget, budget->limit / 4);
        examiner->canonical = build_lr_automaton(examiner->arena, examiner->paths->items->analysis,
                                                 LR_CANONICAL, &share);
    }
    if (!examiner->canonical->is_complete || example == NULL) {
        return NONE;
    }
    size_t state = 0;
    for (size_t i = 0; i < example->stack.count; i++) {
        state = lr_goto(examiner->canonical, state, example->stack.items[i]);
    }
    return state;
}

static const LrExample *shortest_reaching(const LrWitness *witness) {
    const LrExample *shortest = NULL;
    for (size_t side = 0; side < 2; side++) {
        const LrExample *example = witness->examples[side];
        if (example != NULL && example->reaches_cell &&
            (shortest == NULL || example->prefix.count < shortest->prefix.count)) {
            shortest = example;
        }
    }
    return shortest;
}

static bool may_be_ambiguous(const LrConflict *conflict) {
    return lr_method_removing(conflict->cause) == LR_KIND_COUNT &&
           conflict->cause != LR_CAUSE_USELESS_RULE;
}

LrFindings examine_lr_conflict(Arena *arena, LrExaminer *examiner, LrConflict conflict,
                               uint64_t search_work, Budget *budget) {
    LrFindings findings = {conflict,
                           find_lr_witness(arena, examiner->paths, conflict.choice, budget),
                           .merged_states = {NONE, NONE}};
    LrWitness *witness = &findings.witness;
    findings.shortest = shortest_reaching(witness);
    for (size_t side = 0; side < 2 && conflict.cause == LR_CAUSE_MERGING; side++) {
        findings.merged_states[side] = canonical_state(examiner, witness->examples[side], budget);
    }
    if (!may_be_ambiguous(&conflict)) {
        return findings;
    }
    if (witness->is_never_right[0] || witness->is_never_right[1]) {
        findings.conflict.cause = LR_CAUSE_USELESS_RULE;
        return findings;
    }
    if (!witness->is_ambiguous) {
        Budget share = budget_share(budget, search_work);
        const LrWitness proof = find_lr_ambiguity(arena, examiner->paths, conflict.choice, &share);
        *witness = proof.is_ambiguous ? proof : *witness;
    }
    if (witness->is_ambiguous && conflict.cause == LR_CAUSE_MORE_LOOKAHEAD) {
        findings.conflict.cause = LR_CAUSE_AMBIGUITY;
    }
    return findings;
}

LrFindings examine_lr_cell(Arena *arena, const LrTable *table, LrPlace place, Budget *budget) {
    Arena *scratch = arena_create();
    LrExaminer examiner = start_lr_examiner(scratch, table);
    const LrConflict conflict =
        diagnose_lr_table(scratch, table)->conflicts[lr_conflicts_before(table, place)];
    const LrFindings findings =
        examine_lr_conflict(arena, &examiner, conflict, budget->limit / CELL_SPLIT, budget);
    arena_destroy(scratch);
    return findings;
}

static LrWitness search_problem(Arena *arena, const LrPaths *paths, LrProblem problem,
                                uint64_t work, Budget *budget) {
    const size_t count = smaller(problem.count, MOST_CELLS_SEARCHED);
    LrWitness proof = {0};
    for (size_t i = 0; i < count && !proof.is_ambiguous && may_be_ambiguous(problem.items); i++) {
        Budget share = budget_share(budget, work / count);
        proof = find_lr_ambiguity(arena, paths, problem.items[i].choice, &share);
    }
    return proof;
}

/* An ambiguity that every course teaches is easier to read than a shorter one of another kind. */
static size_t difficulty(LrCause cause, const LrWitness *proof) {
    const bool is_familiar = cause == LR_CAUSE_OPERATORS || cause == LR_CAUSE_DANGLING_ELSE;
    return proof->examples[0]->sentence.count + (is_familiar ? 0 : MAX_WITNESS_STEPS);
}

LrWitnessList find_lr_ambiguities(Arena *arena, const LrTable *table, Budget *budget) {
    LrWitnessList proofs = {0};
    if (table->conflicts.count == 0) {
        return proofs;
    }
    Arena *scratch = arena_create();
    const LrPaths *paths = find_lr_paths(scratch, table);
    const LrDiagnosis *diagnosis = diagnose_lr_table(scratch, table);
    const size_t count = diagnosis->problems.count;
    size_t least = NONE;
    for (size_t i = 0; i < count && !budget_is_over(budget); i++) {
        const LrProblem problem = diagnosis->problems.items[i];
        const LrWitness proof = search_problem(
            arena, paths, problem, (budget->limit - budget->spent) / (count - i), budget);
        if (!proof.is_ambiguous) {
            continue;
        }
        ARRAY_PUSH(arena, &proofs, proof);
        if (difficulty(problem.items->cause, &proof) < least) {
            least = difficulty(problem.items->cause, &proof);
            ARRAY_LAST(&proofs) = proofs.items[0];
            proofs.items[0] = proof;
        }
    }
    arena_destroy(scratch);
    return proofs;
}
