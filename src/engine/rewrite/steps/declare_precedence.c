/* Declaring the precedence of a nonterminal's operators, which leaves its rules as they are.
 *
 *     E → E + E | E * E | id   gets   %left +
 *                                     %left *
 *
 * An LR table compares the next token with the last terminal of the rule to reduce by, so both
 * need a level. What is declared already stays, and the rest is ranked as custom has it. */
#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/methods/lr/table.h"
#include "engine/rewrite/steps/operator_levels.h"

/* A line to be written. */
typedef struct {
    UsualLevel usual;
    SymbolList operators;
} NewLevel;

typedef struct {
    Draft *draft;
    Map ranked;
    ARRAY(NewLevel) levels; /* loosest first */
} Declaring;

/* In a yacc file the operators often have names. */
static const char *sign_of(const char *text) {
    static const char *const SIGNS[][2] = {
        {"PLUS", "+"}, {"MINUS", "-"}, {"TIMES", "*"},  {"STAR", "*"},  {"MUL", "*"},
        {"MULT", "*"}, {"DIV", "/"},   {"DIVIDE", "/"}, {"SLASH", "/"}, {"EQ", "=="},
        {"NE", "!="},  {"LT", "<"},    {"LE", "<="},    {"GT", ">"},    {"GE", ">="}};
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++) {
        if (string_equals(text, SIGNS[i][0])) {
            return SIGNS[i][1];
        }
    }
    return text;
}

static void rank_operator(Declaring *declaring, const Symbol *symbol, UsualLevel usual) {
    Draft *draft = declaring->draft;
    if (symbol == NULL || !symbol->is_terminal ||
        precedence_level(draft->grammar, symbol->text) != NONE ||
        !map_add(&declaring->ranked, symbol->text, strlen(symbol->text))) {
        return;
    }
    size_t place = 0;
    while (place < declaring->levels.count &&
           declaring->levels.items[place].usual.rank < usual.rank) {
        place++;
    }
    if (place == declaring->levels.count ||
        declaring->levels.items[place].usual.rank > usual.rank) {
        ARRAY_PUSH(draft->scratch, &declaring->levels, (NewLevel){0});
        for (size_t i = declaring->levels.count - 1; i > place; i--) {
            declaring->levels.items[i] = declaring->levels.items[i - 1];
        }
        declaring->levels.items[place] = (NewLevel){.usual = usual};
    }
    ARRAY_PUSH(draft->scratch, &declaring->levels.items[place].operators, symbol);
}

/* What gives the rule its level, or NULL. A name that only %prec uses gets a symbol to be shown. */
static const Symbol *operator_of(const Draft *draft, const Production *rule) {
    const char *text = rule_operator(rule);
    if (text == NULL || grammar_terminal(draft->grammar, text) != NULL) {
        return text == NULL ? NULL : grammar_terminal(draft->grammar, text);
    }
    Symbol *name = NEW(draft->arena, Symbol);
    *name = (Symbol){.text = text, .name = text, .index = NONE, .is_terminal = true};
    return name;
}

/* The rules that can end the operand and have it at an end. They need not be its own: one may be
 * the body of a `let`. An operator is ranked by the first use it has of binary, prefix and postfix.
 */
static void rank_operators(Declaring *declaring, const Symbol *operand, Components endings) {
    for (OperatorShape shape = SHAPE_BINARY; shape < SHAPE_OPERAND; shape++) {
        for (size_t i = 0; i < operand->uses.count; i++) {
            const Production *rule = operand->uses.items[i].production;
            const SymbolList rhs = rule->rhs;
            if (endings.of_node[rule->lhs->index] != endings.of_node[operand->index] ||
                shape_of(operand, rhs) != shape) {
                continue;
            }
            const Symbol *last = operator_of(declaring->draft, rule);
            const Symbol *sign = shape == SHAPE_PREFIX ? last : rhs.items[1];
            const UsualLevel usual =
                usual_level(sign == NULL ? "" : sign_of(sign->text), rhs, shape);
            rank_operator(declaring, sign, usual);
            rank_operator(declaring, shape == SHAPE_BINARY ? last : NULL, usual);
        }
    }
}

/* Operators compete if one can end the operand and one can come after it. */
static bool has_rivals(const Symbol *operand, Components endings) {
    bool opens = false;
    bool closes = false;
    for (size_t i = 0; i < operand->uses.count; i++) {
        const Production *rule = operand->uses.items[i].production;
        if (endings.of_node[rule->lhs->index] == endings.of_node[operand->index]) {
            const OperatorShape shape = shape_of(operand, rule->rhs);
            opens = opens || shape == SHAPE_BINARY || shape == SHAPE_POSTFIX;
            closes = closes || shape == SHAPE_BINARY || shape == SHAPE_PREFIX;
        }
    }
    return opens && closes;
}

/* A declared level has the rank of its first operator, if custom knows that. */
static size_t declared_rank(PrecedenceLevel level) {
    return level.operators.count == 0 ? NONE : known_rank(sign_of(level.operators.items[0]));
}

static void declare(Draft *draft, NewLevel level) {
    size_t place = 0;
    for (size_t i = 0; i < draft->precedence.count; i++) {
        const size_t rank = declared_rank(draft->precedence.items[i]);
        const bool is_new =
            precedence_level(draft->grammar, draft->precedence.items[i].operators.items[0]) == NONE;
        if (is_new || (rank == NONE ? level.usual.rank > 0 : rank <= level.usual.rank)) {
            place = i + 1;
        }
    }
    if (place == 0 || declared_rank(draft->precedence.items[place - 1]) != level.usual.rank) {
        ARRAY_PUSH(draft->scratch, &draft->precedence, (PrecedenceLevel){0});
        for (size_t i = draft->precedence.count - 1; i > place; i--) {
            draft->precedence.items[i] = draft->precedence.items[i - 1];
        }
        draft->precedence.items[place++] = (PrecedenceLevel){level.usual.associativity, {0}};
    }
    StringList *texts = &draft->precedence.items[place - 1].operators;
    *texts = (StringList){texts->items, texts->count, 0};
    Alternatives operators = {0};
    for (size_t i = 0; i < level.operators.count; i++) {
        ARRAY_PUSH(draft->scratch, texts, level.operators.items[i]->text);
        ARRAY_PUSH(draft->scratch, &operators, symbols_between(level.operators, i, i + 1));
    }
    draft_note(draft, (Move){level.usual.associativity == ASSOCIATES_LEFT ? MOVE_DECLARE_LEFT
                                                                          : MOVE_DECLARE_RIGHT,
                             draft->grammar->start, .alphas = operators});
}

void declare_precedence(Draft *draft) {
    Declaring declaring = {draft, .ranked = {.arena = draft->scratch}};
    const Components endings = draft_components(draft, POSITION_LAST);
    for (size_t i = 0; i < draft->targets.count; i++) {
        const Symbol *operand = draft->targets.items[i];
        if (has_rivals(operand, endings) && draft_spend(draft, operand->uses.count)) {
            rank_operators(&declaring, operand, endings);
        }
    }
    for (size_t i = 0; i < declaring.levels.count; i++) {
        declare(draft, declaring.levels.items[i]);
    }
}
