#include "engine/methods/ll1/choice.h"

#include "engine/analyse/sets.h"

/* Of a nonterminal's rules, the one that is in a column for this reason. NULL if several are. */
static const Production *only_rule(const Analysis *analysis, Cell cell, EntryOrigin origin) {
    const ProductionList rules = cell.nonterminal->rules;
    const Production *found = NULL;
    for (size_t i = 0; i < rules.count; i++) {
        if (entry_origin(analysis, rules.items[i], cell.terminal) != origin) {
            continue;
        }
        if (found != NULL) {
            return NULL;
        }
        found = rules.items[i];
    }
    return found;
}

const Production *settled_rule(const Analysis *analysis, Cell cell) {
    if (!can_begin_with(analysis, cell.nonterminal, cell.terminal)) {
        return only_rule(analysis, cell, ENTRY_FROM_FOLLOW);
    }
    const Production *rule = only_rule(analysis, cell, ENTRY_FROM_FIRST);
    const bool loops =
        rule != NULL && is_conflict(analysis, cell) && choice_loops(analysis, rule, cell.terminal);
    return loops ? NULL : rule;
}

/* The first symbol of the rule that does not simply vanish before the terminal, or NULL. */
static const Symbol *leading_symbol(const Analysis *analysis, const Production *rule,
                                    const Symbol *terminal, const Symbol *watched) {
    const size_t corners = left_corner_count(analysis, rule->rhs);
    for (size_t i = 0; i < corners; i++) {
        if (rule->rhs.items[i] == watched ||
            can_begin_with(analysis, rule->rhs.items[i], terminal)) {
            return rule->rhs.items[i];
        }
    }
    return NULL;
}

bool choice_loops(const Analysis *analysis, const Production *rule, const Symbol *terminal) {
    const Symbol *origin = rule->lhs;
    for (size_t i = 0; rule != NULL && i < analysis->grammar->nonterminals.count; i++) {
        const Symbol *next = leading_symbol(analysis, rule, terminal, origin);
        if (next == NULL || next == origin || !is_left_recursive(analysis, next)) {
            return next == origin;
        }
        rule = only_rule(analysis, (Cell){next, terminal}, ENTRY_FROM_FIRST);
    }
    return false;
}

bool is_synch_cell(const Analysis *analysis, Cell cell) {
    return follow_has(analysis, cell.nonterminal, cell.terminal) &&
           !is_nullable(analysis, cell.nonterminal) &&
           !can_begin_with(analysis, cell.nonterminal, cell.terminal);
}
