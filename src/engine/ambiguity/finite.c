/* A finite language is settled by making every leftmost derivation.
 *
 *     the list starts with the start symbol
 *     for each sentential form, as the list grows:
 *         a sentence that was met before      ambiguous
 *         otherwise                           add a form for each rule of its first nonterminal
 *     the list ends                           unambiguous
 *
 * A cycle gives endless derivations, but the shorter come first, so a sentence soon repeats. */
#include "engine/ambiguity/finite.h"

#include "engine/parse/tree.h"

enum { WORK_PER_SYMBOL = 4 };

typedef struct {
    size_t parent;          /* NONE for the start symbol */
    const Production *rule; /* that made it from its parent */
    /* The terminals before the first nonterminal, last on top; and the rest, first on top. */
    const StackNode *matched;
    const StackNode *rest;
} LeftForm;

typedef ARRAY(LeftForm) LeftFormList;

static LeftForm expanded(Arena *arena, LeftFormList forms, size_t parent, const Production *rule,
                         Budget *budget) {
    LeftForm form = {parent, rule, forms.items[parent].matched, forms.items[parent].rest->below};
    size_t pushed = rule->rhs.count;
    for (size_t i = rule->rhs.count; i-- > 0;) {
        form.rest = stack_push(arena, form.rest, rule->rhs.items[i], 0);
    }
    for (; form.rest != NULL && form.rest->symbol->is_terminal; form.rest = form.rest->below) {
        form.matched = stack_push(arena, form.matched, form.rest->symbol, 0);
        pushed++;
    }
    budget_spend(budget, WORK_PER_SYMBOL * (pushed + 1));
    return form;
}

static SymbolList sentence_of(Arena *arena, LeftForm form) {
    const size_t length = form.matched == NULL ? 0 : form.matched->height;
    const SymbolList sentence = {NEW_ARRAY(arena, const Symbol *, length + 1), length, 0};
    for (const StackNode *node = form.matched; node != NULL; node = node->below) {
        sentence.items[node->height - 1] = node->symbol;
    }
    return sentence;
}

static ProductionList derivation_of(Arena *arena, LeftFormList forms, size_t last) {
    size_t length = 0;
    for (size_t i = last; i > 0; i = forms.items[i].parent) {
        length++;
    }
    const ProductionList rules = {NEW_ARRAY(arena, const Production *, length), length, 0};
    for (size_t i = last; i > 0; i = forms.items[i].parent) {
        rules.items[--length] = forms.items[i].rule;
    }
    return rules;
}

static DerivationCensus take_census(Arena *arena, Arena *scratch, const Analysis *useful,
                                    Budget *budget) {
    LeftFormList forms = {0};
    Map form_by_sentence = {.arena = scratch};
    ARRAY_PUSH(scratch, &forms,
               (LeftForm){NONE, .rest = stack_push(scratch, NULL, useful->grammar->start, 0)});
    for (size_t i = 0; i < forms.count && !budget_is_over(budget); i++) {
        const LeftForm form = forms.items[i];
        if (form.rest != NULL) {
            const ProductionList rules = form.rest->symbol->rules;
            for (size_t r = 0; r < rules.count && budget_spend(budget, 1); r++) {
                if (!is_ignored(useful, rules.items[r])) {
                    const LeftForm next = expanded(scratch, forms, i, rules.items[r], budget);
                    ARRAY_PUSH(scratch, &forms, next);
                }
            }
            continue;
        }
        const SymbolList sentence = sentence_of(scratch, form);
        budget_spend(budget, sentence.count);
        size_t *earlier = map_slot(&form_by_sentence, (const void *)sentence.items,
                                   sentence.count * sizeof(const Symbol *));
        if (*earlier != NONE) {
            return (DerivationCensus){
                .proof = witness_of_two_trees(arena, sentence_of(arena, form),
                                              derivation_of(arena, forms, *earlier),
                                              derivation_of(arena, forms, i))};
        }
        *earlier = i;
    }
    return (DerivationCensus){.is_complete = !budget_is_over(budget)};
}

DerivationCensus list_all_derivations(Arena *arena, const Analysis *useful, Budget *budget) {
    Arena *scratch = arena_create();
    const DerivationCensus census = take_census(arena, scratch, useful, budget);
    arena_destroy(scratch);
    return census;
}
