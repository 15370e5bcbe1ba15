#include "engine/analyse/sets.h"
#include "report/analysis/set_text.h"
#include "report/explain/absence.h"
#include "report/explain/entry.h"
#include "report/explain/why.h"
#include "report/model/say.h"

static Text rule_brief(Arena *arena, const Analysis *analysis, Subject subject) {
    const Grammar *grammar = analysis->grammar;
    const Production *rule = subject.rule;
    const Members first = {terminal_set(arena, grammar), false};
    const Members lookahead = {terminal_set(arena, grammar), false};
    assign_lookahead(analysis, rule, lookahead.terminals);
    if (bitset_is_empty(lookahead.terminals)) {
        return empty_lookahead_reason(arena, analysis, rule);
    }
    const char *pattern = _("{0} = {1}, which is {2}.");
    if (add_first(analysis, rule->rhs, first.terminals)) {
        pattern = bitset_is_empty(first.terminals)
                      ? _("{0} = {1}, which is {3}, because the rule can only vanish.")
                      : _("{0} = {1}: the terminals of {2} and, because the rule can vanish, {3}.");
    }
    return SAY(arena, pattern, lookahead_name(arena, rule),
               braced_members(arena, grammar, lookahead), first_of_name(arena, rule->rhs),
               set_name(arena, SET_FOLLOW, rule->lhs));
}

static Text member_brief(Arena *arena, const Analysis *analysis, Subject subject) {
    const SetKind set = subject.kind == SUBJECT_FIRST ? SET_FIRST : SET_FOLLOW;
    if (subject.terminal == NULL) {
        return empty_set_reason(arena, analysis, set, subject.nonterminal);
    }
    const ReasonList chain =
        why_in_set(arena, analysis, set, subject.nonterminal, subject.terminal);
    if (chain.count == 0) {
        return SAY(arena, "{0} ∉ {1}.", subject.terminal,
                   set_name(arena, set, subject.nonterminal));
    }
    return reason_text(arena, &chain.items[0], subject.terminal);
}

static Text nullable_brief(Arena *arena, const Analysis *analysis, Subject subject) {
    if (!is_nullable(analysis, subject.nonterminal)) {
        return SAY(arena, _("{0} cannot vanish: each of its rules holds a symbol that cannot."),
                   subject.nonterminal);
    }
    const SymbolList symbols = {&subject.nonterminal, 1, 0};
    return vanishing_text(arena, why_nullable(arena, analysis, symbols).items[0]);
}

static Text lookahead_brief(Arena *arena, const Analysis *analysis, Subject subject) {
    const Production *rule = subject.rule;
    if (subject.terminal == NULL ||
        entry_origin(analysis, rule, subject.terminal) == ENTRY_ABSENT) {
        return rule_brief(arena, analysis, subject);
    }
    return SAY(arena, _("{0} calls for {1} because {2}."), prose_symbol(arena, subject.terminal),
               short_rule(arena, rule), entry_reason(arena, analysis, rule, subject.terminal));
}

static Text cell_brief(Arena *arena, const Analysis *analysis, Subject subject) {
    const Cell cell = {subject.nonterminal, subject.terminal};
    if (is_conflict(analysis, cell)) {
        return conflict_brief(arena, analysis, cell);
    }
    const ProductionList rules = cell_rules(arena, analysis, cell);
    if (rules.count == 0) {
        return empty_cell_reason(arena, analysis, cell);
    }
    return SAY(arena, _("{0} holds {1} because {2}."), cell_name(arena, cell),
               short_rule(arena, rules.items[0]),
               entry_reason(arena, analysis, rules.items[0], cell.terminal));
}

Text brief_reason(Arena *arena, const Analysis *analysis, Subject subject) {
    static Text (*const BRIEFS[])(Arena *, const Analysis *, Subject) = {
        [SUBJECT_RULE] = rule_brief,           [SUBJECT_FIRST] = member_brief,
        [SUBJECT_NULLABLE] = nullable_brief,   [SUBJECT_FOLLOW] = member_brief,
        [SUBJECT_LOOKAHEAD] = lookahead_brief, [SUBJECT_CELL] = cell_brief,
    };
    return subject.kind == SUBJECT_NONE ? (Text){0}
                                        : BRIEFS[subject.kind](arena, analysis, subject);
}
