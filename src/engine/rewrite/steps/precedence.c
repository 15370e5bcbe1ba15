/* A nonterminal for each level of operators. A sentence is operands between binary operators, and
 * any operand may carry any unary ones. To keep all of those, unary operators come below every
 * binary level, whatever was declared; only a tightest level like that of ^ can go below them. */
#include <stdlib.h>
#include <string.h>

#include "engine/rewrite/steps/operators.h"
#include "engine/rewrite/steps/steps.h"

/* The rules of one new nonterminal. They all have the same shape. */
typedef struct {
    OperatorRules rules;
    const Symbol *nonterminal;
} Tier;

typedef ARRAY(Tier) TierList;

static size_t tier_key(const OperatorRule *rule) {
    static const size_t FROM_END[] = {[SHAPE_OPERAND] = 0, [SHAPE_POSTFIX] = 1, [SHAPE_PREFIX] = 2};
    return rule->shape == SHAPE_BINARY ? rule->level : SIZE_MAX - FROM_END[rule->shape];
}

static int loosest_first(const void *first, const void *second) {
    const size_t a = tier_key(((const Tier *)first)->rules.items);
    const size_t b = tier_key(((const Tier *)second)->rules.items);
    return (a > b) - (a < b);
}

static bool binds_tighter(const Tier *binary, const Tier *prefixes) {
    const OperatorRule *power = binary->rules.items;
    bool is_tighter = power->associativity == ASSOCIATES_RIGHT;
    for (size_t i = 0; i < prefixes->rules.count; i++) {
        is_tighter &= prefixes->rules.items[i].level < power->level;
    }
    return is_tighter;
}

static TierList sort_into_tiers(const Draft *draft, OperatorRules rules) {
    Map tier_by_key = {.arena = draft->scratch};
    TierList tiers = {0};
    for (size_t i = 0; i < rules.count; i++) {
        const size_t key = tier_key(&rules.items[i]);
        size_t *place = map_slot(&tier_by_key, &key, sizeof key);
        if (*place >= tiers.count) {
            *place = tiers.count;
            ARRAY_PUSH(draft->scratch, &tiers, (Tier){0});
        }
        Tier *tier = &tiers.items[*place];
        ARRAY_PUSH(draft->scratch, &tier->rules, rules.items[i]);
    }
    if (tiers.count > 1) {
        qsort(tiers.items, tiers.count, sizeof(Tier), loosest_first);
    }
    for (size_t i = 1; i < tiers.count; i++) {
        const Tier tier = tiers.items[i];
        if (tier.rules.items->shape == SHAPE_PREFIX && binds_tighter(&tiers.items[i - 1], &tier)) {
            tiers.items[i] = tiers.items[i - 1];
            tiers.items[i - 1] = tier;
        }
    }
    return tiers;
}

static SymbolList with_operands(Draft *draft, const OperatorRule *rule, const Tier *tier,
                                const Tier *above) {
    const SymbolList rhs = draft_join(draft, rule->rhs, (SymbolList){0});
    if (rhs.count == 0 || rule->shape == SHAPE_OPERAND) {
        return rhs;
    }
    const bool is_binary = rule->shape == SHAPE_BINARY;
    const Symbol *own = tier->nonterminal;
    const Symbol *next = tier[1].nonterminal;
    if (rule->shape != SHAPE_PREFIX) {
        rhs.items[0] = !is_binary || rule->associativity == ASSOCIATES_LEFT ? own : next;
    }
    if (is_binary && above != NULL && above->rules.items->shape == SHAPE_PREFIX) {
        ARRAY_LAST(&rhs) = above->nonterminal;
    } else if (rule->shape != SHAPE_POSTFIX) {
        ARRAY_LAST(&rhs) = !is_binary || rule->associativity == ASSOCIATES_RIGHT ? own : next;
    }
    return rhs;
}

static bool is_sequence(const Tier *tier) {
    const OperatorRule *rule = tier->rules.items;
    return tier->rules.count == 1 && rule->shape == SHAPE_BINARY && rule->rhs.count == 2 &&
           rule->associativity == ASSOCIATES_LEFT;
}

static void note_tier(Draft *draft, const Tier *tier) {
    static const MoveKind KINDS[] = {[ASSOCIATES_LEFT] = MOVE_LEVEL_LEFT,
                                     [ASSOCIATES_RIGHT] = MOVE_LEVEL_RIGHT,
                                     [ASSOCIATES_NOT] = MOVE_LEVEL_NONASSOC};
    if (is_sequence(tier)) {
        draft_note(draft,
                   (Move){MOVE_LEVEL_SEQUENCE, tier->nonterminal, .other = tier[1].nonterminal});
        return;
    }
    SymbolList operators = {0};
    for (size_t i = 0; i < tier->rules.count; i++) {
        const OperatorRule *rule = &tier->rules.items[i];
        ARRAY_PUSH(draft->scratch, &operators,
                   rule->rhs.items[rule->shape == SHAPE_PREFIX ? 0 : 1]);
    }
    const OperatorRule *first = tier->rules.items;
    draft_note_about(draft,
                     first->shape == SHAPE_BINARY ? KINDS[first->associativity] : MOVE_LEVEL_UNARY,
                     tier->nonterminal, operators);
}

static void write_tier(Draft *draft, const Tier *tier, const Tier *above) {
    Alternatives rules = {0};
    for (size_t i = 0; i < tier->rules.count; i++) {
        draft_push(draft, &rules, with_operands(draft, &tier->rules.items[i], tier, above));
    }
    if (tier->rules.items->shape != SHAPE_OPERAND) {
        draft_push(draft, &rules, draft_single(draft, tier[1].nonterminal));
        note_tier(draft, tier);
    }
    draft_set_rules(draft, tier->nonterminal, rules);
}

static void note_tightened(Draft *draft, TierList tiers) {
    size_t tightest_above = 0;
    for (size_t i = 0; i + 1 < tiers.count; i++) {
        const OperatorRules rules = tiers.items[i].rules;
        for (size_t j = 0; j < rules.count; j++) {
            if (rules.items[j].level < tightest_above) {
                draft_note_about(draft, MOVE_TIGHTEN, tiers.items[0].nonterminal,
                                 rules.items[j].rhs);
            }
        }
        if (rules.items->level != NONE) {
            tightest_above = larger(tightest_above, rules.items->level);
        }
    }
}

/* S → S S | α | ε is any number of α, so the ε is better off ending the sequence than being an item
 * of it: S → S S1 | ε with S1 → α. */
static void lift_epsilon(Draft *draft, const Symbol *sequence, const Symbol *item) {
    const Alternatives items = draft_rules(draft, item);
    Alternatives solid = {0};
    for (size_t i = 0; i < items.count; i++) {
        if (items.items[i].count > 0) {
            draft_push(draft, &solid, items.items[i]);
        }
    }
    if (solid.count > 0 && solid.count < items.count && !draft_is_refused(draft)) {
        draft_set_rules(draft, item, solid);
        draft_rules(draft, sequence).items[1] = (SymbolList){0};
    }
}

static void layer(Draft *draft, const Symbol *nonterminal, OperatorRules rules) {
    const TierList tiers = sort_into_tiers(draft, rules);
    if (tiers.count == 0 || ARRAY_LAST(&tiers).rules.items->shape != SHAPE_OPERAND) {
        draft_refuse(draft, (Refusal){REFUSAL_NO_BASE_CASE, .culprit = nonterminal});
        return;
    }
    for (size_t i = 0; i < tiers.count; i++) {
        tiers.items[i].nonterminal =
            i == 0 ? nonterminal : draft_new_nonterminal(draft, nonterminal, NAME_NUMBERED);
    }
    for (size_t i = 0; i < tiers.count; i++) {
        write_tier(draft, &tiers.items[i], i == 0 ? NULL : &tiers.items[i - 1]);
    }
    if (tiers.count == 2 && is_sequence(tiers.items)) {
        lift_epsilon(draft, nonterminal, tiers.items[1].nonterminal);
    }
    if (draft->rewrite->step.kind == REWRITE_PRECEDENCE) {
        note_tightened(draft, tiers);
    }
}

/* The first binary rule that has a level, or the first that has none; or NULL. */
static const OperatorRule *first_binary(OperatorRules rules, bool has_level) {
    for (size_t i = 0; i < rules.count; i++) {
        if (rules.items[i].shape == SHAPE_BINARY && (rules.items[i].level != NONE) == has_level) {
            return &rules.items[i];
        }
    }
    return NULL;
}

static void add_operators(Map *operators, OperatorRules rules, size_t mark) {
    for (size_t i = 0; i < rules.count; i++) {
        const char *name = rules.items[i].name;
        if (name != NULL) {
            *map_slot(operators, name, strlen(name)) = mark;
        }
    }
}

/* Custom never overrides what the grammar declares. */
static void layer_targets(Draft *draft, const Ranking *declared, const Ranking *ranking) {
    const Production *unranked = NULL;
    OperatorRules left_alone = {0};
    for (size_t i = 0; i < draft->grammar->nonterminals.count && !draft_is_refused(draft); i++) {
        const Symbol *nonterminal = draft->grammar->nonterminals.items[i];
        const OperatorRules own = find_operator_rules(draft, declared, nonterminal);
        const bool is_wanted = own.count > 0 && draft_is_target(draft, nonterminal) &&
                               !(ranking->is_usual && first_binary(own, true) != NULL);
        const OperatorRules rules = find_operator_rules(draft, ranking, nonterminal);
        const OperatorRule *obstacle = first_binary(rules, false);
        if (is_wanted && obstacle == NULL) {
            layer(draft, nonterminal, rules);
            add_operators(&draft->settled_operators, own, 0);
            continue;
        }
        unranked = unranked == NULL && is_wanted ? obstacle->origin : unranked;
        for (size_t j = 0; j < own.count; j++) {
            ARRAY_PUSH(draft->scratch, &left_alone, own.items[j]);
        }
    }
    add_operators(&draft->settled_operators, left_alone, NONE);
    if (draft->rewrite->moves.count == 0 && unranked != NULL) {
        draft_refuse(draft, (Refusal){REFUSAL_NO_PRECEDENCE, .rule = unranked});
    }
}

void layer_by_declared_precedence(Draft *draft) {
    const Ranking declared = declared_ranking(draft);
    layer_targets(draft, &declared, &declared);
}

void layer_by_usual_precedence(Draft *draft) {
    const Ranking declared = declared_ranking(draft);
    const Ranking usual = usual_ranking(draft);
    layer_targets(draft, &declared, &usual);
}
