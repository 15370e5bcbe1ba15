/* Each cause has a few series of steps that may help, the least change first. The first kind
 * of step that leaves the table with fewer conflicts gives the remedy. */
#include "engine/rewrite/lr_remedy.h"

/* One step, or the same step on two nonterminals. Both belong to the grammar before. */
typedef struct {
    RewriteKind kind;
    const Symbol *first;
    const Symbol *second;
} RemedyPlan;

typedef ARRAY(RemedyPlan) RemedyPlanList;

size_t count_lr_conflicts(const Analysis *analysis, LrKind kind, Budget *budget) {
    Arena *scratch = arena_create();
    const LrAutomaton *automaton = build_lr_automaton(scratch, analysis, kind, budget);
    const size_t count =
        automaton->is_complete ? build_lr_table(scratch, automaton, true)->conflicts.count : NONE;
    arena_destroy(scratch);
    return count;
}

static void plan_inlining(Arena *arena, RemedyPlanList *plans, LrChoice choice) {
    const Symbol *later = choice.actions[1].rule->lhs;
    const Production *earlier = choice.actions[0].rule;
    if (earlier != NULL && earlier->lhs != later) {
        ARRAY_PUSH(arena, plans, (RemedyPlan){REWRITE_INLINE, earlier->lhs, NULL});
        ARRAY_PUSH(arena, plans, (RemedyPlan){REWRITE_INLINE, later, NULL});
        ARRAY_PUSH(arena, plans, (RemedyPlan){REWRITE_INLINE, earlier->lhs, later});
    } else {
        ARRAY_PUSH(arena, plans, (RemedyPlan){REWRITE_INLINE, later, NULL});
    }
}

static RemedyPlanList plans_for(Arena *arena, const LrConflict *conflict) {
    const Symbol *reduced = conflict->choice.actions[1].rule->lhs;
    RemedyPlanList plans = {0};
    switch (conflict->cause) {
    case LR_CAUSE_OPERATORS:
        ARRAY_PUSH(arena, &plans,
                   (RemedyPlan){REWRITE_DECLARE_PRECEDENCE, lr_operand(conflict), NULL});
        ARRAY_PUSH(arena, &plans, (RemedyPlan){REWRITE_PRECEDENCE, lr_operand(conflict), NULL});
        ARRAY_PUSH(arena, &plans,
                   (RemedyPlan){REWRITE_USUAL_PRECEDENCE, lr_operand(conflict), NULL});
        break;
    case LR_CAUSE_DANGLING_ELSE:
        ARRAY_PUSH(arena, &plans,
                   (RemedyPlan){REWRITE_MATCH_ELSE, conflict->rival.rule->lhs, NULL});
        break;
    case LR_CAUSE_USELESS_RULE:
        ARRAY_PUSH(arena, &plans, (RemedyPlan){REWRITE_USELESS, NULL, NULL});
        break;
    case LR_CAUSE_MORE_LOOKAHEAD:
    case LR_CAUSE_AMBIGUITY:
        plan_inlining(arena, &plans, conflict->choice);
        ARRAY_PUSH(arena, &plans, (RemedyPlan){REWRITE_USUAL_PRECEDENCE, reduced, NULL});
        break;
    default:
        plan_inlining(arena, &plans, conflict->choice);
    }
    return plans;
}

static bool take_step(Arena *arena, Rewriting *rewriting, RewriteKind kind, const Symbol *symbol,
                      Budget *budget) {
    const Symbol *now =
        symbol == NULL ? NULL : grammar_nonterminal(rewriting->result->grammar, symbol->text);
    if (symbol != NULL && now == NULL) {
        return false;
    }
    const Rewrite *rewrite =
        apply_rewrite(arena, rewriting->result, (RewriteStep){kind, .nonterminal = now}, budget);
    if (rewrite->after != NULL) {
        rewriting_add(arena, rewriting, rewrite);
    }
    return rewrite->after != NULL;
}

LrRemedy find_lr_remedy(Arena *arena, const LrTable *table, const LrConflict *conflict,
                        Budget *budget) {
    const Ll1Table *original = build_ll1_table(arena, table->automaton->items.analysis);
    const RemedyPlanList plans = plans_for(arena, conflict);
    LrRemedy best = {.conflict_count = table->conflicts.count};
    for (size_t i = 0; i < plans.count && best.conflict_count > 0 && !budget_is_over(budget); i++) {
        const RemedyPlan plan = plans.items[i];
        if (best.rewriting != NULL && plan.kind != plans.items[i - 1].kind) {
            break;
        }
        Rewriting *rewriting = NEW(arena, Rewriting);
        *rewriting = rewriting_from(original);
        if (take_step(arena, rewriting, plan.kind, plan.first, budget) &&
            (plan.second == NULL || take_step(arena, rewriting, plan.kind, plan.second, budget))) {
            const size_t count =
                count_lr_conflicts(rewriting->result->analysis, table->automaton->kind, budget);
            best = count < best.conflict_count ? (LrRemedy){rewriting, count} : best;
        }
    }
    return best;
}
