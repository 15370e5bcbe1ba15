#include "report/methods/ll1/explain/entry.h"

#include "engine/analyse/sets.h"
#include "engine/methods/ll1/conflicts/conflict.h"
#include "report/analysis/set_text.h"
#include "report/model/say.h"

enum { MOST_RULES_IN_BRIEF = 3 };

const char *conflict_kind_name(ConflictKind kind) {
    static const char *const NAMES[] = {
        [CONFLICT_FIRST_FIRST] = "FIRST/FIRST",
        [CONFLICT_FIRST_FOLLOW] = "FIRST/FOLLOW",
        [CONFLICT_FOLLOW_FOLLOW] = "FOLLOW/FOLLOW",
    };
    return NAMES[kind];
}

static Text entry_membership(Arena *arena, const Analysis *analysis, const Production *rule,
                             const Symbol *terminal) {
    const SymbolList corners =
        symbols_between(rule->rhs, 0, left_corner_count(analysis, rule->rhs));
    Text set = first_of_name(arena, rule->rhs);
    if (!first_has(analysis, corners, terminal)) {
        set = set_name(arena, SET_FOLLOW, rule->lhs);
    } else if (is_long_rule(rule) && corners.count < rule->rhs.count) {
        set = SAY(arena, "FIRST({0} …)", short_symbols(arena, corners));
    }
    return SAY(arena, "{0} ∈ {1}", prose_symbol(arena, terminal), set);
}

Text entry_reason(Arena *arena, const Analysis *analysis, const Production *rule,
                  const Symbol *terminal) {
    const Text membership = entry_membership(arena, analysis, rule, terminal);
    return first_has(analysis, rule->rhs, terminal)
               ? membership
               : SAY(arena, _("it can vanish and {0}"), membership);
}

void add_entry_chain(Document *document, const Analysis *analysis, const Production *rule,
                     const Symbol *terminal, ChainStyle style) {
    Arena *scratch = arena_create();
    ReasonList chain = why_in_lookahead(scratch, analysis, rule, terminal);
    if (!first_has(analysis, rule->rhs, terminal)) {
        add_vanishing_chain(document, analysis, rule->rhs, style);
    } else if (!style.in_full && chain.items[0].vanishing.count == 0) {
        /* That the rule begins with its first symbol goes without saying. */
        chain = (ReasonList){chain.items + 1, chain.count - 1, 0};
    }
    add_chain(document, chain, terminal, style);
    arena_destroy(scratch);
}

Text conflict_brief(Arena *arena, const Analysis *analysis, Cell cell) {
    const Conflict conflict = diagnose_conflict(arena, analysis, analysis, cell);
    const Text rules = say_all_of(arena, rule_texts(arena, conflict.rules, MOST_RULES_IN_BRIEF));
    const Text first = entry_membership(arena, analysis, conflict.pair[0], cell.terminal);
    const Text second = entry_membership(arena, analysis, conflict.pair[1], cell.terminal);
    const char *pattern = conflict.kind == CONFLICT_FOLLOW_FOLLOW
                              ? _("{0} conflict between {1}: each can vanish, and {2}.")
                              : _("{0} conflict between {1}: {2} and {3}.");
    return SAY(arena, pattern, text_of(arena, ROLE_CONFLICT, conflict_kind_name(conflict.kind)),
               rules, first, second);
}
