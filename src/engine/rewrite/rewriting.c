#include "engine/rewrite/rewriting.h"
#include "engine/base/string_builder.h"
#include "engine/rewrite/draft.h"

#define STEP_ROW(kind, name, change) {name, change},
static const struct {
    const char *name;
    void (*change)(Draft *draft);
} STEPS[] = {REWRITE_STEPS(STEP_ROW)};

/* Enough for any step to find its first move. */
enum { PROBE_WORK = 10000, PROBE_WORK_PER_RULE = 40 };

const char *rewrite_name(RewriteKind kind) {
    return STEPS[kind].name;
}

RewriteKind rewrite_named(const char *name) {
    RewriteKind kind = 0;
    while (kind < REWRITE_KIND_COUNT && !string_equals(STEPS[kind].name, name)) {
        kind++;
    }
    return kind;
}

static void change(Draft *draft) {
    if (!draft_is_refused(draft)) {
        STEPS[draft->rewrite->step.kind].change(draft);
    }
    if (draft->rewrite->moves.count + draft->rewrite->stages.count == 0) {
        draft_refuse(draft, (Refusal){.kind = REFUSAL_NOTHING_TO_DO});
    }
}

const Rewrite *apply_rewrite(Arena *arena, const Ll1Table *table, RewriteStep step,
                             Budget *budget) {
    Rewrite *rewrite = NEW(arena, Rewrite);
    *rewrite = (Rewrite){.step = step, .before = table};
    Draft *draft = draft_create(arena, rewrite, budget);
    change(draft);
    if (!draft_is_refused(draft)) {
        rewrite->after =
            rewrite->stages.count > 0 ? ARRAY_LAST(&rewrite->stages)->after : draft_finish(draft);
    }
    if (rewrite->after == NULL) {
        rewrite->moves.count = rewrite->stages.count = 0;
    }
    arena_destroy(draft->scratch);
    return rewrite;
}

/* Starts the step on a small budget: that cannot disagree with what the step would do. */
bool rewrite_applies(const Ll1Table *table, RewriteStep step) {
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
    for (RewriteKind kind = 0; kind <= REWRITE_CHOMSKY; kind++) {
        const RewriteStep step = {kind, .nonterminal = nonterminal};
        if (rewrite_applies(table, step)) {
            ARRAY_PUSH(arena, &steps, step);
        }
    }
    return steps;
}

Rewriting rewriting_from(const Ll1Table *table) {
    return (Rewriting){.original = table, .result = table};
}

void rewriting_add(Arena *arena, Rewriting *rewriting, const Rewrite *rewrite) {
    ARRAY_PUSH(arena, &rewriting->steps, rewrite);
    rewriting->result = rewrite->after;
}
