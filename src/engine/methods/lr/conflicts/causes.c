/* Why a cell is a conflict.
 *
 *     useful rules give it one action         useless rules make the conflict
 *     SLR(1) has one action there             LR(0) lacks lookahead
 *     LALR(1) has one                         FOLLOW is too coarse
 *     no one stack allows two of them         LALR(1) merged states that LR(1) keeps apart
 *     otherwise                               the shape of the two items tells */
#include "engine/methods/lr/conflicts/causes.h"

enum { MOST_ACTIONS_PAIRED = 8 };

typedef struct {
    Arena *scratch;
    const LrTable *table;
    const Analysis *useful;
    /* By kind, up to LALR(1): the same table with the lookaheads of a stronger method. */
    LrTable stronger[LR_CANONICAL];
    const LrPaths *paths; /* NULL until needed */
    Budget budget;
    /* The answers of can_end, by pair of nonterminals. */
    Map endings;
} Diagnosing;

LrKind lr_method_removing(LrCause cause) {
    static const LrKind KINDS[] = {[LR_CAUSE_NO_LOOKAHEAD] = LR_SLR,
                                   [LR_CAUSE_COARSE_FOLLOW] = LR_LALR,
                                   [LR_CAUSE_MERGING] = LR_CANONICAL};
    return cause < COUNT_OF(KINDS) ? KINDS[cause] : LR_KIND_COUNT;
}

/* Whether outer ⇒* α inner. */
static bool can_end(Diagnosing *diagnosing, const Symbol *inner, const Symbol *outer) {
    if (outer->is_terminal || inner->index == NONE) {
        return false;
    }
    const size_t key[] = {inner->index, outer->index};
    size_t *answer = map_slot(&diagnosing->endings, key, sizeof key);
    if (*answer == NONE) {
        Arena *scratch = arena_create();
        const Bitset seen = bitset_create(scratch, diagnosing->useful->grammar->nonterminals.count);
        SymbolList waiting = {0};
        bitset_add(seen, inner->index);
        ARRAY_PUSH(scratch, &waiting, inner);
        while (waiting.count > 0) {
            const OccurrenceList uses = ARRAY_POP(&waiting)->uses;
            for (size_t i = 0; i < uses.count; i++) {
                const Production *rule = uses.items[i].production;
                if (uses.items[i].position + 1 == rule->rhs.count &&
                    !bitset_has(seen, rule->lhs->index)) {
                    bitset_add(seen, rule->lhs->index);
                    ARRAY_PUSH(scratch, &waiting, rule->lhs);
                }
            }
        }
        *answer = bitset_has(seen, outer->index);
        arena_destroy(scratch);
    }
    return *answer == 1;
}

/* The reduction ends with an operand, and the item E → E • op ... wants that as its left one. */
static bool is_operator(Diagnosing *diagnosing, LrItem item, const Production *reduced) {
    const Symbol *operand = item.rule->rhs.items[0];
    return item.dot == 1 && item.rule->rhs.items[1] != operand && reduced->rhs.count > 1 &&
           ARRAY_LAST(&reduced->rhs) == operand && can_end(diagnosing, reduced->lhs, operand) &&
           can_end(diagnosing, item.rule->lhs, operand);
}

/* The item is S → if S • else S beside S → if S •, or S → if S • Else beside Else → •. */
static bool is_dangling(Diagnosing *diagnosing, LrItem item, const Production *reduced) {
    const SymbolList read = symbols_between(item.rule->rhs, 0, item.dot);
    const bool is_optional_part = reduced->rhs.count == 0 && item.dot + 1 == item.rule->rhs.count &&
                                  item.rule->rhs.items[item.dot] == reduced->lhs;
    return item.dot > 1 && read.items[0] != item.rule->lhs &&
           (is_optional_part || symbols_equal(read, reduced->rhs)) &&
           can_end(diagnosing, is_optional_part ? item.rule->lhs : reduced->lhs, ARRAY_LAST(&read));
}

static LrCause cause_by_shape(Diagnosing *diagnosing, LrConflict *conflict) {
    const LrAutomaton *automaton = diagnosing->table->automaton;
    const LrChoice choice = conflict->choice;
    for (size_t side = 0; side < 2; side++) {
        const Production *rule = choice.actions[side].rule;
        if (rule != NULL && is_ignored(diagnosing->useful, rule)) {
            return LR_CAUSE_USELESS_RULE;
        }
        if (rule != NULL && rule->lhs->is_action) {
            return LR_CAUSE_MID_RULE_ACTION;
        }
    }
    const LrKernel kernel = automaton->states.items[choice.place.state].kernel;
    for (size_t i = 0; i < kernel.count && choice.actions[0].kind == LR_SHIFT; i++) {
        const LrItemId id = kernel.items[i];
        if (!first_has(diagnosing->useful, symbols_after_dot(&automaton->items, id),
                       choice.place.terminal)) {
            continue;
        }
        const LrItem item = {automaton->items.rules[id], lr_dot(&automaton->items, id),
                             .is_kernel = true};
        const bool dangles = is_dangling(diagnosing, item, choice.actions[1].rule);
        if (dangles || is_operator(diagnosing, item, choice.actions[1].rule)) {
            conflict->rival = item;
            conflict->is_poor_example = !dangles && item.rule != choice.actions[1].rule;
            return dangles ? LR_CAUSE_DANGLING_ELSE : LR_CAUSE_OPERATORS;
        }
    }
    return LR_CAUSE_MORE_LOOKAHEAD;
}

/* Chooses two actions that LR(1) has in one cell too, if there are such. Merging never brings a
 * shift and a reduction together. */
static bool choose_meeting_pair(Diagnosing *diagnosing, LrActionList actions, LrChoice *choice) {
    if (actions.items[0].kind == LR_SHIFT || diagnosing->table->automaton->kind == LR_CANONICAL) {
        return true;
    }
    if (diagnosing->paths == NULL) {
        diagnosing->paths = find_lr_paths(diagnosing->scratch, diagnosing->table);
    }
    for (size_t second = 1; second < smaller(actions.count, MOST_ACTIONS_PAIRED); second++) {
        for (size_t first = 0; first < second; first++) {
            const LrChoice pair = {choice->place, {actions.items[first], actions.items[second]}};
            if (do_actions_meet(diagnosing->paths, pair, &diagnosing->budget)) {
                *choice = pair;
                return true;
            }
        }
    }
    return actions.count > MOST_ACTIONS_PAIRED;
}

/* Where a stronger method keeps one action, that is among the two. */
static void include_action(LrChoice *choice, LrActionList kept) {
    if (kept.count == 1 && kept.items[0].kind == LR_REDUCE &&
        production_number(kept.items[0].rule) > production_number(choice->actions[1].rule)) {
        choice->actions[1] = kept.items[0];
    }
}

/* False only if this method would not have the action once the useless rules were dropped. */
static bool may_be_useful(const Diagnosing *diagnosing, LrPlace place, LrAction action) {
    const LrAutomaton *automaton = diagnosing->table->automaton;
    const Analysis *useful = diagnosing->useful;
    if (action.kind == LR_REDUCE) {
        return !is_ignored(useful, action.rule) &&
               (automaton->kind == LR_0 || follow_has(useful, action.rule->lhs, place.terminal));
    }
    if (action.kind != LR_SHIFT) {
        return true;
    }
    const LrKernel shifted =
        automaton->states.items[lr_goto(automaton, place.state, place.terminal)].kernel;
    for (size_t i = 0; i < shifted.count; i++) {
        if (!is_ignored(useful, automaton->items.rules[shifted.items[i]])) {
            return true;
        }
    }
    return false;
}

static bool is_due_to_useless_rules(const Diagnosing *diagnosing, LrPlace place,
                                    LrActionList actions) {
    size_t useful_count = 0;
    for (size_t i = 0; i < actions.count && useful_count < 2; i++) {
        useful_count += may_be_useful(diagnosing, place, actions.items[i]);
    }
    return useful_count < 2;
}

static LrConflict diagnose(Diagnosing *diagnosing, LrPlace place) {
    LrActionList actions = lr_cell(diagnosing->scratch, diagnosing->table, place).actions;
    LrConflict conflict = {.choice = {place, {actions.items[0], actions.items[1]}}};
    if (is_due_to_useless_rules(diagnosing, place, actions)) {
        conflict.cause = LR_CAUSE_USELESS_RULE;
        return conflict;
    }
    for (LrKind kind = diagnosing->table->automaton->kind + 1; kind < LR_CANONICAL; kind++) {
        actions = lr_cell(diagnosing->scratch, &diagnosing->stronger[kind], place).actions;
        if (actions.count < 2) {
            include_action(&conflict.choice, actions);
            conflict.cause = kind == LR_SLR ? LR_CAUSE_NO_LOOKAHEAD : LR_CAUSE_COARSE_FOLLOW;
            conflict.is_poor_example = actions.count == 0;
            return conflict;
        }
        conflict.choice = (LrChoice){place, {actions.items[0], actions.items[1]}};
    }
    conflict.cause = choose_meeting_pair(diagnosing, actions, &conflict.choice)
                         ? cause_by_shape(diagnosing, &conflict)
                         : LR_CAUSE_MERGING;
    return conflict;
}

static size_t *problem_slot(Map *problems, const LrConflict *conflict) {
    const LrAction *actions = conflict->choice.actions;
    size_t key[] = {conflict->cause, actions[0].rule == NULL ? NONE : actions[0].rule->index,
                    actions[1].rule->index};
    if (conflict->cause == LR_CAUSE_OPERATORS) {
        key[2] = lr_operand(conflict)->index;
    }
    return map_slot(problems, key, sizeof key);
}

static void add_to_problem(Arena *arena, LrProblem *problem, LrConflict conflict) {
    ARRAY_PUSH(arena, problem, conflict);
    if (problem->items[0].is_poor_example && !conflict.is_poor_example) {
        ARRAY_LAST(problem) = problem->items[0];
        problem->items[0] = conflict;
    }
}

static Diagnosing start_diagnosing(Arena *scratch, const LrTable *table) {
    const Analysis *analysis = table->automaton->items.analysis;
    Diagnosing diagnosing = {scratch, table, useful_part(scratch, analysis),
                             .budget = budget_of(DEFAULT_WORK), .endings = {.arena = scratch}};
    for (LrKind kind = table->automaton->kind + 1; kind < LR_CANONICAL; kind++) {
        /* These have the states of the table, which fitted its budget. */
        Budget budget = budget_of(UINT64_MAX);
        const LrAutomaton *automaton = build_lr_automaton(scratch, analysis, kind, &budget);
        diagnosing.stronger[kind] = *table;
        diagnosing.stronger[kind].automaton = automaton->is_complete ? automaton : table->automaton;
    }
    return diagnosing;
}

const LrDiagnosis *diagnose_lr_table(Arena *arena, const LrTable *table) {
    LrConflict *conflicts = NEW_ARRAY(arena, LrConflict, table->conflicts.count);
    size_t *problem_of = NEW_ARRAY(arena, size_t, table->conflicts.count);
    LrDiagnosis *diagnosis = NEW(arena, LrDiagnosis);
    *diagnosis = (LrDiagnosis){.table = table, .conflicts = conflicts, .problem_of = problem_of};
    diagnosis->problems.items = NEW_ARRAY(arena, LrProblem, table->conflicts.count);
    if (table->conflicts.count == 0) {
        return diagnosis;
    }
    Diagnosing diagnosing = start_diagnosing(arena_create(), table);
    Map problems = {.arena = diagnosing.scratch};
    for (size_t i = 0; i < table->conflicts.count; i++) {
        conflicts[i] = diagnose(&diagnosing, table->conflicts.items[i]);
        size_t *slot = problem_slot(&problems, &conflicts[i]);
        if (*slot == NONE) {
            *slot = diagnosis->problems.count++;
        }
        problem_of[i] = *slot;
        add_to_problem(arena, &diagnosis->problems.items[*slot], conflicts[i]);
    }
    arena_destroy(diagnosing.scratch);
    return diagnosis;
}
