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
