/* The cause of an LR conflict, in a paragraph. */
#include "report/analysis/set_text.h"
#include "report/methods/lr/conflict_writer.h"
#include "report/methods/lr/notation.h"
#include "report/model/say.h"

/* The side of the reduction that a stronger method drops. */
static size_t wrong_side(const LrFindings *findings) {
    const bool is_first = findings->conflict.choice.actions[0].kind == LR_REDUCE &&
                          findings->witness.is_never_right[0];
    return is_first ? 0 : 1;
}

static Text no_lookahead_text(Arena *arena, const LrTable *table, LrChoice choice) {
    const Analysis *analysis = table->automaton->items.analysis;
    const Production *rule = choice.actions[1].rule;
    if (follow_has(analysis, rule->lhs, choice.place.terminal)) {
        rule = choice.actions[0].rule == NULL ? rule : choice.actions[0].rule;
    }
    return SAY(
        arena,
        _("LR(0) does not look at the next token: once {0} is complete, it reduces in every "
          "column. But {1} is not in FOLLOW({2}), the tokens that can come right after {2}."),
        lr_item_text(arena, rule, rule->rhs.count), prose_symbol(arena, choice.place.terminal),
        rule->lhs);
}

static Text coarse_follow_text(Arena *arena, const LrTable *table, const LrFindings *findings) {
    const LrChoice choice = findings->conflict.choice;
    const Production *rule = choice.actions[wrong_side(findings)].rule;
    const Text text =
        SAY(arena,
            _("SLR(1) reduces by {0} on all of FOLLOW({1}), the tokens that can come right after "
              "{1} anywhere in the grammar. That is too coarse here: {2} follows {1} in other "
              "places, but never when the parser is in state {3}."),
            short_rule(arena, rule), rule->lhs, prose_symbol(arena, choice.place.terminal),
            choice.place.state);
    return table->automaton->kind == LR_SLR
               ? text
               : sentences_joined(arena,
                                  plain_text(arena, _("LR(0) does not look at the next token, and "
                                                      "SLR(1) would not help.")),
                                  text);
}

static Text merging_text(Arena *arena, const LrTable *table, const LrFindings *findings) {
    const LrChoice choice = findings->conflict.choice;
    const size_t *states = findings->merged_states;
    const Text apart =
        states[0] == NONE || states[1] == NONE
            ? plain_text(arena, _("LR(1) has a state for each of these inputs, with the same items "
                                  "but other lookaheads."))
            : SAY(arena,
                  _("LR(1) has two states with these items but other lookaheads: before {0}, its "
                    "state {1} reduces by {2} and its state {3} by {4}."),
                  prose_symbol(arena, choice.place.terminal), states[0],
                  choice.actions[0].rule == NULL ? taking_text(arena, choice, 0)
                                                 : short_rule(arena, choice.actions[0].rule),
                  states[1], short_rule(arena, choice.actions[1].rule));
    const char *pattern =
        table->automaton->kind == LR_LALR
            ? _("LALR(1) merges them into state {0} and unites their lookaheads, which makes the "
                "conflict.")
            : _("{1} has one state {0} for both. So has LALR(1), which merges them and keeps the "
                "conflict.");
    return sentences_joined(
        arena, apart,
        SAY(arena, pattern, choice.place.state, lr_kind_name(table->automaton->kind)));
}

static Text operators_text(Arena *arena, const LrTable *table, const LrConflict *conflict) {
    const Grammar *grammar = table->automaton->items.analysis->grammar;
    const Symbol *terminal = conflict->choice.place.terminal;
    const Production *rule = conflict->choice.actions[1].rule;
    const size_t level = table->terminal_levels[terminal->index];
    const Text text =
        SAY(arena,
            _("The {0} on top of the stack can be the last operand of {1} or the first operand of "
              "{2}, and the rules do not say which. That is a matter of precedence (which operator "
              "binds tighter) and associativity (which way a chain of them groups)."),
            lr_operand(conflict), lr_item_text(arena, rule, rule->rhs.count),
            lr_item_text(arena, conflict->rival.rule, conflict->rival.dot));
    Text gap = {0};
    if (level != NONE && level == table->rule_levels[rule->index]) {
        gap = SAY(arena,
                  _("%precedence gives {0} a level, but no associativity; %left or %right would."),
                  prose_symbol(arena, terminal));
    } else if (grammar->precedence.count > 0) {
        gap = SAY(arena, _("No level is declared for {0}."),
                  level == NONE ? prose_symbol(arena, terminal) : short_rule(arena, rule));
    }
    return sentences_joined(arena, text, gap);
}

static Text more_lookahead_text(Arena *arena, const LrFindings *findings) {
    const LrChoice choice = findings->conflict.choice;
    return SAY(
        arena,
        _("One token of lookahead is not enough: the parser must choose between {0} and {1} now, "
          "and what tells them apart comes later. A conflict does not prove ambiguity, and no "
          "sentence with two trees was found for this one."),
        taking_text(arena, choice, 0), taking_text(arena, choice, 1));
}

static Text grammar_cause_text(Arena *arena, const LrTable *table, const LrFindings *findings) {
    const LrConflict *conflict = &findings->conflict;
    const LrAction *actions = conflict->choice.actions;
    const Text terminal = prose_symbol(arena, conflict->choice.place.terminal);
    switch (conflict->cause) {
    case LR_CAUSE_OPERATORS:
        return operators_text(arena, table, conflict);
    case LR_CAUSE_DANGLING_ELSE:
        return SAY(arena,
                   _("This is the dangling else. The part that begins with {0} is optional, so "
                     "where one {1} ends another, that part can belong to either. Shifting gives "
                     "it to the inner one, and reducing leaves it to the outer one."),
                   terminal, conflict->rival.rule->lhs);
    case LR_CAUSE_MID_RULE_ACTION:
        return SAY(arena,
                   _("{0} stands for an action in the middle of a rule. A parser runs code only "
                     "when it reduces, so the action is an empty rule of its own. To run it, the "
                     "parser must commit to that rule now, while {1} still fits another."),
                   actions[actions[1].rule->lhs->is_action ? 1 : 0].rule->lhs, terminal);
    case LR_CAUSE_AMBIGUITY:
        return plain_text(arena, _("Both actions lead to a whole tree of the same input, so "
                                   "nothing that the parser could look at tells them apart."));
    default:
        return more_lookahead_text(arena, findings);
    }
}

Text conflict_cause_text(Arena *arena, const LrTable *table, const LrFindings *findings) {
    switch (findings->conflict.cause) {
    case LR_CAUSE_NO_LOOKAHEAD:
        return no_lookahead_text(arena, table, findings->conflict.choice);
    case LR_CAUSE_COARSE_FOLLOW:
        return coarse_follow_text(arena, table, findings);
    case LR_CAUSE_MERGING:
        return merging_text(arena, table, findings);
    case LR_CAUSE_USELESS_RULE:
        return plain_text(arena, _("One of the actions is here only because of rules that no "
                                   "sentence uses. They still count towards the states and the "
                                   "lookaheads."));
    default:
        return sentences_joined(
            arena, grammar_cause_text(arena, table, findings),
            plain_text(arena,
                       table->automaton->kind == LR_CANONICAL
                           ? _("No LR method removes this conflict.")
                           : _("No stronger method removes this conflict, not even LR(1).")));
    }
}
