/* Finding the operators of a nonterminal and their levels, which are declared or customary.
 * operator_levels.c then writes the rules. */
#include "engine/rewrite/steps/operator_levels.h"

#include <string.h>

#include "engine/base/string_builder.h"

/* Where levels come from: the grammar's precedence lines, or custom. */
typedef struct {
    bool is_usual;
    Map level_by_text;
    ARRAY(Associativity) associativities;
} Ranking;

/* Loosest first. The rows with no operators are for E E, and for all prefix operators. */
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
    USUAL_PREFIX_LEVEL = COUNT_OF(USUAL_LEVELS) - 2,
    USUAL_SEQUENCE_LEVEL = USUAL_PREFIX_LEVEL - 1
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

size_t known_rank(const char *text) {
    for (size_t level = 0; level < COUNT_OF(USUAL_LEVELS); level++) {
        const char *const *operators = USUAL_LEVELS[level].operators;
        for (size_t i = 0; i < COUNT_OF(USUAL_LEVELS->operators) && operators[i] != NULL; i++) {
            if (string_equals(operators[i], text)) {
                return 1 + level;
            }
        }
    }
    return NONE;
}

/* A long form such as `let x in E` reaches as far to the right as it can. */
UsualLevel usual_level(const char *text, SymbolList rhs, OperatorShape shape) {
    if (shape == SHAPE_POSTFIX) {
        return (UsualLevel){1 + COUNT_OF(USUAL_LEVELS), ASSOCIATES_LEFT};
    }
    if (shape == SHAPE_PREFIX) {
        return (UsualLevel){rhs.count > 2 ? 0 : 1 + USUAL_PREFIX_LEVEL, ASSOCIATES_RIGHT};
    }
    const size_t rank = known_rank(text) == NONE ? 1 + USUAL_SEQUENCE_LEVEL : known_rank(text);
    return (UsualLevel){rank, USUAL_LEVELS[rank - 1].associativity};
}

OperatorShape shape_of(const Symbol *nonterminal, SymbolList rhs) {
    const bool opens = rhs.count > 1 && rhs.items[0] == nonterminal;
    const bool closes = rhs.count > 1 && ARRAY_LAST(&rhs) == nonterminal;
    if (opens) {
        return closes ? SHAPE_BINARY : SHAPE_POSTFIX;
    }
    return closes ? SHAPE_PREFIX : SHAPE_OPERAND;
}

static void try_operator(OperatorRule *rule, const Ranking *ranking, const char *text) {
    const size_t level = map_get(&ranking->level_by_text, text, strlen(text));
    if (level < ranking->associativities.count) {
        rule->level = level;
        rule->associativity = ranking->associativities.items[level];
        rule->name = text;
    }
}

/* As in yacc, %prec decides, or else the last terminal that has a level. */
static OperatorRule rank(const Ranking *ranking, const Production *origin, SymbolList rhs) {
    OperatorRule rule = {origin, rhs, shape_of(origin->lhs, rhs), .level = NONE};
    if (ranking->is_usual && rule.shape == SHAPE_POSTFIX) {
        return rule;
    }
    if (ranking->is_usual && (rule.shape != SHAPE_BINARY || rhs.count == 2)) {
        rule.level = rule.shape == SHAPE_BINARY ? USUAL_SEQUENCE_LEVEL : USUAL_PREFIX_LEVEL;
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

/* Without a binary operator, only a prefix and a postfix one can compete for an operand. */
static bool has_rivals(const Ranking *ranking, const Symbol *nonterminal) {
    bool has_shape[SHAPE_OPERAND + 1] = {0};
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Production *origin = nonterminal->rules.items[i];
        const OperatorRule rule = rank(ranking, origin, origin->rhs);
        has_shape[rule.shape] |= rule.shape == SHAPE_BINARY || rule.name != NULL;
    }
    return has_shape[SHAPE_BINARY] || (has_shape[SHAPE_PREFIX] && has_shape[SHAPE_POSTFIX]);
}

/* E Op E counts as a rule for each operator of Op. Empty unless operators compete. */
static OperatorRules find_operator_rules(Draft *draft, const Ranking *ranking,
                                         const Symbol *nonterminal) {
    OperatorRules rules = {0};
    if (!has_rivals(ranking, nonterminal)) {
        return rules;
    }
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        add_rule(draft, ranking, nonterminal->rules.items[i], &rules);
    }
    if (ranking->is_usual) {
        rank_lone_operator(rules);
    }
    return rules;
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
        const OperatorRules rules = find_operator_rules(draft, ranking, nonterminal);
        const bool is_wanted = rules.count > 0 && draft_is_target(draft, nonterminal) &&
                               !(ranking->is_usual && first_binary(own, true) != NULL);
        const OperatorRule *obstacle = first_binary(rules, false);
        if (is_wanted && obstacle == NULL) {
            write_operator_levels(draft, nonterminal, rules);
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
