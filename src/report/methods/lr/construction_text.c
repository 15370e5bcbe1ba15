#include "report/methods/lr/construction_text.h"

#include "report/analysis/set_text.h"
#include "report/methods/lr/why.h"
#include "report/model/say.h"

enum { MOST_ITEMS_NAMED = 2 };

static Text item_in_words(Arena *arena, LrItem item) {
    return lr_item_text(arena, item.rule, item.dot);
}

static Text terminals_in_braces(Arena *arena, const LrAutomaton *automaton, Bitset terminals) {
    return braced_members(arena, automaton->items.analysis->grammar, (Members){terminals, false});
}

/* "a, b and 5 more", from the first few of `count` parts. */
static Text series(Arena *arena, TextList first, size_t count) {
    if (count > first.count) {
        ARRAY_PUSH(arena, &first, SAY(arena, _("{0} more"), count - first.count));
    }
    return say_all_of(arena, first);
}

static Text start_text(Arena *arena, const LrAutomaton *automaton, LrItem item) {
    const Text text = SAY(arena,
                          _("State 0 starts from the added rule: {0}. The dot shows how much of "
                            "the rule is on the stack: nothing yet."),
                          item_in_words(arena, item));
    return automaton->kind != LR_CANONICAL
               ? text
               : sentences_joined(
                     arena, text,
                     plain_text(arena, _("Its lookahead is $, the end of the input.")));
}

static Text lookaheads_text(Arena *arena, const LrAutomaton *automaton, LrItem item) {
    return SAY(arena, _("The items that wait for {0} let {1} follow it."), item.rule->lhs,
               terminals_in_braces(arena, automaton, item.lookahead));
}

static Text added_item_text(Arena *arena, const LrAutomaton *automaton, const LrBuildStep *step) {
    const LrItem item = step->items.items[step->before.items];
    const LrItem caller = step->items.items[first_item_before(step->items, item.rule->lhs)];
    Text text = SAY(arena, _("{0} has its dot before {1}, so the closure adds {2}."),
                    item_in_words(arena, caller), item.rule->lhs, item_in_words(arena, item));
    if (automaton->kind == LR_CANONICAL) {
        text = sentences_joined(arena, text, lookaheads_text(arena, automaton, item));
    } else if (step->after.items == step->items.count) {
        text = sentences_joined(
            arena, text,
            SAY(arena, _("No other nonterminal stands after a dot: state {0} is closed."),
                step->state));
    }
    return text;
}

Text whole_closure_text(Arena *arena, const LrBuildStep *step) {
    const LrItemList items = step->items;
    const Symbol *first = items.items[step->before.items].rule->lhs;
    SymbolList later = {0};
    for (size_t i = step->before.items + first->rules.count; i < items.count;
         i += ARRAY_LAST(&later)->rules.count) {
        ARRAY_PUSH(arena, &later, items.items[i].rule->lhs);
    }
    const Text text = SAY(
        arena, _("In state {0}, {1} has its dot before {2}, so the closure adds the rules of {2}."),
        step->state, item_in_words(arena, items.items[first_item_before(items, first)]), first);
    return later.count == 0
               ? text
               : sentences_joined(arena, text,
                                  SAY(arena, _("The same then brings in those of {0}."),
                                      symbols_series(arena, later)));
}

static bool has_same_items(const LrState *a, const LrState *b) {
    size_t shared = 0;
    for (size_t i = 0; a->kernel.count == b->kernel.count && i < a->kernel.count; i++) {
        for (size_t k = 0; k < b->kernel.count; k++) {
            shared += a->kernel.items[i] == b->kernel.items[k] ? 1 : 0;
        }
    }
    return shared == a->kernel.count;
}

static Text goto_outcome(Arena *arena, const LrAutomaton *automaton, const LrBuildStep *step) {
    if (!makes_new_state(step)) {
        return SAY(arena,
                   step->target == step->state
                       ? _("That is the kernel of state {0} itself: the arrow is a loop.")
                       : _("State {0} already has that kernel, so the arrow goes there."),
                   step->target);
    }
    const LrState *states = automaton->states.items;
    for (size_t old = 0; automaton->kind == LR_CANONICAL && old < step->target; old++) {
        if (has_same_items(&states[old], &states[step->target])) {
            return SAY(arena,
                       _("State {0} has those items with other lookaheads: state {1} is new."), old,
                       step->target);
        }
    }
    return SAY(arena, _("No state has that kernel yet: state {0} is new."), step->target);
}

static Text goto_text(Arena *arena, const LrAutomaton *automaton, const LrBuildStep *step) {
    const LrItemList kernel = lr_kernel_items(arena, automaton, step->target);
    TextList named = {0};
    for (size_t i = 0; i < smaller(kernel.count, MOST_ITEMS_NAMED); i++) {
        ARRAY_PUSH(arena, &named, item_in_words(arena, kernel.items[i]));
    }
    return sentences_joined(arena,
                            SAY(arena, _("In state {0}, moving the dot past {1} gives {2}."),
                                step->state, prose_symbol(arena, step->symbol),
                                series(arena, named, kernel.count)),
                            goto_outcome(arena, automaton, step));
}

Text build_step_text(Arena *arena, const LrAutomaton *automaton, const LrBuildStep *step) {
    switch (step->kind) {
    case LR_BUILD_START:
        return start_text(arena, automaton, step->items.items[0]);
    case LR_BUILD_CLOSURE:
        return step->after.items == step->before.items + 1 ? added_item_text(arena, automaton, step)
                                                           : whole_closure_text(arena, step);
    case LR_BUILD_LOOKAHEADS:
        return lookaheads_text(arena, automaton, step->items.items[step->before.lookaheads]);
    default:
        return goto_text(arena, automaton, step);
    }
}

/* A terminal on which the merged state has a conflict that none of its members has; or NULL. */
static const Symbol *conflict_made_by_merging(const LrTable *canonical, IndexList members,
                                              const LrTable *merged, size_t state) {
    const SymbolList terminals = merged->automaton->items.analysis->grammar->terminals;
    for (size_t i = 0; i < terminals.count; i++) {
        bool is_new = is_lr_conflict(merged, (LrPlace){state, terminals.items[i]});
        for (size_t k = 0; is_new && k < members.count; k++) {
            is_new = !is_lr_conflict(canonical, (LrPlace){members.items[k], terminals.items[i]});
        }
        if (is_new) {
            return terminals.items[i];
        }
    }
    return NULL;
}

Text merging_text(Arena *arena, const LrTable *canonical, IndexList members, const LrTable *merged,
                  size_t state) {
    if (members.count == 1) {
        return SAY(arena,
                   _("Only state {0} of LR(1) has these items, so state {1} of LALR(1) takes its "
                     "lookaheads as they are."),
                   members.items[0], state);
    }
    TextList named = {0};
    for (size_t i = 0; i < smaller(members.count, MOST_IN_A_SERIES); i++) {
        ARRAY_PUSH(arena, &named, number_text(arena, members.items[i]));
    }
    const Text text = SAY(arena,
                          _("States {0} of LR(1) differ only in their lookaheads. LALR(1) unites "
                            "those in its state {1}."),
                          series(arena, named, members.count), state);
    const Symbol *terminal = conflict_made_by_merging(canonical, members, merged, state);
    return terminal == NULL
               ? text
               : sentences_joined(arena, text,
                                  SAY(arena, _("That makes a conflict on {0}, which none had."),
                                      prose_symbol(arena, terminal)));
}

Text reduction_columns_text(Arena *arena, const LrAutomaton *automaton, LrReduction reduction) {
    static const char *const PATTERNS[] = {
        [LR_0] = N_("{0} is complete: r{1} under every terminal."),
        [LR_SLR] = N_("{0} is complete: r{1} under FOLLOW({2}) = {3}."),
        [LR_LALR] = N_("{0} is complete: r{1} under its lookaheads {3}."),
        [LR_CANONICAL] = N_("{0} is complete: r{1} under its lookaheads {3}."),
    };
    const Production *rule = reduction.rule;
    return SAY(arena, _(PATTERNS[automaton->kind]), lr_item_text(arena, rule, rule->rhs.count),
               production_number(rule), rule->lhs,
               terminals_in_braces(arena, automaton, reduction.lookahead));
}

/* A sentence on the state's arrows by terminals, or on those by nonterminals. */
static void add_arrows(Arena *arena, TextList *sentences, const LrAutomaton *automaton,
                       size_t state, bool by_terminals) {
    const LrState *from = &automaton->states.items[state];
    const LrTransitionList arrows = by_terminals ? from->shift_transitions : from->gotos;
    TextList named = {0};
    for (size_t i = 0; i < smaller(arrows.count, MOST_IN_A_SERIES); i++) {
        const Symbol *symbol = coded_symbol(&automaton->items, arrows.items[i].symbol);
        ARRAY_PUSH(arena, &named,
                   SAY(arena, by_terminals ? _("s{0} under {1}") : _("{0} under {1}"),
                       (size_t)arrows.items[i].target, prose_symbol(arena, symbol)));
    }
    if (arrows.count > 0) {
        ARRAY_PUSH(arena, sentences,
                   SAY(arena,
                       by_terminals ? _("An arrow by a terminal is a shift: {0}.")
                                    : _("An arrow by a nonterminal is a goto: {0}."),
                       series(arena, named, arrows.count)));
    }
}

/* On the row's first cell that had several actions; empty if none had. */
static Text clash_text(Arena *arena, const LrTable *table, size_t state) {
    const SymbolList terminals = table->automaton->items.analysis->grammar->terminals;
    LrCell cell = {0};
    for (size_t i = 0; i < terminals.count; i++) {
        const LrPlace place = {state, terminals.items[i]};
        find_lr_cell(arena, table, place, &cell);
        if (cell.actions.count > 1) {
            return SAY(arena, _("They meet under {0}: a conflict."),
                       prose_symbol(arena, place.terminal));
        }
        if (cell.overruled.count > 0) {
            return precedence_text(arena, table, place);
        }
    }
    return (Text){0};
}

Text table_row_text(Arena *arena, const LrTable *table, size_t state) {
    const LrAutomaton *automaton = table->automaton;
    const LrState *row = &automaton->states.items[state];
    TextList sentences = {0};
    ARRAY_PUSH(arena, &sentences,
               text_with_role(arena, SAY(arena, _("Row {0}."), state), ROLE_STRONG));
    if (state == LR_ACCEPTING_STATE) {
        ARRAY_PUSH(arena, &sentences,
                   SAY(arena, _("{0} is complete: accept under $."),
                       lr_item_text(arena, automaton->items.start_rule, 1)));
    }
    for (size_t i = 0; i < smaller(row->reductions.count, MOST_ITEMS_NAMED); i++) {
        ARRAY_PUSH(arena, &sentences,
                   reduction_columns_text(arena, automaton, row->reductions.items[i]));
    }
    add_arrows(arena, &sentences, automaton, state, true);
    add_arrows(arena, &sentences, automaton, state, false);
    return sentences_joined(arena, text_join(arena, sentences, " "),
                            clash_text(arena, table, state));
}

Text lr_conclusion_text(Arena *arena, const LrTable *table) {
    const char *name = lr_kind_name(table->automaton->kind);
    const size_t count = table->conflicts.count;
    if (!table->automaton->is_complete) {
        return unfinished_text(arena, table->automaton);
    }
    if (count > 0) {
        return SAY(arena,
                   PLURAL("The table is complete, and {0} cell holds more than one action: the "
                          "grammar is not {1}.",
                          "The table is complete, and {0} cells hold more than one action: the "
                          "grammar is not {1}.",
                          count),
                   count, name);
    }
    return SAY(arena,
               table->resolved_count > 0
                   ? _("The table is complete, and precedence has settled every conflict. The "
                       "rules alone are not {0}.")
                   : _("The table is complete, and no cell holds two actions: the grammar is {0}."),
               name);
}
