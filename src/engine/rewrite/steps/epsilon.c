/* Removing ε-rules: each rule is written with and without each of its nullable symbols, and the
 * empty right sides go.
 *
 *     A → α B β,  B → γ | ε   becomes   A → α B β | α β,  B → γ
 *
 * Unlike on the board, it can be confined to chosen nonterminals, one that derives only ε goes
 * altogether, and the start symbol keeps its name: S → S' | ε, where S' has the old rules. */
#include "engine/rewrite/steps/shared.h"

typedef struct {
    Draft *draft;
    const bool *chosen;
    /* Whether a nonterminal derives any sentence besides ε. */
    const bool *derives_tokens;
} Removal;

/* A nonterminal stops vanishing only when all that it vanishes through has stopped. */
static void choose_dependencies(const Draft *draft, bool *chosen) {
    Graph graph = graph_create(draft->scratch, draft->entries.count);
    for (size_t i = 0; i < draft->grammar->productions.count; i++) {
        const Production *rule = draft->grammar->productions.items[i];
        const size_t count = all_nullable(draft->analysis, rule->rhs) ? rule->rhs.count : 0;
        for (size_t position = 0; position < count; position++) {
            graph_add_edge(&graph, rule->lhs->index, rule->rhs.items[position]->index);
        }
    }
    mark_reachable(&graph, chosen);
}

static const bool *find_deriving_tokens(const Draft *draft) {
    bool *derives_tokens = NEW_ARRAY(draft->scratch, bool, draft->entries.count);
    Graph users = graph_create(draft->scratch, draft->entries.count);
    for (size_t i = 0; i < draft->grammar->productions.count; i++) {
        const Production *rule = draft->grammar->productions.items[i];
        const size_t count = all_productive(draft->analysis, rule->rhs) ? rule->rhs.count : 0;
        for (size_t position = 0; position < count; position++) {
            if (rule->rhs.items[position]->is_terminal) {
                derives_tokens[rule->lhs->index] = true;
            } else {
                graph_add_edge(&users, rule->rhs.items[position]->index, rule->lhs->index);
            }
        }
    }
    mark_reachable(&users, derives_tokens);
    return derives_tokens;
}

static bool is_chosen(const Removal *removal, const Symbol *symbol) {
    return !symbol->is_terminal && removal->chosen[symbol->index];
}

/* Each front followed by a stretch of the rule, with and without the stretch's last symbol. */
static Alternatives extend(const Removal *removal, const Production *rule, Alternatives fronts,
                           SymbolList stretch) {
    Draft *draft = removal->draft;
    const bool can_stay = removal->derives_tokens[ARRAY_LAST(&stretch)->index];
    if (can_stay && 2 * fronts.count > draft->rule_limit) {
        draft_refuse(draft,
                     (Refusal){REFUSAL_TOO_MANY_CHOICES, .rule = rule, .limit = draft->rule_limit});
    }
    Alternatives longer = {0};
    for (size_t i = 0; i < fronts.count && !draft_is_refused(draft); i++) {
        const SymbolList with = draft_join(draft, fronts.items[i], stretch);
        if (can_stay) {
            draft_push(draft, &longer, with);
        }
        draft_push(draft, &longer, symbols_between(with, 0, larger(with.count, 1) - 1));
    }
    return draft_distinct(draft, longer);
}

static Alternatives variants_of(const Removal *removal, const Production *rule) {
    Alternatives variants = {NEW(removal->draft->scratch, SymbolList), 1, 0};
    size_t done = 0;
    for (size_t i = 0; i < rule->rhs.count; i++) {
        if (is_chosen(removal, rule->rhs.items[i])) {
            variants = extend(removal, rule, variants, symbols_between(rule->rhs, done, i + 1));
            done = i + 1;
        }
    }
    if (done == 0) {
        variants.items[0] = rule->rhs;
        return variants;
    }
    return draft_with_tail(removal->draft, variants, symbols_from(rule->rhs, done));
}

static Alternatives new_rules(const Removal *removal, const Symbol *nonterminal) {
    Alternatives rules = {0};
    bool vanishes = false;
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Alternatives variants = variants_of(removal, nonterminal->rules.items[i]);
        for (size_t j = 0; j < variants.count; j++) {
            const SymbolList rhs = variants.items[j];
            const bool is_new_loop = j > 0 && rhs.count == 1 && rhs.items[0] == nonterminal;
            vanishes |= rhs.count == 0;
            if (rhs.count > 0 && !is_new_loop) {
                draft_push(removal->draft, &rules, rhs);
            }
        }
    }
    if (vanishes && !is_chosen(removal, nonterminal)) {
        draft_push(removal->draft, &rules, (SymbolList){0});
    }
    return rules;
}

/* S → S' | ε, where S' takes over the rules and the uses of S. */
static void restore_empty_sentence(Draft *draft) {
    const Symbol *start = draft->grammar->start;
    Alternatives rules = {0};
    if (draft_rules(draft, start).count > 0) {
        const Symbol *nonempty = draft_hand_over(draft, start);
        draft_push(draft, &rules, draft_single(draft, nonempty));
        draft_note(draft, (Move){MOVE_KEEP_EPSILON, start, .other = nonempty});
    }
    draft_push(draft, &rules, (SymbolList){0});
    draft_set_rules(draft, start, rules);
    draft_entry(draft, start)->is_nullable = true;
}

/* The nonterminals whose rules change: the chosen ones and their users. */
static const bool *find_affected(const Draft *draft, const bool *chosen) {
    const SymbolList nonterminals = draft->grammar->nonterminals;
    bool *affected = NEW_ARRAY(draft->scratch, bool, nonterminals.count);
    for (size_t i = 0; i < nonterminals.count; i++) {
        affected[i] |= chosen[i];
        for (size_t j = 0; chosen[i] && j < nonterminals.items[i]->uses.count; j++) {
            affected[nonterminals.items[i]->uses.items[j].production->lhs->index] = true;
        }
    }
    return affected;
}

void remove_epsilon_of(Draft *draft, bool *chosen) {
    const Symbol *start = draft->grammar->start;
    choose_dependencies(draft, chosen);
    chosen[start->index] &= start->uses.count > 0;
    const Removal removal = {draft, chosen, find_deriving_tokens(draft)};
    const bool *affected = find_affected(draft, chosen);
    for (size_t i = 0; i < draft->grammar->nonterminals.count && !draft_is_refused(draft); i++) {
        const Symbol *nonterminal = draft->grammar->nonterminals.items[i];
        if (chosen[i]) {
            draft_entry(draft, nonterminal)->is_nullable = false;
            draft_note(draft, (Move){MOVE_REMOVE_EPSILON, .nonterminal = nonterminal});
        }
        if (chosen[i] && !removal.derives_tokens[i]) {
            draft_set_rules(draft, nonterminal, (Alternatives){0});
        } else if (affected[i]) {
            draft_set_rules(draft, nonterminal, new_rules(&removal, nonterminal));
        }
    }
    if (chosen[start->index]) {
        restore_empty_sentence(draft);
    }
}

void remove_epsilon_rules(Draft *draft) {
    bool *chosen = NEW_ARRAY(draft->scratch, bool, draft->entries.count);
    for (size_t i = 0; i < draft->targets.count; i++) {
        chosen[draft->targets.items[i]->index] =
            is_nullable(draft->analysis, draft->targets.items[i]);
    }
    remove_epsilon_of(draft, chosen);
}
