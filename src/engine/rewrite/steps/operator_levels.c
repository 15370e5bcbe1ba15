/* Operator precedence as rules: a nonterminal for each level, loosest first.
 *
 *     E → E + E | E * E | id   becomes   E → E + E1 | E1,  E1 → E1 * E2 | E2,  E2 → id
 *
 * An operand holds only operators that bind more tightly, or as tightly on the side to which they
 * associate. On the board that is all, and it loses a * not b if `not` is looser than *. But a
 * prefix operator competes only with what stands to its right, and a postfix one with what stands
 * to its left. So a right operand takes the prefix operators that the whole could, and a left
 * operand the postfix ones, and a level gets a nonterminal for each such place that it is needed
 * in:
 *
 *     E → not E | E * E | id   becomes   E → not E | E1,  E1 → E3 * E4 | E2,  E2 → id,
 *                                        E3 → E3 * E2 | E2,  E4 → not E | E2
 *
 * Every sentence then has the one tree that precedence climbing gives it. */
#include "engine/rewrite/steps/operator_levels.h"

#include <stdlib.h>

enum { OPERATOR_SHAPES = SHAPE_OPERAND };

/* The rules of one level that have one shape. The last group is that of the operands. */
typedef struct {
    OperatorRules rules;
    /* For each shape, the first group from this one on that has it; or else the last group. */
    size_t next[OPERATOR_SHAPES];
    /* The first group of its level, and the first of a tighter one. */
    size_t level_begin;
    size_t level_end;
} OperatorGroup;

/* What may stand in some place. Each place becomes a nonterminal, with the rules of `group` and a
 * unit rule for the tighter groups. */
typedef struct {
    size_t group;
    /* For each shape, the loosest group that is allowed. */
    size_t loosest[OPERATOR_SHAPES];
} OperandPlace;

typedef struct {
    Draft *draft;
    ARRAY(OperatorGroup) groups;
    /* The first places are the whole expression and its unit rules: one for each group. */
    ARRAY(OperandPlace) places;
    SymbolList nonterminals;
    Map place_numbers;
} Layering;

static const OperatorRule *first_rule(const Layering *layering, size_t group) {
    return layering->groups.items[group].rules.items;
}

static size_t operand_group(const Layering *layering) {
    return layering->groups.count - 1;
}

/* Levels are spread out, to make room for the rules that have none. */
static OperatorRules with_all_levels(const Draft *draft, OperatorRules rules) {
    size_t above_binary = 0;
    for (size_t i = 0; i < rules.count; i++) {
        if (rules.items[i].shape == SHAPE_BINARY) {
            above_binary = larger(above_binary, (2 * rules.items[i].level) + 1);
        }
    }
    OperatorRules ranked = {0};
    for (size_t i = 0; i < rules.count; i++) {
        OperatorRule rule = rules.items[i];
        if (rule.shape == SHAPE_OPERAND) {
            rule.level = NONE;
        } else if (rule.level == NONE) {
            rule.level = rule.shape == SHAPE_PREFIX ? above_binary : NONE - 1;
        } else {
            rule.level *= 2;
        }
        ARRAY_PUSH(draft->scratch, &ranked, rule);
    }
    return ranked;
}

static int loosest_first(const void *first, const void *second) {
    const OperatorRule *a = ((const OperatorGroup *)first)->rules.items;
    const OperatorRule *b = ((const OperatorGroup *)second)->rules.items;
    if (a->level != b->level) {
        return a->level < b->level ? -1 : 1;
    }
    return (int)a->shape - (int)b->shape;
}

static void sort_into_groups(Layering *layering, OperatorRules rules) {
    Arena *arena = layering->draft->scratch;
    Map numbers = {.arena = arena};
    for (size_t i = 0; i < rules.count; i++) {
        const size_t key[] = {rules.items[i].level, rules.items[i].shape};
        size_t *number = map_slot(&numbers, key, sizeof key);
        if (*number >= layering->groups.count) {
            *number = layering->groups.count;
            ARRAY_PUSH(arena, &layering->groups, (OperatorGroup){0});
        }
        OperatorGroup *group = &layering->groups.items[*number];
        ARRAY_PUSH(arena, &group->rules, rules.items[i]);
    }
    if (layering->groups.count > 1) {
        qsort(layering->groups.items, layering->groups.count, sizeof(OperatorGroup), loosest_first);
    }
}

static bool share_level(const Layering *layering, size_t group, size_t other) {
    return first_rule(layering, group)->level == first_rule(layering, other)->level;
}

static void link_groups(const Layering *layering) {
    OperatorGroup *groups = layering->groups.items;
    const size_t last = operand_group(layering);
    for (size_t i = 1; i <= last; i++) {
        groups[i].level_begin = share_level(layering, i - 1, i) ? groups[i - 1].level_begin : i;
    }
    for (size_t shape = 0; shape < OPERATOR_SHAPES; shape++) {
        groups[last].next[shape] = last;
    }
    for (size_t i = last; i-- > 0;) {
        groups[i].level_end = share_level(layering, i, i + 1) ? groups[i + 1].level_end : i + 1;
        for (size_t shape = 0; shape < OPERATOR_SHAPES; shape++) {
            const bool has_shape = first_rule(layering, i)->shape == shape;
            groups[i].next[shape] = has_shape ? i : groups[i + 1].next[shape];
        }
    }
}

/* Places that allow the same operands are made equal, so that they share a nonterminal. */
static OperandPlace normalised(const Layering *layering, OperandPlace place) {
    const OperatorGroup *groups = layering->groups.items;
    const size_t none = operand_group(layering);
    size_t first[OPERATOR_SHAPES];
    OperandPlace result = {.group = none};
    for (size_t shape = 0; shape < OPERATOR_SHAPES; shape++) {
        first[shape] = groups[larger(place.group, place.loosest[shape])].next[shape];
        result.group = smaller(result.group, first[shape]);
    }
    /* Unary groups that are past still count while some rule is left to hand them on. */
    result.loosest[SHAPE_BINARY] = first[SHAPE_BINARY];
    for (size_t shape = SHAPE_PREFIX; shape < OPERATOR_SHAPES; shape++) {
        const bool counts = first[SHAPE_BINARY] != none || first[shape] != none;
        result.loosest[shape] = counts ? groups[place.loosest[shape]].next[shape] : none;
    }
    return result;
}

static OperandPlace tighter_place(const Layering *layering, OperandPlace place) {
    place.group = smaller(place.group + 1, operand_group(layering));
    return normalised(layering, place);
}

/* A new place is numbered together with the tighter ones that its unit rule leads to. */
static const Symbol *nonterminal_for(Layering *layering, OperandPlace wanted) {
    Draft *draft = layering->draft;
    wanted = normalised(layering, wanted);
    for (OperandPlace place = wanted; map_add(&layering->place_numbers, &place, sizeof place);
         place = tighter_place(layering, place)) {
        ARRAY_PUSH(draft->scratch, &layering->places, place);
        if (layering->places.count > 1) {
            const Symbol *level =
                draft_new_nonterminal(draft, layering->nonterminals.items[0], NAME_NUMBERED);
            ARRAY_PUSH(draft->scratch, &layering->nonterminals, level);
        }
    }
    return layering->nonterminals.items[map_get(&layering->place_numbers, &wanted, sizeof wanted)];
}

/* `inherited` is the shape that the operator does not compete with on this side. */
static const Symbol *operand(Layering *layering, OperandPlace whole, bool takes_own_level,
                             OperatorShape inherited) {
    const OperatorGroup *group = &layering->groups.items[whole.group];
    const size_t loosest = takes_own_level ? group->level_begin : group->level_end;
    OperandPlace place = {.loosest = {loosest, loosest, loosest}};
    place.loosest[inherited] = whole.loosest[inherited];
    return nonterminal_for(layering, place);
}

/* Where %precedence leaves the choice open, yacc shifts, which groups to the right. */
static SymbolList with_operands(Layering *layering, OperandPlace place, const OperatorRule *rule) {
    const SymbolList rhs = draft_join(layering->draft, rule->rhs, (SymbolList){0});
    const Associativity side = rule->associativity;
    if (rhs.count > 0 && (rule->shape == SHAPE_BINARY || rule->shape == SHAPE_POSTFIX)) {
        rhs.items[0] = operand(layering, place, side == ASSOCIATES_LEFT, SHAPE_POSTFIX);
    }
    if (rhs.count > 0 && (rule->shape == SHAPE_BINARY || rule->shape == SHAPE_PREFIX)) {
        ARRAY_LAST(&rhs) = operand(
            layering, place, side == ASSOCIATES_RIGHT || side == ASSOCIATES_UNSET, SHAPE_PREFIX);
    }
    return rhs;
}

static void write_place(Layering *layering, size_t number) {
    Draft *draft = layering->draft;
    const OperandPlace place = layering->places.items[number];
    const OperatorRules own = layering->groups.items[place.group].rules;
    Alternatives rules = {0};
    for (size_t i = 0; i < own.count; i++) {
        draft_push(draft, &rules, with_operands(layering, place, &own.items[i]));
    }
    if (place.group != operand_group(layering)) {
        const Symbol *tighter = nonterminal_for(layering, tighter_place(layering, place));
        draft_push(draft, &rules, draft_single(draft, tighter));
    }
    draft_set_rules(draft, layering->nonterminals.items[number], rules);
}

static bool is_sequence(OperatorRules rules) {
    return rules.count == 1 && rules.items->shape == SHAPE_BINARY && rules.items->rhs.count == 2 &&
           rules.items->associativity == ASSOCIATES_LEFT;
}

/* All that stands between the operands, so that IS NOT is told from IS. */
static Alternatives operators_of(Draft *draft, OperatorRules rules) {
    Alternatives operators = {0};
    for (size_t i = 0; i < rules.count; i++) {
        const OperatorRule *rule = &rules.items[i];
        const SymbolList between =
            symbols_between(rule->rhs, rule->shape == SHAPE_PREFIX ? 0 : 1,
                            rule->rhs.count - (rule->shape == SHAPE_POSTFIX ? 0 : 1));
        ARRAY_PUSH(draft->scratch, &operators, between.count > 0 ? between : rule->rhs);
    }
    return draft_distinct(draft, operators);
}

/* Associativity matters to unary operators alone where a prefix and a postfix one share a level. */
static MoveKind move_for(const Layering *layering, size_t group) {
    static const MoveKind KINDS[] = {[ASSOCIATES_LEFT] = MOVE_LEVEL_LEFT,
                                     [ASSOCIATES_RIGHT] = MOVE_LEVEL_RIGHT,
                                     [ASSOCIATES_NOT] = MOVE_LEVEL_NONASSOC,
                                     [ASSOCIATES_UNSET] = MOVE_LEVEL_UNSET};
    const OperatorRule *rule = first_rule(layering, group);
    const bool competes =
        rule->shape == SHAPE_BINARY || (layering->groups.items[group].level_begin == group &&
                                        share_level(layering, group, group + 1));
    return competes ? KINDS[rule->associativity] : MOVE_LEVEL_UNARY;
}

static void note_place(const Layering *layering, size_t number) {
    Draft *draft = layering->draft;
    const Symbol *const *nonterminals = layering->nonterminals.items;
    const size_t group = layering->places.items[number].group;
    const OperatorRules rules = layering->groups.items[group].rules;
    if (number != group) {
        draft_note(draft,
                   (Move){MOVE_LEVEL_AGAIN, nonterminals[number], .other = nonterminals[group]});
    } else if (is_sequence(rules)) {
        draft_note(draft, (Move){MOVE_LEVEL_SEQUENCE, nonterminals[number],
                                 .other = nonterminals[number + 1]});
    } else if (group != operand_group(layering)) {
        draft_note(draft, (Move){move_for(layering, group), nonterminals[number],
                                 .alphas = operators_of(draft, rules)});
    }
}

/* S → S S | α | ε is any number of α, so the ε is better off ending the sequence than being an item
 * of it: S → S S1 | ε with S1 → α. */
static void lift_epsilon(Draft *draft, const Symbol *sequence, const Symbol *item) {
    const Alternatives items = draft_rules(draft, item);
    Alternatives nonempty = {0};
    for (size_t i = 0; i < items.count; i++) {
        if (items.items[i].count > 0) {
            draft_push(draft, &nonempty, items.items[i]);
        }
    }
    if (nonempty.count > 0 && nonempty.count < items.count && !draft_is_refused(draft)) {
        draft_set_rules(draft, item, nonempty);
        draft_rules(draft, sequence).items[1] = (SymbolList){0};
    }
}

void write_operator_levels(Draft *draft, const Symbol *nonterminal, OperatorRules rules) {
    Layering layering = {draft, .place_numbers = {.arena = draft->scratch}};
    sort_into_groups(&layering, with_all_levels(draft, rules));
    if (layering.groups.count == 0 ||
        first_rule(&layering, operand_group(&layering))->shape != SHAPE_OPERAND) {
        draft_refuse(draft, (Refusal){REFUSAL_NO_BASE_CASE, .culprit = nonterminal});
        return;
    }
    link_groups(&layering);
    ARRAY_PUSH(draft->scratch, &layering.nonterminals, nonterminal);
    nonterminal_for(&layering, (OperandPlace){0});
    for (size_t i = 0; i < layering.places.count && !draft_is_refused(draft); i++) {
        write_place(&layering, i);
        note_place(&layering, i);
    }
    if (layering.groups.count == 2 && is_sequence(layering.groups.items->rules)) {
        lift_epsilon(draft, nonterminal, layering.nonterminals.items[1]);
    }
}
