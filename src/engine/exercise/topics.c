/* Every test here has one right answer, which no search's budget or order decides. So making the
 * engine faster never changes the exercise of a seed. */
#include "engine/exercise/topics.h"

#include "engine/methods/cyk/cyk_method.h"
#include "engine/methods/earley/earley_method.h"
#include "engine/methods/ll1/table_parser.h"
#include "engine/methods/lr/shift_reduce.h"
#include "engine/rewrite/rewriting.h"

/* What can be done on paper in ten minutes. */
enum {
    FEWEST_RULES = 5,
    MOST_RULES = 9,
    MOST_NONTERMINALS = 5,
    MOST_TERMINALS = 8,
    MOST_SET_MEMBERS = 26,
    MOST_CONFLICTS = 2,
    MOST_REWRITTEN_RULES = 10,
    MOST_LR_RULES = 7,
    FEWEST_STATES = 7,
    MOST_STATES = 12,
    MOST_LALR_STATES = 13,
    MOST_CANONICAL_STATES = 18,
    MOST_NORMAL_RULES = 12,
};

/* It counts what a unit rule brings in, as with Item → List | id and List → id. */
static bool repeats_a_rule(Arena *arena, const Symbol *nonterminal) {
    ProductionList rules = nonterminal->rules;
    rules.capacity = 0;
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const SymbolList rhs = nonterminal->rules.items[i]->rhs;
        if (rhs.count == 1) {
            ARRAY_APPEND(arena, &rules, rhs.items[0]->rules);
        }
    }
    for (size_t i = 0; i < rules.count; i++) {
        for (size_t j = 0; j < i; j++) {
            if (symbols_equal(rules.items[i]->rhs, rules.items[j]->rhs)) {
                return true;
            }
        }
    }
    return false;
}

static bool is_alias(const Symbol *nonterminal) {
    const SymbolList rhs = nonterminal->rules.items[0]->rhs;
    return nonterminal->rules.count == 1 && rhs.count == 1 && !rhs.items[0]->is_terminal;
}

bool is_presentable(Arena *arena, const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        const Symbol *nonterminal = grammar->nonterminals.items[i];
        if (!analysis->productive[i] || analysis->cyclic[i] || repeats_a_rule(arena, nonterminal) ||
            is_alias(nonterminal)) {
            return false;
        }
    }
    const size_t terminal_count = grammar->terminals.count - 1;
    return grammar->productions.count >= FEWEST_RULES && grammar->productions.count <= MOST_RULES &&
           grammar->nonterminals.count >= 2 && grammar->nonterminals.count <= MOST_NONTERMINALS &&
           terminal_count >= 2 && terminal_count <= MOST_TERMINALS;
}

static bool has_small_sets(const Analysis *analysis) {
    size_t members = 0;
    for (size_t i = 0; i < analysis->grammar->nonterminals.count; i++) {
        members += bitset_count(analysis->first[i]) + bitset_count(analysis->follow[i]);
    }
    return members <= MOST_SET_MEMBERS;
}

/* Without an ε-rule FOLLOW plays no part in the table. */
static bool needs_both_sets(const Analysis *analysis) {
    bool has_nullable = false;
    for (size_t i = 0; i < analysis->grammar->nonterminals.count; i++) {
        has_nullable = has_nullable || analysis->nullable[i];
    }
    return has_nullable && analysis->grammar->nonterminals.count >= 3 && has_small_sets(analysis);
}

/* Some set must be found by looking past a symbol that can vanish, which is where students slip. */
static const Analysis *check_sets(Arena *arena, const Analysis *analysis) {
    (void)arena;
    const ProductionList rules = analysis->grammar->productions;
    bool looks_past = false;
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i]->rhs;
        for (size_t at = 0; at < rhs.count && rhs.count > 1; at++) {
            looks_past = looks_past || (is_nullable(analysis, rhs.items[at]) &&
                                        (at == 0 || !rhs.items[at - 1]->is_terminal));
        }
    }
    return looks_past && needs_both_sets(analysis) ? analysis : NULL;
}

static const Analysis *check_ll1(Arena *arena, const Analysis *analysis) {
    return needs_both_sets(analysis) && is_ll1(build_ll1_table(arena, analysis)) ? analysis : NULL;
}

/* Left recursion and common prefixes show without a table, and have topics of their own. */
static const Analysis *check_ll1_conflict(Arena *arena, const Analysis *analysis) {
    if (analysis->left_recursive_count > 0 || !needs_both_sets(analysis)) {
        return NULL;
    }
    const Ll1Table *table = build_ll1_table(arena, analysis);
    return table->conflict_count > 0 && table->conflict_count <= MOST_CONFLICTS &&
                   !rewrite_applies(table, (RewriteStep){.kind = REWRITE_FACTOR})
               ? analysis
               : NULL;
}

/* The one step must be all that it takes to reach LL(1). */
static const Analysis *mended_by(Arena *arena, const Analysis *analysis, RewriteKind kind) {
    Budget budget = budget_of(DEFAULT_WORK);
    const Ll1Table *table = build_ll1_table(arena, analysis);
    const Ll1Table *after =
        apply_rewrite(arena, table, (RewriteStep){.kind = kind}, &budget)->after;
    return after != NULL && is_ll1(after) && has_small_sets(after->analysis) &&
                   after->grammar->productions.count <= MOST_REWRITTEN_RULES
               ? after->analysis
               : NULL;
}

static const Analysis *check_left_recursion(Arena *arena, const Analysis *analysis) {
    return analysis->left_recursive_count > 0 ? mended_by(arena, analysis, REWRITE_LEFT_RECURSION)
                                              : NULL;
}

static const Analysis *check_factoring(Arena *arena, const Analysis *analysis) {
    return analysis->left_recursive_count == 0 ? mended_by(arena, analysis, REWRITE_FACTOR) : NULL;
}

/* The proof is the input, with its two trees. */
static const Analysis *check_ambiguity(Arena *arena, const Analysis *analysis) {
    (void)arena;
    return analysis->grammar->productions.count <= MOST_LR_RULES ? analysis : NULL;
}

static const Parser *parser_for(Arena *arena, const Method *method, const Analysis *analysis) {
    Budget budget = budget_of(DEFAULT_WORK);
    return build_parser(arena, method, analysis, &budget);
}

/* It fits this kind of table, and not the next weaker one. */
static bool needs_lr_kind(Arena *arena, const Analysis *analysis, LrKind kind, size_t most_states) {
    if (parser_for(arena, &LR_METHODS[kind - 1], analysis)->fit != FIT_NO) {
        return false;
    }
    const Parser *parser = parser_for(arena, &LR_METHODS[kind], analysis);
    const LrTable *table = parser->table;
    return parser->fit == FIT_YES && table->automaton->states.count >= FEWEST_STATES &&
           table->automaton->states.count <= most_states;
}

static const Analysis *check_slr1(Arena *arena, const Analysis *analysis) {
    return analysis->grammar->productions.count <= MOST_LR_RULES &&
                   needs_lr_kind(arena, analysis, LR_SLR, MOST_STATES)
               ? analysis
               : NULL;
}

static const Analysis *check_lalr1(Arena *arena, const Analysis *analysis) {
    return analysis->grammar->productions.count <= MOST_LR_RULES &&
                   needs_lr_kind(arena, analysis, LR_LALR, MOST_LALR_STATES)
               ? analysis
               : NULL;
}

static const Analysis *check_lr1(Arena *arena, const Analysis *analysis) {
    return needs_lr_kind(arena, analysis, LR_CANONICAL, MOST_CANONICAL_STATES) ? analysis : NULL;
}

static const Analysis *check_cyk(Arena *arena, const Analysis *analysis) {
    const Grammar *normal = normal_form_of(parser_for(arena, &CYK_METHOD, analysis))->grammar;
    return normal != NULL && normal->productions.count <= MOST_NORMAL_RULES ? analysis : NULL;
}

static const ThemeRow *const GENERAL_THEMES[] = {
    ARITHMETIC_THEME, CONDITION_THEME, LIST_THEME,   STATEMENT_THEME, DECLARATION_THEME,
    CALL_THEME,       TYPE_THEME,      RECORD_THEME, QUERY_THEME,     LETTER_THEME,
    LETTER_THEME,     LETTER_THEME,    LETTER_THEME, LETTER_THEME,    NULL};
/* Few sensible grammars have a conflict that neither left recursion nor a prefix explains. */
static const ThemeRow *const CONFLICT_THEMES[] = {ARITHMETIC_THEME,
                                                  CONDITION_THEME,
                                                  STATEMENT_THEME,
                                                  STATEMENT_THEME,
                                                  CALL_THEME,
                                                  TYPE_THEME,
                                                  RECORD_THEME,
                                                  QUERY_THEME,
                                                  LETTER_THEME,
                                                  LETTER_THEME,
                                                  LETTER_THEME,
                                                  LETTER_THEME,
                                                  LETTER_THEME,
                                                  LETTER_THEME,
                                                  LETTER_THEME,
                                                  LETTER_THEME,
                                                  LETTER_THEME,
                                                  LETTER_THEME,
                                                  NULL};
static const ThemeRow *const LALR_THEMES[] = {
    ASSIGNMENT_THEME, NAME_THEME, LETTER_THEME, LETTER_THEME, LETTER_THEME, LETTER_THEME, NULL};
static const ThemeRow *const CANONICAL_THEMES[] = {CROSSED_NAME_THEME, CROSSED_LETTER_THEME,
                                                   CROSSED_LETTER_THEME, NULL};
static const ThemeRow *const CYK_THEMES[] = {
    NORMAL_FORM_THEME, NORMAL_FORM_THEME, NORMAL_FORM_THEME, NORMAL_FORM_THEME,
    LETTER_THEME,      LETTER_THEME,      LETTER_THEME,      LETTER_THEME,
    LIST_THEME,        CONDITION_THEME,   TYPE_THEME,        NULL};

const TopicDemands TOPIC_DEMANDS[EXERCISE_TOPIC_COUNT] = {
    [EXERCISE_SETS] = {"sets", &LL1_METHOD, GENERAL_THEMES, check_sets, 7, 1, 1},
    [EXERCISE_LL1] = {"ll1", &LL1_METHOD, GENERAL_THEMES, check_ll1, 7, 1, 1},
    [EXERCISE_LL1_CONFLICT] = {"ll1-conflict", &LL1_METHOD, CONFLICT_THEMES, check_ll1_conflict, 7,
                               1, 1},
    [EXERCISE_LEFT_RECURSION] = {"left-recursion", &LL1_METHOD, GENERAL_THEMES,
                                 check_left_recursion, 7, 1, 1},
    [EXERCISE_FACTORING] = {"factoring", &LL1_METHOD, GENERAL_THEMES, check_factoring, 7, 1, 1},
    [EXERCISE_AMBIGUITY] = {"ambiguity", &EARLEY_METHOD, GENERAL_THEMES, check_ambiguity, 9, 2, 2},
    [EXERCISE_SLR1] = {"slr1", &LR_METHODS[LR_SLR], GENERAL_THEMES, check_slr1, 7, 1, 1},
    [EXERCISE_LALR1] = {"lalr1", &LR_METHODS[LR_LALR], LALR_THEMES, check_lalr1, 7, 1, 1},
    [EXERCISE_LR1] = {"lr1", &LR_METHODS[LR_CANONICAL], CANONICAL_THEMES, check_lr1, 7, 1, 1},
    [EXERCISE_CYK] = {"cyk", &CYK_METHOD, CYK_THEMES, check_cyk, 5, 1, 2},
};
