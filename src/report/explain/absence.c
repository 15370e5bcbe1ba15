#include "report/explain/absence.h"

#include "report/analysis/set_text.h"
#include "report/model/say.h"

static const char *empty_follow_pattern(const Analysis *analysis, const Symbol *nonterminal) {
    if (nonterminal->uses.count == 0) {
        return _("FOLLOW({0}) is empty: {0} is not the start symbol, and no rule uses it.");
    }
    if (!analysis->reachable[nonterminal->index]) {
        return _("FOLLOW({0}) is empty: the start symbol never leads to {0}, and the rules that "
                 "use it put no terminal after it.");
    }
    return _("FOLLOW({0}) is empty: whatever comes after {0} never gets to begin with a terminal.");
}

Text empty_set_reason(Arena *arena, const Analysis *analysis, SetKind set,
                      const Symbol *nonterminal) {
    if (set == SET_FOLLOW) {
        return SAY(arena, empty_follow_pattern(analysis, nonterminal), nonterminal);
    }
    const char *pattern = is_nullable(analysis, nonterminal)
                              ? _("FIRST({0}) has no terminal: all that {0} can do is vanish.")
                              : _("FIRST({0}) is empty: however {0} is expanded, a nonterminal "
                                  "stays in front, so it derives no sentence.");
    return SAY(arena, pattern, nonterminal);
}

Text empty_lookahead_reason(Arena *arena, const Analysis *analysis, const Production *rule) {
    const char *pattern = all_nullable(analysis, rule->rhs)
                              ? _("{0} is empty: the rule can only vanish, and {2} is empty.")
                              : _("{0} is empty: {1} is empty, and the rule cannot vanish.");
    return SAY(arena, pattern, lookahead_name(arena, rule), first_of_name(arena, rule->rhs),
               set_name(arena, SET_FOLLOW, rule->lhs));
}

Text empty_cell_reason(Arena *arena, const Analysis *analysis, Cell cell) {
    const bool can_vanish = is_nullable(analysis, cell.nonterminal);
    const char *pattern = NULL;
    if (cell.terminal->is_end) {
        pattern = can_vanish ? _("{0} is empty: {1} can vanish, but never at the end of the input, "
                                 "as {2} ∉ FOLLOW({1}).")
                             : _("{0} is empty: at the end of the input {1} would have to vanish, "
                                 "and it cannot.");
    } else {
        pattern = can_vanish ? _("{0} is empty: {2} ∉ FIRST({1}), and although {1} can vanish, {2} "
                                 "∉ FOLLOW({1}).")
                             : _("{0} is empty: {2} ∉ FIRST({1}), and {1} cannot vanish.");
    }
    return SAY(arena, pattern, cell_name(arena, cell), cell.nonterminal,
               prose_symbol(arena, cell.terminal));
}
