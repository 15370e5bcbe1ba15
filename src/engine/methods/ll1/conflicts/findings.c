#include "engine/methods/ll1/conflicts/findings.h"

/* Each examination gets at most this fraction of a budget: the proofs that are worth reading are
 * found early, and a student should not wait for the search to fail. */
enum { LEAST_SPLIT = 20 };

uint64_t search_work_for(const Budget *budget, size_t count) {
    return budget->limit / larger(LEAST_SPLIT, 2 * count);
}

static LookaheadNeed greatest_need(Arena *arena, const ShortestContexts *contexts, CellList cells,
                                   Budget *budget) {
    LookaheadNeed worst = {.kind = NEED_FOUND};
    for (size_t i = 0; i < cells.count && worst.kind == NEED_FOUND; i++) {
        worst = greater_need(worst,
                             cell_lookahead_need(arena, contexts->useful, cells.items[i], budget));
    }
    return worst;
}

Ll1Findings examine_ll1_conflicts(Arena *arena, const Analysis *analysis,
                                  const ShortestContexts *contexts, CellList cells,
                                  uint64_t search_work, Budget *budget) {
    Ll1Findings findings = {
        .conflict = diagnose_ll1_conflict(arena, analysis, contexts->useful, cells.items[0]),
        .witness = find_ll1_witness(arena, contexts, cells.items[0], budget),
        .need = {.kind = NEED_UNBOUNDED}};
    if (findings.conflict.cause == PROBLEM_USELESS_RULE) {
        return findings;
    }
    if (proves_ambiguity(findings.witness)) {
        findings.ambiguity = findings.witness;
        return findings;
    }
    Budget share = budget_share(budget, search_work / 2);
    if (findings.conflict.cause != PROBLEM_LEFT_RECURSION) {
        findings.need = greatest_need(arena, contexts, cells, &share);
    }
    /* Two trees cannot part where some lookahead always tells the rules apart. */
    if (findings.need.kind != NEED_FOUND) {
        share = budget_share(budget, search_work / 2);
        findings.ambiguity = find_ll1_ambiguity_among(arena, contexts, cells, &share);
    }
    if (findings.ambiguity != NULL) {
        findings.need = (LookaheadNeed){.kind = NEED_UNBOUNDED};
    }
    return findings;
}

static bool parts_at(const Ll1Witness *proof, Cell cell) {
    const SymbolList rest = symbols_from(proof->sentences[0], proof->prefix.count);
    return cell.nonterminal == proof->rules[0]->lhs &&
           (rest.count == 0 ? cell.terminal->is_end : cell.terminal == rest.items[0]);
}

void adopt_ambiguity(Ll1Findings *findings, CellList cells, Ll1WitnessList proofs) {
    for (size_t i = 0; i < proofs.count; i++) {
        for (size_t cell = 0; cell < cells.count && findings->ambiguity == NULL; cell++) {
            if (parts_at(proofs.items[i], cells.items[cell])) {
                findings->ambiguity = proofs.items[i];
                findings->need = (LookaheadNeed){.kind = NEED_UNBOUNDED};
            }
        }
    }
}
