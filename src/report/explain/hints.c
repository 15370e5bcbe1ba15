/* Hints cite rules by number: written out, a rule would often show the answer. */
#include "report/explain/hints.h"

#include "engine/analyse/sets.h"
#include "engine/explain/reasons.h"
#include "report/analysis/set_text.h"
#include "report/model/say.h"

/* {0} is the nonterminal, {1} the rule, {2} the source and {3} what vanishes. */
static const char *pointer_pattern(const Reason *reason) {
    const bool skips = reason->vanishing.count > 0;
    switch (reason->kind) {
    case REASON_BEGINS:
        if (skips) {
            return _("In {1}, what comes first if {3} derives ε?");
        }
        return reason->source->is_terminal ? _("Look at how {1} begins.")
                                           : _("Look at {1}: what can {2} begin with?");
    case REASON_FOLLOWED:
        return skips ? _("In {1}, what comes after {0} if {3} derives ε?")
                     : _("Look at what follows {0} in {1}.");
    case REASON_ENDS:
        return skips ? _("In {1}, {3} can derive ε and leave {0} at the end: what can follow {2}?")
                     : _("{0} is at the end of {1}: what can follow {2}?");
    case REASON_START:
        break;
    }
    return _("{0} is the start symbol: what comes after a whole sentence?");
}

static Text pointer_to(Arena *arena, const Reason *reason) {
    const Text rule = reason->rule == NULL ? (Text){0} : rule_by_number(arena, reason->rule);
    return SAY(arena, pointer_pattern(reason), reason->nonterminal, rule, reason->source,
               short_symbols(arena, reason->vanishing));
}

static Text with_missing_count(Arena *arena, SetMistake mistake, Text hint) {
    const size_t count = mistake.missing_count;
    return sentences_joined(
        arena, SAY_COUNT(arena, "{0} member is missing.", "{0} members are missing.", count), hint);
}

static Text vanishing_hint(Arena *arena, const Analysis *analysis, const Symbol *nonterminal) {
    const Production *rule =
        why_nullable(arena, analysis, (SymbolList){&nonterminal, 1, 0}).items[0];
    return SAY(arena, _("Look at {0}: what is the shortest string that it derives?"),
               rule_by_number(arena, rule));
}

static Text not_nullable_hint(Arena *arena, const Analysis *analysis, const Symbol *nonterminal) {
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Production *rule = nonterminal->rules.items[i];
        if (is_nullable(analysis, rule->rhs.items[0])) {
            return SAY(arena,
                       _("In {0}, {1} is nullable, but is all the rest? {2} needs a whole right "
                         "side to be nullable."),
                       rule_by_number(arena, rule), rule->rhs.items[0], epsilon_text(arena));
        }
    }
    return SAY(arena,
               _("{1} belongs only if {0} is nullable. Is there a rule whose whole right side is?"),
               nonterminal, epsilon_text(arena));
}

/* The usual mistake is to look past a symbol that cannot vanish. Returns that symbol, or NULL. */
static const Symbol *blocker_of(const Analysis *analysis, SymbolList symbols,
                                const Symbol *terminal) {
    const size_t position = nullable_prefix(analysis, symbols);
    const bool is_blocked = position < symbols.count &&
                            first_has(analysis, symbols_from(symbols, position + 1), terminal);
    return is_blocked ? symbols.items[position] : NULL;
}

static Text extra_in_first(Arena *arena, const Analysis *analysis, const Symbol *nonterminal,
                           const Symbol *terminal) {
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Production *rule = nonterminal->rules.items[i];
        const Symbol *blocker = blocker_of(analysis, rule->rhs, terminal);
        if (blocker != NULL) {
            return SAY(arena,
                       _("Something does not belong. In {0}, can anything after {1} come first?"),
                       rule_by_number(arena, rule), blocker);
        }
    }
    const char *pattern =
        follow_has(analysis, nonterminal, terminal)
            ? _("One of your members can only come after {0}, and FIRST is about how {0} begins.")
            : _("Something does not belong. For each member, find a rule of {0} "
                "that can begin with it.");
    return SAY(arena, pattern, nonterminal);
}

static Text extra_in_follow(Arena *arena, const Analysis *analysis, const Symbol *nonterminal,
                            const Symbol *terminal) {
    const FollowersList list = find_followers(arena, analysis, nonterminal);
    for (size_t i = 0; i < list.count; i++) {
        const Occurrence use = list.items[i].use;
        const SymbolList rest = symbols_from(use.production->rhs, use.position + 1);
        if (!list.items[i].can_end_rule && (follow_has(analysis, use.production->lhs, terminal) ||
                                            blocker_of(analysis, rest, terminal) != NULL)) {
            return SAY(arena,
                       _("Something does not belong. In {0}, what comes after {1} is not nullable, "
                         "so nothing further on can follow it."),
                       rule_by_number(arena, use.production), nonterminal);
        }
    }
    const char *pattern =
        can_begin_with(analysis, nonterminal, terminal)
            ? _("One of your members can only begin {0}, and FOLLOW is about what comes after {0}.")
            : _("Something does not belong. For each member, find a right side "
                "where it can come after {0}.");
    return SAY(arena, pattern, nonterminal);
}

Text set_hint(Arena *arena, const Analysis *analysis, SetKind set, const Symbol *nonterminal,
              SetMistake mistake) {
    switch (mistake.kind) {
    case MISTAKE_EPSILON_IN_FOLLOW:
        return SAY(arena,
                   _("FOLLOW holds tokens, and {1} is not one. Where nothing comes after {0} in a "
                     "rule, ask what follows that rule's left side."),
                   nonterminal, epsilon_text(arena));
    case MISTAKE_END_IN_FIRST:
        return SAY(arena,
                   _("No rule derives {1}, so nothing begins with it. It marks the end of the "
                     "input, and can only follow {0}."),
                   nonterminal, mistake.terminal);
    case MISTAKE_MISSING_TERMINAL:
    case MISTAKE_MISSING_END:
        return with_missing_count(
            arena, mistake,
            pointer_to(arena,
                       &why_in_set(arena, analysis, set, nonterminal, mistake.terminal).items[0]));
    case MISTAKE_MISSING_EPSILON:
        return with_missing_count(arena, mistake, vanishing_hint(arena, analysis, nonterminal));
    case MISTAKE_EXTRA_TERMINAL:
        return (set == SET_FIRST ? extra_in_first : extra_in_follow)(arena, analysis, nonterminal,
                                                                     mistake.terminal);
    case MISTAKE_EXTRA_EPSILON:
        return not_nullable_hint(arena, analysis, nonterminal);
    case MISTAKE_NONE:
        break;
    }
    return (Text){0};
}
