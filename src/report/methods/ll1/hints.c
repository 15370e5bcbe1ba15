#include "report/methods/ll1/hints.h"

#include "report/analysis/set_text.h"
#include "report/model/say.h"

static Text misplaced_rule_hint(Arena *arena, const Analysis *analysis, Cell cell,
                                const Production *rule) {
    const char *pattern = _("Look at {0}: can its right side begin with {1}?");
    if (rule->rhs.count == 0) {
        pattern = _("An empty rule, such as {0}, goes only under what can follow {2}. Is {1} in "
                    "FOLLOW({2})?");
    } else if (all_nullable(analysis, rule->rhs)) {
        pattern = _(
            "Look at {0}: can it begin with {1}? If it derives ε instead, is {1} in FOLLOW({2})?");
    } else if (follow_has(analysis, cell.nonterminal, cell.terminal)) {
        pattern =
            _("{1} can follow {2}, but that counts only for a nullable rule. Is {0} nullable?");
    }
    return SAY(arena, pattern, rule_by_number(arena, rule), prose_symbol(arena, cell.terminal),
               cell.nonterminal);
}

static Text missing_rule_hint(Arena *arena, const Analysis *analysis, Cell cell,
                              const Production *rule) {
    const char *pattern =
        first_has(analysis, rule->rhs, cell.terminal)
            ? _("Work out FIRST of each right side of {0}: which have {1}?")
            : _("{1} is in FOLLOW({0}): what does that mean for a nullable rule?");
    return SAY(arena, pattern, cell.nonterminal, prose_symbol(arena, cell.terminal));
}

Text ll1_cell_hint(Arena *arena, const Analysis *analysis, Cell cell, CellMistake mistake) {
    switch (mistake.kind) {
    case CELL_MISTAKE_OTHER_ROW:
        return SAY(arena, _("This row takes only rules of {0}, and {1} is a rule of {2}."),
                   cell.nonterminal, rule_by_number(arena, mistake.rule), mistake.rule->lhs);
    case CELL_MISTAKE_SHOULD_BE_EMPTY:
        return sentences_joined(arena, misplaced_rule_hint(arena, analysis, cell, mistake.rule),
                                plain_text(arena, _("Not every cell has a rule.")));
    case CELL_MISTAKE_WRONG_RULE:
        return misplaced_rule_hint(arena, analysis, cell, mistake.rule);
    case CELL_MISTAKE_MISSING_RULE:
        return sentences_joined(arena, plain_text(arena, _("This cell is not empty.")),
                                missing_rule_hint(arena, analysis, cell, mistake.rule));
    case CELL_MISTAKE_MISSED_CONFLICT:
        return sentences_joined(
            arena, plain_text(arena, _("Right so far, but a cell can hold several rules.")),
            missing_rule_hint(arena, analysis, cell, mistake.rule));
    default:
        return (Text){0};
    }
}

Text ll1_columns_hint(Arena *arena, const Analysis *analysis, const Production *rule,
                      Members columns) {
    const SymbolList terminals = analysis->grammar->terminals;
    if (columns.has_epsilon) {
        return SAY(arena, _("No column is for {0}: a column is a token that can come next."),
                   epsilon_text(arena));
    }
    EntryOrigin missed = ENTRY_ABSENT;
    for (size_t i = 0; i < terminals.count; i++) {
        const EntryOrigin origin = entry_origin(analysis, rule, terminals.items[i]);
        const bool is_given = bitset_has(columns.terminals, i);
        if (is_given && origin == ENTRY_ABSENT) {
            return misplaced_rule_hint(arena, analysis, (Cell){rule->lhs, terminals.items[i]},
                                       rule);
        }
        if (!is_given && origin != ENTRY_ABSENT && missed != ENTRY_FROM_FIRST) {
            missed = origin;
        }
    }
    if (missed == ENTRY_ABSENT) {
        return (Text){0};
    }
    return SAY(
        arena,
        missed == ENTRY_FROM_FIRST
            ? _("A column is missing. With which terminals can the right side of {0} begin?")
            : _("A column is missing. The right side of {0} is nullable: what can follow {1}?"),
        rule_by_number(arena, rule), rule->lhs);
}

Text ll1_cause_hint(Arena *arena, const Ll1Conflict *conflict, ProblemKind guess) {
    /* {0} and {1} are the two rules, {2} the column and {3} the row. */
    static const char *const TESTS[] = {
        [PROBLEM_LEFT_RECURSION] = N_("Does {0} or {1} lead back to {3} before a token is read?"),
        [PROBLEM_COMMON_PREFIX] = N_("Can both {0} and {1} begin with {2}?"),
        [PROBLEM_VANISHING_RULE] =
            N_("Can {0} begin with {2}, while {1} is there only by FOLLOW({3})?"),
        [PROBLEM_TWO_WAYS_TO_VANISH] = N_("Are both {0} and {1} there only by FOLLOW({3})?"),
        [PROBLEM_USELESS_RULE] =
            N_("Does the conflict of {0} and {1} rest on a rule that no sentence uses?"),
    };
    if (guess == conflict->cause) {
        return (Text){0};
    }
    /* The guess may be true of the two rules, and yet only follow from one of these causes. */
    const char *pattern = _(TESTS[guess]);
    if (conflict->cause == PROBLEM_USELESS_RULE) {
        pattern =
            _("Look deeper: does each rule that brings {0} and {1} here take part in a sentence?");
    } else if (conflict->cause == PROBLEM_LEFT_RECURSION) {
        pattern = _("Look deeper: expand {3} by {0} again and again. Is a token ever read?");
    }
    return SAY(arena, pattern, rule_by_number(arena, conflict->pair[0]),
               rule_by_number(arena, conflict->pair[1]),
               prose_symbol(arena, conflict->cell.terminal), conflict->cell.nonterminal);
}
