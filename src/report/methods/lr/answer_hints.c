#include "report/methods/lr/answer_hints.h"

#include "report/analysis/set_text.h"
#include "report/model/say.h"

static bool names_rule(ProductionList answer, const Production *rule) {
    for (size_t i = 0; i < answer.count; i++) {
        if (answer.items[i] == rule) {
            return true;
        }
    }
    return false;
}

/* The first that is missing was called for by the kernel, or by an item that the student has. */
static Text missing_rule_hint(Arena *arena, const LrBuildStep *step, ProductionList answer,
                              const Symbol *name) {
    for (size_t i = 0; i < name->rules.count; i++) {
        if (names_rule(answer, name->rules.items[i])) {
            return SAY(arena, _("You have a rule of {0}, but the closure adds all of them."), name);
        }
    }
    const LrItem caller = step->items.items[first_item_before(step->items, name)];
    return SAY(arena,
               caller.is_kernel
                   ? _("Something is missing. What stands after the dot in {0}?")
                   : _("The closure goes on: you added {0}. What stands after its dot?"),
               lr_item_text(arena, caller.rule, caller.dot));
}

Text closure_hint(Arena *arena, const LrBuildStep *step, ProductionList answer) {
    for (size_t i = 0; i < answer.count; i++) {
        if (first_item_before(step->items, answer.items[i]->lhs) == NONE) {
            return SAY(arena,
                       _("Rule {0} is a rule of {1}. Does any item have its dot before {1}?"),
                       production_number(answer.items[i]), answer.items[i]->lhs);
        }
    }
    for (size_t i = step->before.items; i < step->items.count; i++) {
        if (!names_rule(answer, step->items.items[i].rule)) {
            return missing_rule_hint(arena, step, answer, step->items.items[i].rule->lhs);
        }
    }
    return (Text){0};
}

/* The first terminal that is in one set and not in the other; or NULL. */
static const Symbol *first_beyond(const LrAutomaton *automaton, Bitset set, Bitset other) {
    for (size_t i = bitset_next(set, 0); i != NONE; i = bitset_next(set, i + 1)) {
        if (!bitset_has(other, i)) {
            return coded_symbol(&automaton->items, (SymbolCode)i);
        }
    }
    return NULL;
}

Text added_lookaheads_hint(Arena *arena, const LrAutomaton *automaton, const LrBuildStep *step,
                           Bitset answer) {
    const Bitset right = step->items.items[step->before.lookaheads].lookahead;
    const Symbol *extra = first_beyond(automaton, answer, right);
    if (extra != NULL) {
        return SAY(arena, _("In which item of this state could {0} come right after {1}?"),
                   prose_symbol(arena, extra), step->symbol);
    }
    const Symbol *missing = first_beyond(automaton, right, answer);
    for (size_t i = 0; missing != NULL && i < step->items.count; i++) {
        const LrItem item = step->items.items[i];
        const SymbolList rest = symbols_from(item.rule->rhs, item.dot);
        if (rest.count > 0 && rest.items[0] == step->symbol &&
            first_has(automaton->items.analysis, symbols_from(rest, 1), missing)) {
            return SAY(arena, _("Something is missing. What can come after {0} in {1}?"),
                       step->symbol, lr_item_text(arena, item.rule, item.dot));
        }
    }
    return missing == NULL ? (Text){0}
                           : SAY(arena,
                                 _("Something is missing. An item in which nothing has to follow "
                                   "{0} hands on its own lookaheads."),
                                 step->symbol);
}

Text goto_hint(Arena *arena, const LrAutomaton *automaton, const LrBuildStep *step, size_t answer) {
    const Text symbol = prose_symbol(arena, step->symbol);
    if (answer == step->target) {
        return (Text){0};
    }
    if (answer == step->before.found) {
        return SAY(arena,
                   _("Move the dot past {0} in each item that waits for it, and look for that "
                     "kernel among the states so far."),
                   symbol);
    }
    if (automaton->states.items[answer].symbol != step->symbol) {
        return SAY(arena, _("In the kernel of state {0}, does the dot stand right after {1}?"),
                   answer, symbol);
    }
    const LrItemList given = lr_kernel_items(arena, automaton, answer);
    const LrItemList right = lr_kernel_items(arena, automaton, step->target);
    for (size_t i = 0; i < given.count; i++) {
        if (find_lr_item(right, given.items[i].rule, given.items[i].dot) == NONE) {
            return SAY(arena, _("State {0} has {1}. Which item of state {2} would give that?"),
                       answer, lr_item_text(arena, given.items[i].rule, given.items[i].dot),
                       step->state);
        }
    }
    return SAY(arena,
               given.count < right.count
                   ? _("More items wait for {1} here than the kernel of state {0} has.")
                   : _("State {0} has the right items. Does it have the same lookaheads?"),
               answer, symbol);
}

static bool holds_action(LrActionList actions, LrAction action) {
    for (size_t i = 0; i < actions.count; i++) {
        const LrAction held = actions.items[i];
        if (held.kind == action.kind && held.rule == action.rule &&
            (held.kind != LR_SHIFT || held.target == action.target)) {
            return true;
        }
    }
    return false;
}

Text reduction_columns_hint(Arena *arena, const LrTable *table, size_t state, LrReduction reduction,
                            Bitset answer) {
    static const char *const EXTRA[] = {
        [LR_SLR] = N_("SLR(1) reduces only on what can follow the left side. Can {0} follow {1}?"),
        [LR_LALR] = N_("Is {0} among the lookaheads of the complete item?"),
        [LR_CANONICAL] = N_("Is {0} among the lookaheads of the complete item?"),
    };
    static const char *const MISSING[] = {
        [LR_0] = N_("A column is missing. LR(0) reduces without looking at the next token."),
        [LR_SLR] = N_("A column is missing. What else can follow {0}?"),
        [LR_LALR] = N_("A column is missing. Look at the lookaheads of the complete item."),
        [LR_CANONICAL] = N_("A column is missing. Look at the lookaheads of the complete item."),
    };
    const LrAutomaton *automaton = table->automaton;
    const Symbol *extra = first_beyond(automaton, answer, reduction.lookahead);
    if (extra != NULL && automaton->kind != LR_0) {
        return SAY(arena, _(EXTRA[automaton->kind]), prose_symbol(arena, extra),
                   reduction.rule->lhs);
    }
    /* A column that precedence takes away may be named or not: its cell is asked for next. */
    const LrAction action = {.kind = LR_REDUCE, .rule = reduction.rule};
    const Bitset right = reduction.lookahead;
    for (size_t i = bitset_next(right, 0); i != NONE; i = bitset_next(right, i + 1)) {
        const LrPlace place = {state, coded_symbol(&automaton->items, (SymbolCode)i)};
        if (!bitset_has(answer, i) && holds_action(lr_cell(arena, table, place).actions, action)) {
            return SAY(arena, _(MISSING[automaton->kind]), reduction.rule->lhs);
        }
    }
    return (Text){0};
}

static Text extra_action_hint(Arena *arena, const LrTable *table, LrPlace place, LrAction action) {
    const Text terminal = prose_symbol(arena, place.terminal);
    if (action.kind == LR_ACCEPT) {
        return plain_text(arena, _("The parser accepts only where rule 0 is complete and the input "
                                   "is used up."));
    }
    if (action.kind == LR_SHIFT) {
        return place.terminal->is_end
                   ? plain_text(arena, _("$ is never shifted. Which item is complete here?"))
                   : SAY(arena, _("A shift names the state that the arrow by {0} leads to."),
                         terminal);
    }
    const LrItemList items = lr_state_items(arena, table->automaton, place.state);
    return SAY(arena,
               find_lr_item(items, action.rule, action.rule->rhs.count) == NONE
                   ? _("To reduce by {0}, state {1} would need that rule with the dot at its end.")
                   : _("{0} is complete in state {1}, but does it reduce on {2}?"),
               short_rule(arena, action.rule), place.state, terminal);
}

Text lr_cell_hint(Arena *arena, const LrTable *table, LrPlace place, LrActionList answer) {
    const LrCell cell = lr_cell(arena, table, place);
    const Text terminal = prose_symbol(arena, place.terminal);
    for (size_t i = 0; i < answer.count; i++) {
        if (holds_action(cell.overruled, answer.items[i])) {
            return SAY(arena, _("Precedence has a say here: compare the rule's with that of {0}."),
                       terminal);
        }
        if (!holds_action(cell.actions, answer.items[i])) {
            return extra_action_hint(arena, table, place, answer.items[i]);
        }
    }
    for (size_t i = 0; i < cell.actions.count; i++) {
        if (!holds_action(answer, cell.actions.items[i])) {
            return SAY(arena,
                       cell.actions.items[i].kind == LR_SHIFT
                           ? _("Something is missing. Does an item of state {0} wait for {1}?")
                           : _("Something is missing. Is an item of state {0} complete?"),
                       place.state, terminal);
        }
    }
    return (Text){0};
}
