#include "report/methods/ll1/explain/cell_text.h"

#include "engine/analyse/derivable.h"
#include "engine/analyse/path_search.h"
#include "report/analysis/set_text.h"
#include "report/model/say.h"

enum { MOST_RULES_IN_BRIEF = 3 };

Text cell_name(Arena *arena, Cell cell) {
    return SAY(arena, "M[{0}, {1}]", cell.nonterminal, prose_symbol(arena, cell.terminal));
}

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
               : SAY(arena, _("it is nullable and {0}"), membership);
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
    const Ll1Conflict conflict = diagnose_ll1_conflict(arena, analysis, analysis, cell);
    const Text rules = say_all_of(arena, rule_texts(arena, conflict.rules, MOST_RULES_IN_BRIEF));
    const Text first = entry_membership(arena, analysis, conflict.pair[0], cell.terminal);
    const Text second = entry_membership(arena, analysis, conflict.pair[1], cell.terminal);
    const char *pattern = conflict.kind == CONFLICT_FOLLOW_FOLLOW
                              ? _("{0} conflict between {1}: each is nullable, and {2}.")
                              : _("{0} conflict between {1}: {2} and {3}.");
    return SAY(arena, pattern, text_of(arena, ROLE_CONFLICT, conflict_kind_name(conflict.kind)),
               rules, first, second);
}

Text cycle_rules_text(Arena *arena, LeftCycle cycle, size_t most) {
    ProductionList rules = {0};
    for (size_t i = 0; i < cycle.links.count; i++) {
        ARRAY_PUSH(arena, &rules, cycle.links.items[i].production);
    }
    return say_all_of(arena, rule_texts(arena, rules, most));
}

/* "A ⇒ B x ⇒ A y x", with the vanishing symbols dropped in steps of their own. */
static Text cycle_derivation(Arena *arena, LeftCycle cycle) {
    const Symbol *origin = cycle.links.items[0].production->lhs;
    if (cycle.links.count > MOST_IN_A_SERIES) {
        return SAY(arena, "{0} ⇒+ {0} …", origin);
    }
    Text text = symbol_text(arena, origin);
    SymbolList tail = {0};
    for (size_t i = 0; i < cycle.links.count; i++) {
        const Occurrence link = cycle.links.items[i];
        SymbolList form = link.production->rhs;
        form.capacity = 0;
        symbols_append(arena, &form, tail);
        text = SAY(arena, "{0} ⇒ {1}", text, short_symbols(arena, form));
        if (link.position > 0) {
            text = SAY(arena, "{0} ⇒+ {1}", text,
                       short_symbols(arena, symbols_from(form, link.position)));
        }
        tail = symbols_from(form, link.position + 1);
    }
    return text;
}

static SymbolList hiding_symbols(LeftCycle cycle) {
    for (size_t i = 0; i < cycle.links.count; i++) {
        if (cycle.links.items[i].position > 0) {
            return symbols_before(cycle.links.items[i]);
        }
    }
    return (SymbolList){0};
}

Text left_recursion_text(Arena *arena, LeftCycle cycle) {
    static const char *const KINDS[] = {
        [RECURSION_DIRECT] = N_("Left recursion: {1} begins with {0} itself."),
        [RECURSION_INDIRECT] = N_("Indirect left recursion: {2}, by {1}."),
        [RECURSION_HIDDEN] = N_("Hidden left recursion: {3} is nullable, so {2}, by {1}."),
    };
    const Symbol *origin = cycle.links.items[0].production->lhs;
    const Text how =
        SAY(arena, _(KINDS[cycle.kind]), origin, cycle_rules_text(arena, cycle, MOST_IN_A_SERIES),
            cycle_derivation(arena, cycle), short_symbols(arena, hiding_symbols(cycle)));
    return sentences_joined(arena, how,
                            SAY(arena,
                                _("A top-down parser comes back to {0} without reading a token, so "
                                  "it cannot tell how many times to repeat."),
                                origin));
}

/* The outermost symbol that both rules can begin with on their way to the terminal. */
static const Symbol *meeting_point(const Analysis *useful, const Ll1Conflict *conflict) {
    const Symbol *terminal = conflict->cell.terminal;
    Arena *scratch = arena_create();
    const ReasonList a = why_in_lookahead(scratch, useful, conflict->pair[0], terminal);
    const ReasonList b = why_in_lookahead(scratch, useful, conflict->pair[1], terminal);
    const Symbol *met = terminal;
    for (size_t i = 1; i <= smaller(a.count, b.count) &&
                       a.items[a.count - i].source == b.items[b.count - i].source;
         i++) {
        met = a.items[a.count - i].source;
    }
    arena_destroy(scratch);
    return met;
}

static Text common_prefix_text(Arena *arena, const Analysis *useful, const Ll1Conflict *conflict) {
    const Text first = rule_reference(arena, conflict->pair[0]);
    const Text second = rule_reference(arena, conflict->pair[1]);
    if (symbols_equal(conflict->pair[0]->rhs, conflict->pair[1]->rhs)) {
        return SAY(arena, _("A repeated rule: {0} is written twice. Delete one of the two."),
                   first);
    }
    if (conflict->shared_length > 0) {
        const SymbolList shared =
            symbols_between(conflict->pair[0]->rhs, 0, conflict->shared_length);
        return SAY(arena,
                   _("A common prefix: two rules of {0} begin with “{1}”, and the parser must "
                     "choose before it has seen what comes after that."),
                   conflict->cell.nonterminal, short_symbols(arena, shared));
    }
    return SAY(arena,
               _("A common prefix through nonterminals: {0} and {1} look different, but once "
                 "expanded both can begin with {2}."),
               first, second, prose_symbol(arena, meeting_point(useful, conflict)));
}

static Text why_useless(Arena *arena, const Analysis *analysis, const Production *rule) {
    const Symbol *unproductive = first_unproductive(rule->rhs, analysis->productive);
    if (unproductive != NULL) {
        return SAY(arena, PLURAL("{0} derives no sentence", "{0} derive no sentence", 1),
                   unproductive);
    }
    const char *pattern = analysis->reachable[rule->lhs->index]
                              ? _("{0} is reached only by rules that derive no sentence")
                              : _("the start symbol never leads to {0}");
    return SAY(arena, pattern, rule->lhs);
}

static Text useless_rule_text(Arena *arena, const Analysis *analysis, const Analysis *useful,
                              const Ll1Conflict *conflict) {
    const Production *useless = useless_rule_behind(analysis, useful, conflict);
    const char *pattern =
        useless == conflict->pair[1]
            ? _("Only a useless rule: no sentence uses {1}, since {2}. No input can bring this "
                "conflict about.")
            : _("Only a useless rule: {0} is in this cell because of {1}, which no sentence uses, "
                "since {2}. No input can bring this conflict about.");
    return SAY(arena, pattern, rule_reference(arena, conflict->pair[1]), short_rule(arena, useless),
               why_useless(arena, analysis, useless));
}

Text cause_text(Arena *arena, const Analysis *analysis, const Analysis *useful,
                const Ll1Conflict *conflict) {
    const Cell cell = conflict->cell;
    switch (conflict->cause) {
    case PROBLEM_LEFT_RECURSION:
        return left_recursion_text(arena, left_cycle_from(arena, useful, conflict->pair[0]));
    case PROBLEM_COMMON_PREFIX:
        return common_prefix_text(arena, useful, conflict);
    case PROBLEM_VANISHING_RULE:
        return SAY(arena,
                   _("{0} is nullable (it can derive ε, the empty string), and {1} can both begin "
                     "{0} and follow it. So the parser cannot tell whether {1} belongs to this "
                     "{0}, or comes after an empty one."),
                   cell.nonterminal, prose_symbol(arena, cell.terminal));
    case PROBLEM_TWO_WAYS_TO_VANISH:
        return SAY(arena,
                   _("{0} and {1} are both nullable (they can derive ε, the empty string), and no "
                     "token can tell which of them was used."),
                   rule_reference(arena, conflict->pair[0]),
                   rule_reference(arena, conflict->pair[1]));
    default:
        return useless_rule_text(arena, analysis, useful, conflict);
    }
}
