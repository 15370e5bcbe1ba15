/* Chomsky normal form, in stages that are steps themselves:
 *
 *     a new start symbol    if the old one is nullable and stands in a right side
 *     remove ε-rules        epsilon.c
 *     remove unit rules     units.c
 *     drop useless symbols  useless.c
 *     lift terminals        A → a B     becomes   A → X_a B,  X_a → a
 *     split long rules      A → B C D   becomes   A → B A1,   A1 → C D
 *
 * The board writes S0 → S. Here the start symbol keeps its name, as in every step: S → S'. A rule
 * with k nullable symbols has 2^k forms, so where that is too many, the rules are split first. */
#include "engine/rewrite/chomsky.h"

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "engine/rewrite/rewriting.h"
#include "engine/rewrite/steps/shared.h"

enum { MOST_NULLABLE_IN_RULE = 6, MOST_ADDED_FORMS = 5000, LONGEST_NAMED_TERMINAL = 12 };

void add_new_start(Draft *draft) {
    const Symbol *start = draft->grammar->start;
    if (draft_is_target(draft, start) && is_nullable(draft->analysis, start) &&
        start->uses.count > 0) {
        const Symbol *heir = draft_hand_over(draft, start);
        Alternatives rules = {0};
        draft_push(draft, &rules, draft_single(draft, heir));
        draft_set_rules(draft, start, rules);
        draft_note(draft, (Move){MOVE_NEW_START, start, .other = heir});
    }
}

static bool is_short_word(const char *text) {
    size_t length = 0;
    while (is_letter(text[length]) || is_digit(text[length])) {
        length++;
    }
    return text[length] == '\0' && length <= LONGEST_NAMED_TERMINAL;
}

/* X_a for a word, and X1, X2 for signs. They are written after all the others. */
static const Symbol *lift(Draft *draft, const Symbol *terminal) {
    const bool is_named = is_short_word(terminal->text);
    const bool has_brackets = draft->grammar->start->text[0] == '<';
    const char *stem = is_named ? string_format(draft->scratch, "X_%s", terminal->text) : "X";
    const char *wanted = has_brackets ? string_format(draft->scratch, "<%s>", stem) : stem;
    const Symbol *lifted = draft_named_nonterminal(
        draft, ARRAY_LAST(&draft->grammar->nonterminals),
        new_name(&draft->namer, wanted, is_named ? NAME_AS_GIVEN : NAME_NUMBERED));
    Alternatives rules = {0};
    draft_push(draft, &rules, draft_single(draft, terminal));
    draft_set_rules(draft, lifted, rules);
    draft_note_about(draft, MOVE_JOIN, lifted, rules.items[0]);
    return lifted;
}

/* `lifted` is by terminal. */
static SymbolList with_terminals_lifted(Draft *draft, SymbolList rhs, const Symbol **lifted) {
    SymbolList result = draft_join(draft, rhs, (SymbolList){0});
    for (size_t i = 0; i < result.count; i++) {
        const Symbol *symbol = rhs.items[i];
        if (symbol->is_terminal && lifted[symbol->index] == NULL) {
            lifted[symbol->index] = lift(draft, symbol);
        }
        result.items[i] = symbol->is_terminal ? lifted[symbol->index] : symbol;
    }
    return result;
}

void lift_terminals(Draft *draft) {
    const Symbol **lifted =
        NEW_ARRAY(draft->scratch, const Symbol *, draft->grammar->terminals.count);
    for (size_t i = 0; i < draft->targets.count && !draft_is_refused(draft); i++) {
        const Alternatives old = draft_rules(draft, draft->targets.items[i]);
        Alternatives rules = {0};
        for (size_t j = 0; j < old.count; j++) {
            const SymbolList rhs = old.items[j];
            draft_push(draft, &rules,
                       rhs.count < 2 ? rhs : with_terminals_lifted(draft, rhs, lifted));
        }
        draft_set_rules(draft, draft->targets.items[i], rules);
    }
}

/* Rules that end alike share the nonterminals that stand for their ends. */
typedef struct {
    Draft *draft;
    Map numbers;         /* of the pairs */
    SymbolList of_pairs; /* by that number */
} Splitting;

static SymbolList pair_of(Draft *draft, const Symbol *first, const Symbol *second) {
    return draft_join(draft, draft_single(draft, first), draft_single(draft, second));
}

/* The nonterminal that an earlier rule made for these two symbols, or NULL. */
static const Symbol *known_pair(const Splitting *splitting, const Symbol *first,
                                const Symbol *second) {
    const Symbol *const pair[] = {first, second};
    const size_t number = map_get(&splitting->numbers, (const void *)pair, sizeof pair);
    return number < splitting->of_pairs.count ? splitting->of_pairs.items[number] : NULL;
}

static void define_pair(Splitting *splitting, const Symbol *name, SymbolList pair) {
    Draft *draft = splitting->draft;
    Alternatives rules = {0};
    draft_push(draft, &rules, pair);
    draft_set_rules(draft, name, rules);
    intern_symbols(&splitting->numbers, pair);
    ARRAY_PUSH(draft->scratch, &splitting->of_pairs, name);
}

static SymbolList split(Splitting *splitting, const Symbol *lhs, SymbolList rhs) {
    Draft *draft = splitting->draft;
    /* `rest` stands for the symbols from `end` on. */
    size_t end = rhs.count - 1;
    const Symbol *rest = rhs.items[end];
    while (end > 1 && known_pair(splitting, rhs.items[end - 1], rest) != NULL) {
        rest = known_pair(splitting, rhs.items[--end], rest);
    }
    SymbolList names = {0};
    for (size_t i = 1; i < end && !draft_is_refused(draft); i++) {
        ARRAY_PUSH(draft->scratch, &names, draft_new_nonterminal(draft, lhs, NAME_NUMBERED));
        draft_note_about(draft, MOVE_JOIN, ARRAY_LAST(&names), symbols_from(rhs, i));
        draft_spend(draft, rhs.count - i);
    }
    for (; names.count > 0 && !draft_is_refused(draft); rest = ARRAY_POP(&names)) {
        define_pair(splitting, ARRAY_LAST(&names), pair_of(draft, rhs.items[names.count], rest));
    }
    return pair_of(draft, rhs.items[0], rest);
}

void split_long_rules(Draft *draft) {
    Splitting splitting = {draft, .numbers = {.arena = draft->scratch}};
    for (size_t i = 0; i < draft->targets.count && !draft_is_refused(draft); i++) {
        const Symbol *lhs = draft->targets.items[i];
        const Alternatives old = draft_rules(draft, lhs);
        Alternatives rules = {0};
        for (size_t j = 0; j < old.count; j++) {
            const SymbolList rhs = old.items[j];
            draft_push(draft, &rules, rhs.count <= 2 ? rhs : split(&splitting, lhs, rhs));
        }
        draft_set_rules(draft, lhs, rules);
    }
}

/* The rule with which removing the ε-rules would make too many, or NULL. */
static const Production *rule_with_too_many_forms(const Analysis *analysis) {
    const ProductionList rules = analysis->grammar->productions;
    size_t added = 0;
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i]->rhs;
        size_t nullable = 0;
        for (size_t j = 0; j < rhs.count; j++) {
            nullable += is_nullable(analysis, rhs.items[j]) ? 1 : 0;
        }
        added += ((size_t)1 << smaller(nullable, MOST_NULLABLE_IN_RULE)) - 1;
        if (nullable > MOST_NULLABLE_IN_RULE || (added > MOST_ADDED_FORMS && nullable > 2)) {
            return rules.items[i];
        }
    }
    return NULL;
}

/* A stage that has nothing to do is left out. Returns why it was not taken, if it was not. */
static Refusal try_stage(Draft *draft, RewriteKind kind) {
    Rewrite *whole = draft->rewrite;
    const Ll1Table *table =
        whole->stages.count == 0 ? whole->before : ARRAY_LAST(&whole->stages)->after;
    const Rewrite *stage =
        apply_rewrite(draft->arena, table, (RewriteStep){.kind = kind}, draft->budget);
    if (stage->after != NULL) {
        ARRAY_PUSH(draft->arena, &whole->stages, stage);
    }
    return stage->refusal.kind == REFUSAL_NOTHING_TO_DO ? (Refusal){0} : stage->refusal;
}

static void take_stage(Draft *draft, RewriteKind kind) {
    if (draft_is_refused(draft)) {
        return;
    }
    Refusal refusal = try_stage(draft, kind);
    /* A nonterminal that has only unit rules, on a cycle, is useless and has to go first. */
    if (refusal.kind == REFUSAL_NO_BASE_CASE) {
        refusal = try_stage(draft, REWRITE_USELESS);
        refusal = refusal.kind == REFUSAL_NONE ? try_stage(draft, kind) : refusal;
    }
    draft_refuse(draft, refusal);
}

void convert_to_chomsky_form(Draft *draft) {
    static const RewriteKind STAGES[] = {REWRITE_NEW_START, REWRITE_EPSILON, REWRITE_UNITS,
                                         REWRITE_USELESS,   REWRITE_LIFT,    REWRITE_SPLIT};
    const Symbol *start = draft->grammar->start;
    if (draft->rewrite->step.nonterminal != NULL || is_in_chomsky_form(draft->grammar)) {
        return;
    }
    if (!draft->analysis->productive[start->index]) {
        draft_refuse(draft, (Refusal){REFUSAL_EMPTY_LANGUAGE, .culprit = start});
    }
    const Production *crowded = rule_with_too_many_forms(draft->analysis);
    if (crowded != NULL) {
        draft_note_about(draft, MOVE_SPLIT_FIRST, crowded->lhs, crowded->rhs);
        take_stage(draft, REWRITE_SPLIT);
    }
    for (size_t i = 0; i < COUNT_OF(STAGES); i++) {
        take_stage(draft, STAGES[i]);
    }
}
