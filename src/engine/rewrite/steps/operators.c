#include "engine/rewrite/steps/operators.h"

#include <string.h>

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

Ranking declared_ranking(const Draft *draft) {
    Ranking ranking = {.level_by_text = {.arena = draft->scratch}};
    for (size_t i = 0; i < draft->grammar->precedence.count; i++) {
        const PrecedenceLevel *level = &draft->grammar->precedence.items[i];
        add_level(&ranking, level->associativity, level->operators.items, level->operators.count);
    }
    return ranking;
}

Ranking usual_ranking(const Draft *draft) {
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

OperatorRules find_operator_rules(Draft *draft, const Ranking *ranking, const Symbol *nonterminal) {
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
