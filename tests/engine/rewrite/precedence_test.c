/* The precedence step, held against precedence climbing. */
#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/rewrite/rewriting.h"
#include "support/grammars.h"
#include "support/parsing.h"
#include "support/random.h"
#include "support/readings.h"
#include "support/test.h"

enum { OPERATOR_COUNT = 6, LEVEL_COUNT = 4, GRAMMARS = 150, SENTENCES = 30 };

/* Operators are the letters from a on, and the operand is x. */
typedef enum { BINARY, PREFIX, POSTFIX, FIXITY_COUNT } Fixity;

typedef struct {
    Fixity fixities[OPERATOR_COUNT];
    size_t levels[OPERATOR_COUNT];
    Associativity associativities[LEVEL_COUNT];
} Operators;

static const Rewrite *layered(Arena *arena, const char *text) {
    Budget budget = budget_of(DEFAULT_WORK);
    const Rewrite *rewrite = apply_rewrite(arena, table_from(arena, text),
                                           (RewriteStep){.kind = REWRITE_PRECEDENCE}, &budget);
    assert_non_null(rewrite->after);
    return rewrite;
}

static Operators random_operators(Random *random) {
    Operators operators = {0};
    for (size_t i = 0; i < OPERATOR_COUNT; i++) {
        operators.fixities[i] = i == 0 ? BINARY : (Fixity)random_below(random, FIXITY_COUNT);
        operators.levels[i] = random_below(random, LEVEL_COUNT);
    }
    for (size_t i = 0; i < LEVEL_COUNT; i++) {
        operators.associativities[i] = (Associativity)random_below(random, ASSOCIATES_UNSET + 1);
    }
    return operators;
}

static const char *grammar_of(Arena *arena, const Operators *operators) {
    static const char *const DIRECTIVES[] = {"%left", "%right", "%nonassoc", "%precedence"};
    StringBuilder text = {.arena = arena};
    for (size_t level = 0; level < LEVEL_COUNT; level++) {
        string_append_format(&text, "%s level%zu", DIRECTIVES[operators->associativities[level]],
                             level);
        for (int i = 0; i < OPERATOR_COUNT; i++) {
            if (operators->levels[i] == level) {
                string_append_format(&text, " '%c'", 'a' + i);
            }
        }
        string_append(&text, "\n");
    }
    string_append(&text, "E -> x");
    for (int i = 0; i < OPERATOR_COUNT; i++) {
        const Fixity fixity = operators->fixities[i];
        string_append_format(&text, " | %s '%c' %s", fixity == PREFIX ? "" : "E", 'a' + i,
                             fixity == POSTFIX ? "" : "E");
    }
    return string_built(&text);
}

static const char *random_sentence(Arena *arena, const Operators *operators, Random *random) {
    StringBuilder text = {.arena = arena};
    bool needs_operand = true;
    for (size_t left = random_below(random, 12); left > 0; left--) {
        const size_t drawn = random_below(random, OPERATOR_COUNT);
        const Fixity fixity = operators->fixities[drawn];
        if (fixity != PREFIX || needs_operand) {
            string_append_format(&text, "%s%c ", needs_operand && fixity != PREFIX ? "x " : "",
                                 'a' + (int)drawn);
            needs_operand = fixity != POSTFIX;
        }
    }
    string_append(&text, needs_operand ? "x " : "");
    return string_built(&text);
}

typedef struct {
    Arena *arena;
    const Operators *operators;
    const char *next;
    bool is_refused;
} Climber;

static char take(Climber *climber) {
    climber->next += 2;
    return climber->next[-2];
}

/* Whether the next operator takes the operand from the one before it, of level `pending`. */
static bool next_binds(Climber *climber, size_t pending) {
    if (*climber->next == '\0' || pending == NONE) {
        return *climber->next != '\0';
    }
    const size_t level = climber->operators->levels[*climber->next - 'a'];
    const Associativity associativity = climber->operators->associativities[level];
    climber->is_refused |= level == pending && associativity == ASSOCIATES_NOT;
    return level > pending || (level == pending && associativity != ASSOCIATES_LEFT);
}

/* NOLINTNEXTLINE(misc-no-recursion): the reference is the textbook's, on short sentences */
static const char *climb(Climber *climber, size_t pending) {
    const Operators *operators = climber->operators;
    const char first = take(climber);
    const char *left = first == 'x' ? "x"
                                    : string_format(climber->arena, "(%c%s)", first,
                                                    climb(climber, operators->levels[first - 'a']));
    while (next_binds(climber, pending)) {
        const char sign = take(climber);
        const char *right = operators->fixities[sign - 'a'] == POSTFIX
                                ? ""
                                : climb(climber, operators->levels[sign - 'a']);
        left = string_format(climber->arena, "(%s%c%s)", left, sign, right);
    }
    return left;
}

/* With brackets around each rule that has an operator. */
static const char *grouping_of(Arena *arena, ParseTree tree) {
    StringBuilder text = {.arena = arena};
    IndexList open = {0};
    for (size_t i = 0; i < tree.count; i++) {
        const TreeNode *node = &tree.items[i];
        for (; open.count > 0 && ARRAY_LAST(&open) >= node->depth; open.count--) {
            string_append(&text, ")");
        }
        if (node->rule == NULL) {
            string_append(&text, node->symbol->text);
        } else if (node->rule->rhs.count > 1) {
            string_append(&text, "(");
            ARRAY_PUSH(arena, &open, node->depth);
        }
    }
    string_append_repeated(&text, ")", open.count);
    return string_built(&text);
}

static void every_sentence_has_the_one_tree_of_precedence_climbing(void **state) {
    (void)state;
    Random random = {14};
    for (size_t round = 0; round < GRAMMARS; round++) {
        Arena *arena = arena_create();
        const Operators operators = random_operators(&random);
        const Analysis *analysis = layered(arena, grammar_of(arena, &operators))->after->analysis;
        for (size_t i = 0; i < SENTENCES; i++) {
            const char *sentence = random_sentence(arena, &operators, &random);
            Climber climber = {arena, &operators, sentence, false};
            const char *expected = climb(&climber, NONE);
            const Parse *parse =
                parse_text(arena, analysis, sentence, (ParseRequest){.method = GENERAL_METHOD});
            assert_int_equal(parse->tree_count.exact, climber.is_refused ? 0 : 1);
            if (!climber.is_refused) {
                Budget budget = budget_of(DEFAULT_WORK);
                assert_string_equal(
                    grouping_of(arena, parse->method->nth_tree(arena, parse, 0, &budget)),
                    expected);
            }
        }
        arena_destroy(arena);
    }
}

static void unary_operators_keep_their_declared_levels(void **state) {
    static const char *const CASES[][2] = {
        {"%left and\n%right not\n%left ==\nE -> E and E | not E | E == E | id",
         "E: E and E1 ¦ E1  E1: not E1 ¦ E2  E2: E4 == E5 ¦ E3  E3: id  E4: E4 == E3 ¦ E3  "
         "E5: not E1 ¦ E3"},
        {"%left !\n%left -\nE -> - E | E ! | id", "E: E ! ¦ E1  E1: - E1 ¦ E2  E2: id"},
        {"%left +\nE -> E ! | - E | E + E | id",
         "E: E + E1 ¦ E1  E1: - E1 ¦ E2  E2: E2 ! ¦ E3  E3: id"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        assert_string_equal(rules_string(*state, layered(*state, CASES[i][0])->after->grammar),
                            CASES[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(every_sentence_has_the_one_tree_of_precedence_climbing),
        TEST(unary_operators_keep_their_declared_levels),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
