/* Operator precedence as rules: a nonterminal for each level, loosest first.
 *
 *     E → E + E | E * E | id   becomes   E → E + E1 | E1,  E1 → E1 * E2 | E2,  E2 → id
 *
 * The recursion stays on the side to which the operator associates. Unlike on the board, unary
 * operators come below every binary level, whatever was declared, so that any operand may still
 * carry them; only a tightest level like that of ^ can go below them. */
#include "engine/rewrite/draft.h"
#include <stdlib.h>
#include <string.h>

typedef enum {
    SHAPE_OPERAND, /* E at neither end */
    SHAPE_PREFIX,  /* ... E */
    SHAPE_POSTFIX, /* E ... */
    SHAPE_BINARY,  /* E ... E */
} Shape;

typedef struct {
    const Production *origin;
    SymbolList rhs;
    Shape shape;
    /* From 0, the loosest; NONE if it has no level. */
    size_t level;
    Associativity associativity;
    /* The operator that gave the level. */
    const char *name;
} OperatorRule;

typedef ARRAY(OperatorRule) OperatorRules;

/* Where levels come from: the grammar's precedence lines, or custom. */
typedef struct {
    bool is_usual;
    Map level_by_text;
    ARRAY(Associativity) associativities;
} Ranking;

/* Loosest first. The rows with no operators are for E E, and for all unary operators. */
static const struct {
    Associativity associativity;
    const char *operators[12];
} USUAL_LEVELS[] = {
    {ASSOCIATES_LEFT, {";"}},
    {ASSOCIATES_LEFT, {","}},
    {ASSOCIATES_RIGHT, {":=", "?"}},
    {ASSOCIATES_RIGHT, {"->", "=>", "→"}},
    {ASSOCIATES_LEFT, {"||", "|", "or", "OR", "ou", "∨"}},
    {ASSOCIATES_LEFT, {"&&", "&", "and", "AND", "e", "∧"}},
    {ASSOCIATES_LEFT, {"==", "=", "!=", "<>", "≠"}},
    {ASSOCIATES_LEFT, {"<", "<=", ">", ">=", "≤", "≥"}},
    {ASSOCIATES_LEFT, {"<<", ">>"}},
    {ASSOCIATES_LEFT, {"+", "-"}},
    {ASSOCIATES_LEFT, {"*", "/", "%", "×", "÷", "div", "mod"}},
    {ASSOCIATES_LEFT, {NULL}},
    {ASSOCIATES_RIGHT, {NULL}},
    {ASSOCIATES_RIGHT, {"^", "**", "↑"}},
};
enum {
    USUAL_UNARY_LEVEL = COUNT_OF(USUAL_LEVELS) - 2,
    USUAL_SEQUENCE_LEVEL = USUAL_UNARY_LEVEL - 1
};

static void add_level(Ranking *ranking, Associativity associativity, const char *const *operators,
                      size_t count) {
    for (size_t i = 0; i < count && operators[i] != NULL; i++) {
        *map_slot(&ranking->level_by_text, operators[i], strlen(operators[i])) =
            ranking->associativities.count;
    }
    ARRAY_PUSH(ranking->level_by_text.arena, &ranking->associativities, associativity);
}

static Ranking declared_ranking(const Draft *draft) {
    Ranking ranking = {.level_by_text = {.arena = draft->scratch}};
    for (size_t i = 0; i < draft->grammar->precedence.count; i++) {
        const PrecedenceLevel *level = &draft->grammar->precedence.items[i];
        add_level(&ranking, level->associativity, level->operators.items, level->operators.count);
    }
    return ranking;
}

static Ranking usual_ranking(const Draft *draft) {
    Ranking ranking = {.is_usual = true, .level_by_text = {.arena = draft->scratch}};
    for (size_t i = 0; i < COUNT_OF(USUAL_LEVELS); i++) {
        add_level(&ranking, USUAL_LEVELS[i].associativity, USUAL_LEVELS[i].operators,
                  COUNT_OF(USUAL_LEVELS[i].operators));
    }
    return ranking;
}

static Shape shape_of(const Symbol *nonterminal, SymbolList rhs) {
    const bool opens = rhs.count > 1 && rhs.items[0] == nonterminal;
    const bool closes = rhs.count > 1 && ARRAY_LAST(&rhs) == nonterminal;
    if (opens) {
        return closes ? SHAPE_BINARY : SHAPE_POSTFIX;
    }
    return closes ? SHAPE_PREFIX : SHAPE_OPERAND;
}

static void try_operator(OperatorRule *rule, const Ranking *ranking, const char *text) {
    const size_t level = map_get(&ranking->level_by_text, text, strlen(text));
    if (level != NONE) {
        rule->level = level;
        rule->associativity = ranking->associativities.items[level];
        rule->name = text;
    }
}

/* As in yacc, %prec decides, or else the last terminal that has a level. */
static OperatorRule rank(const Ranking *ranking, const Production *origin, SymbolList rhs) {
    OperatorRule rule = {origin, rhs, shape_of(origin->lhs, rhs), .level = NONE};
    if (ranking->is_usual && (rule.shape != SHAPE_BINARY || rhs.count == 2)) {
        rule.level = rule.shape == SHAPE_BINARY ? USUAL_SEQUENCE_LEVEL : USUAL_UNARY_LEVEL;
        return rule;
    }
    for (size_t i = 0; i < rhs.count; i++) {
        if (rhs.items[i]->is_terminal) {
            try_operator(&rule, ranking, rhs.items[i]->text);
        }
    }
    if (origin->precedence != NULL) {
        try_operator(&rule, ranking, origin->precedence);
    }
    return rule;
}

static bool lists_operators(const Symbol *symbol) {
    for (size_t i = 0; i < symbol->rules.count; i++) {
        const SymbolList rhs = symbol->rules.items[i]->rhs;
        if (rhs.count != 1 || !rhs.items[0]->is_terminal) {
            return false;
        }
    }
    return symbol->rules.count > 0;
}

static void add_rule(Draft *draft, const Ranking *ranking, const Production *rule,
                     OperatorRules *rules) {
    const SymbolList rhs = rule->rhs;
    if (rhs.count != 3 || shape_of(rule->lhs, rhs) != SHAPE_BINARY ||
        !draft_spend(draft, rhs.items[1]->rules.count) || !lists_operators(rhs.items[1])) {
        ARRAY_PUSH(draft->scratch, rules, rank(ranking, rule, rhs));
        return;
    }
    const ProductionList operators = rhs.items[1]->rules;
    for (size_t i = 0; i < operators.count; i++) {
        const SymbolList front =
            draft_join(draft, symbols_between(rhs, 0, 1), operators.items[i]->rhs);
        ARRAY_PUSH(draft->scratch, rules,
                   rank(ranking, rule, draft_join(draft, front, symbols_from(rhs, 2))));
    }
}

/* An operator with no rival needs no known level. */
static void rank_lone_operator(OperatorRules rules) {
    OperatorRule *lone = NULL;
    for (size_t i = 0; i < rules.count; i++) {
        if (rules.items[i].shape == SHAPE_BINARY) {
            if (lone != NULL) {
                return;
            }
            lone = &rules.items[i];
        }
    }
    if (lone != NULL && lone->level == NONE) {
        lone->level = 0;
    }
}

/* E Op E counts as a rule for each operator of Op. Empty unless some rule is binary. */
static OperatorRules find_operator_rules(Draft *draft, const Ranking *ranking,
                                         const Symbol *nonterminal) {
    bool has_binary = false;
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        has_binary |= shape_of(nonterminal, nonterminal->rules.items[i]->rhs) == SHAPE_BINARY;
    }
    OperatorRules rules = {0};
    for (size_t i = 0; has_binary && i < nonterminal->rules.count; i++) {
        add_rule(draft, ranking, nonterminal->rules.items[i], &rules);
    }
    if (ranking->is_usual) {
        rank_lone_operator(rules);
    }
    return rules;
}

/* The rules of one new nonterminal. They all have the same shape. */
typedef struct {
    OperatorRules rules;
    const Symbol *nonterminal;
} OperatorLevel;

typedef ARRAY(OperatorLevel) OperatorLevels;

static size_t level_key(const OperatorRule *rule) {
    static const size_t FROM_END[] = {[SHAPE_OPERAND] = 0, [SHAPE_POSTFIX] = 1, [SHAPE_PREFIX] = 2};
    return rule->shape == SHAPE_BINARY ? rule->level : SIZE_MAX - FROM_END[rule->shape];
}

static int loosest_first(const void *first, const void *second) {
    const size_t a = level_key(((const OperatorLevel *)first)->rules.items);
    const size_t b = level_key(((const OperatorLevel *)second)->rules.items);
    return (a > b) - (a < b);
}

static bool binds_tighter(const OperatorLevel *binary, const OperatorLevel *prefixes) {
    const OperatorRule *power = binary->rules.items;
    bool is_tighter = power->associativity == ASSOCIATES_RIGHT;
    for (size_t i = 0; i < prefixes->rules.count; i++) {
        is_tighter &= prefixes->rules.items[i].level < power->level;
    }
    return is_tighter;
}

static OperatorLevels sort_into_levels(const Draft *draft, OperatorRules rules) {
    Map level_by_key = {.arena = draft->scratch};
    OperatorLevels levels = {0};
    for (size_t i = 0; i < rules.count; i++) {
        const size_t key = level_key(&rules.items[i]);
        size_t *place = map_slot(&level_by_key, &key, sizeof key);
        if (*place >= levels.count) {
            *place = levels.count;
            ARRAY_PUSH(draft->scratch, &levels, (OperatorLevel){0});
        }
        OperatorLevel *level = &levels.items[*place];
        ARRAY_PUSH(draft->scratch, &level->rules, rules.items[i]);
    }
    if (levels.count > 1) {
        qsort(levels.items, levels.count, sizeof(OperatorLevel), loosest_first);
    }
    for (size_t i = 1; i < levels.count; i++) {
        const OperatorLevel level = levels.items[i];
        if (level.rules.items->shape == SHAPE_PREFIX &&
            binds_tighter(&levels.items[i - 1], &level)) {
            levels.items[i] = levels.items[i - 1];
            levels.items[i - 1] = level;
        }
    }
    return levels;
}

static SymbolList with_operands(Draft *draft, const OperatorRule *rule, const OperatorLevel *level,
                                const OperatorLevel *above) {
    const SymbolList rhs = draft_join(draft, rule->rhs, (SymbolList){0});
    if (rhs.count == 0 || rule->shape == SHAPE_OPERAND) {
        return rhs;
    }
    const bool is_binary = rule->shape == SHAPE_BINARY;
    const Symbol *own = level->nonterminal;
    const Symbol *next = level[1].nonterminal;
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

static bool is_sequence(const OperatorLevel *level) {
    const OperatorRule *rule = level->rules.items;
    return level->rules.count == 1 && rule->shape == SHAPE_BINARY && rule->rhs.count == 2 &&
           rule->associativity == ASSOCIATES_LEFT;
}

static void note_level(Draft *draft, const OperatorLevel *level) {
    static const MoveKind KINDS[] = {[ASSOCIATES_LEFT] = MOVE_LEVEL_LEFT,
                                     [ASSOCIATES_RIGHT] = MOVE_LEVEL_RIGHT,
                                     [ASSOCIATES_NOT] = MOVE_LEVEL_NONASSOC,
                                     [ASSOCIATES_UNSET] = MOVE_LEVEL_NONASSOC};
    if (is_sequence(level)) {
        draft_note(draft,
                   (Move){MOVE_LEVEL_SEQUENCE, level->nonterminal, .other = level[1].nonterminal});
        return;
    }
    SymbolList operators = {0};
    for (size_t i = 0; i < level->rules.count; i++) {
        const OperatorRule *rule = &level->rules.items[i];
        ARRAY_PUSH(draft->scratch, &operators,
                   rule->rhs.items[rule->shape == SHAPE_PREFIX ? 0 : 1]);
    }
    const OperatorRule *first = level->rules.items;
    draft_note_about(draft,
                     first->shape == SHAPE_BINARY ? KINDS[first->associativity] : MOVE_LEVEL_UNARY,
                     level->nonterminal, operators);
}

static void write_level(Draft *draft, const OperatorLevel *level, const OperatorLevel *above) {
    Alternatives rules = {0};
    for (size_t i = 0; i < level->rules.count; i++) {
        draft_push(draft, &rules, with_operands(draft, &level->rules.items[i], level, above));
    }
    if (level->rules.items->shape != SHAPE_OPERAND) {
        draft_push(draft, &rules, draft_single(draft, level[1].nonterminal));
        note_level(draft, level);
    }
    draft_set_rules(draft, level->nonterminal, rules);
}

static void note_tightened(Draft *draft, OperatorLevels levels) {
    size_t tightest_above = 0;
    for (size_t i = 0; i + 1 < levels.count; i++) {
        const OperatorRules rules = levels.items[i].rules;
        for (size_t j = 0; j < rules.count; j++) {
            if (rules.items[j].level < tightest_above) {
                draft_note_about(draft, MOVE_TIGHTEN, levels.items[0].nonterminal,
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

static void layer(Draft *draft, const Symbol *nonterminal, OperatorRules rules) {
    const OperatorLevels levels = sort_into_levels(draft, rules);
    if (levels.count == 0 || ARRAY_LAST(&levels).rules.items->shape != SHAPE_OPERAND) {
        draft_refuse(draft, (Refusal){REFUSAL_NO_BASE_CASE, .culprit = nonterminal});
        return;
    }
    for (size_t i = 0; i < levels.count; i++) {
        levels.items[i].nonterminal =
            i == 0 ? nonterminal : draft_new_nonterminal(draft, nonterminal, NAME_NUMBERED);
    }
    for (size_t i = 0; i < levels.count; i++) {
        write_level(draft, &levels.items[i], i == 0 ? NULL : &levels.items[i - 1]);
    }
    if (levels.count == 2 && is_sequence(levels.items)) {
        lift_epsilon(draft, nonterminal, levels.items[1].nonterminal);
    }
    if (draft->rewrite->step.kind == REWRITE_PRECEDENCE) {
        note_tightened(draft, levels);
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
        ARRAY_APPEND(draft->scratch, &left_alone, own);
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
