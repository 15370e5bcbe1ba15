/* The test of LL(k), by local FOLLOW sets (Aho and Ullman). Strong LL(k) gives a nonterminal one
 * FOLLOW set for all its uses; here each context in which it can stand has its own.
 *
 *     the start symbol has the context { $ }
 *     for each nonterminal A with a context L, as the list grows:
 *         the sets FIRST_k(α L) of the rules A → α must be disjoint
 *         in each rule A → β B γ, B has the context FIRST_k(γ L)
 *
 * The sets are written out, and grow with the k-th power of the terminals, so this is for small k.
 * Only the nonterminals that have an LL(1) conflict are tested. */
#include "engine/methods/ll1/conflicts/ll_k.h"

#include <stdlib.h>
#include <string.h>

enum { WORK_PER_STRING = 4, WORK_PER_SET = 8 };

/* At most k terminals, by their indexes; the rest is zero, so that it compares as bytes. */
typedef struct {
    uint16_t length;
    uint16_t terminals[MAX_LOOKAHEAD];
} KString;

_Static_assert(MAX_TERMINALS < UINT16_MAX, "a terminal's index must fit a KString");

/* Sorted, and each string once. */
typedef ARRAY(KString) KSet;

typedef struct {
    const Symbol *nonterminal;
    KSet follow;
} LocalContext;

typedef struct {
    Arena *arena;
    const Ll1Table *table;
    size_t k;
    Budget *budget;
    KSet *first; /* by nonterminal */
    ARRAY(LocalContext) contexts;
    Map *known_contexts; /* by nonterminal */
    /* What ended the test, if it failed. */
    const Production *rules[2];
    KString shared;
} LlkTest;

static void add_context(LlkTest *test, const Symbol *nonterminal, KSet follow);
static KSet prepend(Arena *arena, const LlkTest *test, const Symbol *symbol, KSet rest);
static void claim_lookaheads(LlkTest *test, Map *owners, const Production *rule, KSet lookaheads);

static void visit_context(LlkTest *test, LocalContext context) {
    Arena *scratch = arena_create();
    const Symbol *lhs = context.nonterminal;
    Map owners = {.arena = scratch};
    for (size_t i = 0; i < lhs->rules.count && test->rules[0] == NULL; i++) {
        const Production *rule = lhs->rules.items[i];
        if (is_ignored(test->table->analysis, rule)) {
            continue;
        }
        KSet rest = context.follow;
        for (size_t position = rule->rhs.count; position-- > 0;) {
            if (!rule->rhs.items[position]->is_terminal) {
                add_context(test, rule->rhs.items[position], rest);
            }
            rest = prepend(scratch, test, rule->rhs.items[position], rest);
        }
        if (!bitset_is_empty(test->table->conflicts[lhs->index])) {
            claim_lookaheads(test, &owners, rule, rest);
        }
    }
    arena_destroy(scratch);
}

static void visit_contexts(LlkTest *test) {
    const Grammar *grammar = test->table->grammar;
    KString end = {1, {(uint16_t)grammar->end->index}};
    add_context(test, grammar->start, (KSet){&end, 1, 0});
    for (size_t i = 0;
         i < test->contexts.count && test->rules[0] == NULL && !budget_is_over(test->budget); i++) {
        visit_context(test, test->contexts.items[i]);
    }
}

static void add_context(LlkTest *test, const Symbol *nonterminal, KSet follow) {
    if (budget_spend(test->budget, follow.count) &&
        map_add(&test->known_contexts[nonterminal->index], follow.items,
                follow.count * sizeof(KString))) {
        LocalContext context = {.nonterminal = nonterminal};
        ARRAY_APPEND(test->arena, &context.follow, follow);
        ARRAY_PUSH(test->arena, &test->contexts, context);
    }
}

static void claim_lookaheads(LlkTest *test, Map *owners, const Production *rule, KSet lookaheads) {
    for (size_t i = 0; i < lookaheads.count; i++) {
        size_t *owner = map_slot(owners, &lookaheads.items[i], sizeof(KString));
        if (*owner != NONE) {
            test->rules[0] = test->table->grammar->productions.items[*owner];
            test->rules[1] = rule;
            test->shared = lookaheads.items[i];
            return;
        }
        *owner = rule->index;
    }
}

/* Sets of strings. Once the budget is over they may lack members, but never have wrong ones. */

static int compare_strings(const void *a, const void *b) {
    return memcmp(a, b, sizeof(KString));
}

static KSet as_set(KSet strings) {
    if (strings.count < 2) {
        return strings;
    }
    qsort(strings.items, strings.count, sizeof(KString), compare_strings);
    size_t kept = 1;
    for (size_t i = 1; i < strings.count; i++) {
        if (compare_strings(&strings.items[kept - 1], &strings.items[i]) != 0) {
            strings.items[kept++] = strings.items[i];
        }
    }
    strings.count = kept;
    return strings;
}

static KString joined(KString head, KString tail, size_t k) {
    for (size_t i = 0; i < tail.length && head.length < k; i++) {
        head.terminals[head.length++] = tail.terminals[i];
    }
    return head;
}

/* FIRST_k of the symbol followed by any string of `rest`. */
static KSet prepend(Arena *arena, const LlkTest *test, const Symbol *symbol, KSet rest) {
    KString terminal = {1, {(uint16_t)symbol->index}};
    const KSet heads = symbol->is_terminal ? (KSet){&terminal, 1, 0} : test->first[symbol->index];
    KSet strings = {0};
    budget_spend(test->budget, WORK_PER_SET);
    for (size_t i = 0; i < heads.count; i++) {
        const size_t tails = heads.items[i].length < test->k ? rest.count : smaller(rest.count, 1);
        if (!budget_spend(test->budget, WORK_PER_STRING * tails)) {
            return (KSet){0};
        }
        for (size_t tail = 0; tail < tails; tail++) {
            ARRAY_PUSH(arena, &strings, joined(heads.items[i], rest.items[tail], test->k));
        }
    }
    return as_set(strings);
}

/* Tells whether FIRST_k of the nonterminal grew. */
static bool update_first(LlkTest *test, const Symbol *nonterminal) {
    Arena *scratch = arena_create();
    KSet all = {0};
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Production *rule = nonterminal->rules.items[i];
        KString empty = {0};
        KSet strings = {&empty, is_ignored(test->table->analysis, rule) ? 0 : 1, 0};
        for (size_t position = rule->rhs.count; strings.count > 0 && position-- > 0;) {
            strings = prepend(scratch, test, rule->rhs.items[position], strings);
        }
        ARRAY_APPEND(scratch, &all, strings);
    }
    all = as_set(all);
    KSet *first = &test->first[nonterminal->index];
    const bool grew = all.count > first->count;
    if (grew) {
        first->count = 0;
        ARRAY_APPEND(test->arena, first, all);
    }
    arena_destroy(scratch);
    return grew;
}

/* Backwards, since a rule mostly uses what is defined below it. */
static void find_first_sets(LlkTest *test) {
    const SymbolList nonterminals = test->table->grammar->nonterminals;
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t i = nonterminals.count; i-- > 0 && budget_spend(test->budget, WORK_PER_SET);) {
            grew = update_first(test, nonterminals.items[i]) || grew;
        }
    }
}

static LlkTest run_test(Arena *arena, const Ll1Table *table, size_t k, Budget *budget) {
    const size_t count = table->grammar->nonterminals.count;
    LlkTest test = {.arena = arena,
                    .table = table,
                    .k = k,
                    .budget = budget,
                    .first = NEW_ARRAY(arena, KSet, count),
                    .known_contexts = NEW_ARRAY(arena, Map, count)};
    for (size_t i = 0; i < count; i++) {
        test.known_contexts[i].arena = arena;
    }
    find_first_sets(&test);
    visit_contexts(&test);
    return test;
}

static LeastLlk refutation(Arena *arena, const LlkTest *test) {
    LeastLlk result = {.refuted = test->k, .rules = {test->rules[0], test->rules[1]}};
    for (size_t i = 0; i < test->shared.length; i++) {
        ARRAY_PUSH(arena, &result.shared,
                   test->table->grammar->terminals.items[test->shared.terminals[i]]);
    }
    return result;
}

LeastLlk find_least_ll_k(Arena *arena, const Ll1Table *useful, size_t strong_k, Budget *budget) {
    LeastLlk result = {.refuted = 1};
    for (size_t k = 2; k <= MAX_LOOKAHEAD && result.refuted == k - 1; k++) {
        if (k == strong_k) {
            result.least = k;
            break;
        }
        Arena *scratch = arena_create();
        const LlkTest test = run_test(scratch, useful, k, budget);
        if (test.rules[0] != NULL) {
            result = refutation(arena, &test);
        } else if (!budget_is_over(budget)) {
            result.least = k;
        }
        arena_destroy(scratch);
    }
    return result;
}
