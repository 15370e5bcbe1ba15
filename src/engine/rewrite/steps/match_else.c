/* Matched and unmatched statements, which give each else to the nearest if.
 *
 *     S → if S | if S else S | a   becomes   S → M | U
 *                                            M → if M else M | a
 *                                            U → if S | if M else U
 *
 * A statement is unmatched if it ends in the short rule, and only a matched one may stand before an
 * else. Every nonterminal between the statement and the rule that ends in it is split in this way.
 * No sentence is lost: a tree with an unmatched statement before an else can hand the else down. */
#include "engine/rewrite/steps/shared.h"

typedef struct {
    Draft *draft;
    const Symbol *owner; /* of the short rule and the long ones */
    SymbolList short_rule;
    /* By nonterminal: its two halves, or NULL if it is not split. */
    const Symbol **matched;
    const Symbol **unmatched;
} Matching;

static bool extends(SymbolList rhs, SymbolList front) {
    return rhs.count > front.count && symbols_equal(symbols_between(rhs, 0, front.count), front);
}

/* S → if S Else with Else → else S | ε has the two rules once Else is substituted. */
static Alternatives with_optional_ends(Draft *draft, Alternatives rules) {
    Alternatives opened = {0};
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i];
        const Symbol *last = rhs.count > 2 ? ARRAY_LAST(&rhs) : NULL;
        if (last == NULL || last->is_terminal || !draft_entry(draft, last)->is_nullable ||
            rhs.items[rhs.count - 2]->is_terminal) {
            draft_push(draft, &opened, rhs);
            continue;
        }
        const Alternatives ends = draft_rules(draft, last);
        for (size_t end = 0; end < ends.count; end++) {
            draft_push(draft, &opened,
                       draft_join(draft, symbols_between(rhs, 0, rhs.count - 1), ends.items[end]));
        }
    }
    return opened;
}

/* A rule that reads some input and then a nonterminal, and that another goes on from. */
static bool is_short_rule(Draft *draft, const Symbol *owner, Alternatives rules, SymbolList rhs) {
    if (rhs.count < 2 || rhs.items[0] == owner || is_nullable(draft->analysis, rhs.items[0]) ||
        ARRAY_LAST(&rhs)->is_terminal || !draft_spend(draft, rules.count)) {
        return false;
    }
    for (size_t i = 0; i < rules.count; i++) {
        if (extends(rules.items[i], rhs)) {
            return true;
        }
    }
    return false;
}

/* Of the graph with A → B where B is the very last symbol of a rule of A. */
static Components find_endings(Draft *draft, const Symbol *owner, Alternatives owner_rules) {
    Graph graph = graph_create(draft->scratch, draft->entries.count);
    for (size_t i = 0; i < draft->entries.count; i++) {
        const Alternatives rules = i == owner->index ? owner_rules : draft->entries.items[i].rules;
        for (size_t j = 0; j < rules.count; j++) {
            if (rules.items[j].count > 0 && !ARRAY_LAST(&rules.items[j])->is_terminal) {
                graph_add_edge(&graph, i, ARRAY_LAST(&rules.items[j])->index);
            }
        }
    }
    draft_spend(draft, draft->entries.count + draft->rule_count);
    return graph_components(draft->scratch, &graph);
}

static SymbolList with_symbol(Draft *draft, SymbolList rhs, size_t position, const Symbol *symbol) {
    const SymbolList front =
        draft_join(draft, symbols_between(rhs, 0, position), draft_single(draft, symbol));
    return draft_join(draft, front, symbols_from(rhs, position + 1));
}

static void split(const Matching *matching, const Symbol *nonterminal) {
    Draft *draft = matching->draft;
    const SymbolList short_rule = matching->short_rule;
    const Alternatives rules = draft_rules(draft, nonterminal);
    Alternatives matched = {0};
    Alternatives unmatched = {0};
    for (size_t i = 0; i < rules.count && !draft_is_refused(draft); i++) {
        SymbolList rhs = rules.items[i];
        const Symbol *last = rhs.count == 0 ? NULL : ARRAY_LAST(&rhs);
        if (nonterminal == matching->owner && symbols_equal(rhs, short_rule)) {
            draft_push(draft, &unmatched, rhs);
            continue;
        }
        const size_t end = rhs.count - 1;
        if (nonterminal == matching->owner && extends(rhs, short_rule)) {
            rhs = with_symbol(draft, rhs, short_rule.count - 1,
                              matching->matched[ARRAY_LAST(&short_rule)->index]);
        }
        if (last == NULL || last->is_terminal || matching->matched[last->index] == NULL) {
            draft_push(draft, &matched, rhs);
            continue;
        }
        draft_push(draft, &matched, with_symbol(draft, rhs, end, matching->matched[last->index]));
        draft_push(draft, &unmatched,
                   with_symbol(draft, rhs, end, matching->unmatched[last->index]));
    }
    const Symbol *halves[] = {matching->matched[nonterminal->index],
                              matching->unmatched[nonterminal->index]};
    Alternatives both = {0};
    draft_push(draft, &both, draft_single(draft, halves[0]));
    draft_push(draft, &both, draft_single(draft, halves[1]));
    draft_set_rules(draft, halves[0], matched);
    draft_set_rules(draft, halves[1], unmatched);
    draft_set_rules(draft, nonterminal, both);
    draft_note(draft, (Move){MOVE_MATCH, nonterminal, halves[0], .alphas = {both.items + 1, 1, 0}});
}

static void split_all(Draft *draft, const Symbol *owner, SymbolList short_rule,
                      Components endings) {
    const SymbolList nonterminals = draft->grammar->nonterminals;
    const Matching matching = {draft, owner, short_rule,
                               NEW_ARRAY(draft->scratch, const Symbol *, nonterminals.count),
                               NEW_ARRAY(draft->scratch, const Symbol *, nonterminals.count)};
    for (size_t i = 0; i < nonterminals.count; i++) {
        if (endings.of_node[i] == endings.of_node[owner->index]) {
            matching.matched[i] = draft_new_nonterminal(draft, nonterminals.items[i], NAME_MATCHED);
            matching.unmatched[i] =
                draft_new_nonterminal(draft, nonterminals.items[i], NAME_UNMATCHED);
        }
    }
    for (size_t i = 0; i < nonterminals.count; i++) {
        if (matching.matched[i] != NULL) {
            split(&matching, nonterminals.items[i]);
        }
    }
}

/* It treats the first dangling else that it finds. */
void match_else(Draft *draft) {
    for (size_t i = 0; i < draft->targets.count && !draft_is_refused(draft); i++) {
        const Symbol *owner = draft->targets.items[i];
        const Alternatives rules = with_optional_ends(draft, draft_rules(draft, owner));
        for (size_t j = 0; j < rules.count; j++) {
            if (!is_short_rule(draft, owner, rules, rules.items[j])) {
                continue;
            }
            const Components endings = find_endings(draft, owner, rules);
            if (endings.of_node[ARRAY_LAST(&rules.items[j])->index] ==
                endings.of_node[owner->index]) {
                draft_set_rules(draft, owner, rules);
                split_all(draft, owner, rules.items[j], endings);
                return;
            }
        }
    }
}
