#include "engine/rewrite/rewrite.h"

#include "engine/rewrite/finish.h"
#include "engine/rewrite/steps/steps.h"

/* In the order in which they are offered. */
static const struct {
    RewriteKind kind;
    void (*change)(Draft *draft);
} STEPS[REWRITE_KIND_COUNT] = {
    {REWRITE_PRECEDENCE, layer_by_declared_precedence},
    {REWRITE_USUAL_PRECEDENCE, layer_by_usual_precedence},
    {REWRITE_LEFT_RECURSION, remove_left_recursion},
    {REWRITE_MUTUAL, untangle_mutual},
    {REWRITE_FACTOR, factor_prefixes},
    {REWRITE_EXPOSE, expose_prefixes},
    {REWRITE_ABSORB, absorb_followers},
    {REWRITE_USELESS, drop_useless},
    {REWRITE_CORNERS, substitute_corners},
    {REWRITE_EPSILON, remove_epsilon_rules},
    {REWRITE_UNITS, remove_unit_rules},
    {REWRITE_SINGLETONS, inline_singletons},
    {REWRITE_MERGE, merge_twins},
};

/* Enough for any step to find its first move. */
enum { PROBE_WORK = 10000, PROBE_WORK_PER_RULE = 40 };

static void change(Draft *draft) {
    for (size_t i = 0; i < COUNT_OF(STEPS); i++) {
        if (STEPS[i].kind == draft->rewrite->step.kind && !draft_is_refused(draft)) {
            STEPS[i].change(draft);
        }
    }
    if (draft->rewrite->moves.count == 0) {
        draft_refuse(draft, (Refusal){.kind = REFUSAL_NOTHING_TO_DO});
    }
}

const Rewrite *apply_rewrite(Arena *arena, const Ll1Table *table, RewriteStep step,
                             Budget *budget) {
    Rewrite *rewrite = NEW(arena, Rewrite);
    *rewrite = (Rewrite){.step = step, .before = table};
    Draft *draft = draft_create(arena, rewrite, budget);
    change(draft);
    rewrite->after = draft_is_refused(draft) ? NULL : draft_finish(draft);
    rewrite->moves.count = rewrite->after == NULL ? 0 : rewrite->moves.count;
    arena_destroy(draft->scratch);
    return rewrite;
}

/* Starts the step on a small budget: that cannot disagree with what the step would do. */
static bool has_work(const Ll1Table *table, RewriteStep step) {
    Arena *scratch = arena_create();
    Budget budget = budget_of(PROBE_WORK + PROBE_WORK_PER_RULE * table->grammar->productions.count);
    Rewrite rewrite = {.step = step, .before = table};
    Draft *draft = draft_create(scratch, &rewrite, &budget);
    change(draft);
    arena_destroy(draft->scratch);
    arena_destroy(scratch);
    return rewrite.refusal.kind != REFUSAL_NOTHING_TO_DO &&
           rewrite.refusal.kind != REFUSAL_LEFT_RECURSIVE &&
           rewrite.refusal.kind != REFUSAL_NO_PRECEDENCE;
}

RewriteStepList applicable_rewrites(Arena *arena, const Ll1Table *table,
                                    const Symbol *nonterminal) {
    RewriteStepList steps = {0};
    for (size_t i = 0; i < COUNT_OF(STEPS); i++) {
        const RewriteStep step = {STEPS[i].kind, .nonterminal = nonterminal};
        if (has_work(table, step)) {
            ARRAY_PUSH(arena, &steps, step);
        }
    }
    return steps;
}

static bool two_begin_alike(const Analysis *analysis, Cell cell) {
    Arena *scratch = arena_create();
    const ProductionList rules = cell_rules(scratch, analysis, cell);
    Map leads = {.arena = scratch};
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i]->rhs;
        intern_symbols(&leads, symbols_between(rhs, 0, smaller(rhs.count, 1)));
    }
    arena_destroy(scratch);
    return leads.count < rules.count;
}

static RewriteKind cure_for_recursion(const Ll1Table *table, const Symbol *nonterminal) {
    static const RewriteKind LAYERINGS[] = {REWRITE_PRECEDENCE, REWRITE_USUAL_PRECEDENCE};
    for (size_t i = 0; i < COUNT_OF(LAYERINGS); i++) {
        if (has_work(table, (RewriteStep){LAYERINGS[i], .nonterminal = nonterminal})) {
            return LAYERINGS[i];
        }
    }
    return REWRITE_LEFT_RECURSION;
}

RewriteStep rewrite_for_conflict(const Ll1Table *table, Cell cell) {
    RewriteStep step = {REWRITE_EXPOSE, .nonterminal = cell.nonterminal};
    if (!table->analysis->reachable[cell.nonterminal->index]) {
        step.kind = REWRITE_USELESS;
    } else if (is_left_recursive(table->analysis, cell.nonterminal)) {
        step.kind = cure_for_recursion(table, cell.nonterminal);
    } else if (two_begin_alike(table->analysis, cell)) {
        step.kind = REWRITE_FACTOR;
    } else if (conflict_kind(table->analysis, cell) == CONFLICT_FIRST_FOLLOW) {
        step.kind = REWRITE_ABSORB;
    }
    return step;
}
