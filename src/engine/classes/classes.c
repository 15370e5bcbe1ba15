/* Classifying a grammar. The methods are tried from the weakest up, and what one proves is not
 * built again:
 *
 *     LR(0) ⊂ SLR(1) ⊂ LALR(1) ⊂ LR(1) ⊂ unambiguous
 *     LL(1) ⊂ LR(1),  and  LL(1) ⊂ strong LL(k) ⊂ LL(k) ⊂ unambiguous
 *     a shift/reduce conflict of LALR(1) is in LR(1) too, since merging states never makes one
 *     a left-recursive grammar is not LL(k)
 *
 * So the LR(1) automaton, which can be enormous, is needed only where all the conflicts of LALR(1)
 * are reduce/reduce. */
#include "engine/classes/classes.h"

#include "engine/methods/ll1/table_parser.h"
#include "engine/methods/lr/shift_reduce.h"

/* The fractions of the limit for the tests of LL(k); and for a table whose verdict is known, and
 * which is built only to show a conflict of its own. */
enum { LL_K_SPLIT = 8, ILLUSTRATION_SPLIT = 100 };

/* Starts a question afresh, and gives it a part of the limit. */
static Budget next_question(Budget *budget, uint64_t split) {
    budget->spent = 0;
    return budget_share(budget, budget->limit / split);
}

const MethodClass *class_of_method(const Classification *classes, const Method *method) {
    for (size_t i = 0; i < classes->methods.count; i++) {
        if (classes->methods.items[i].method == method) {
            return &classes->methods.items[i];
        }
    }
    return NULL;
}

/* The parser of a method that the grammar fits, and whose class lies inside this one's; or NULL. */
static const Parser *fitting_subclass(const Classification *classes, const Method *method) {
    for (LrKind kind = LR_SLR; kind < LR_KIND_COUNT; kind++) {
        if (method == &LR_METHODS[kind] &&
            class_of_method(classes, &LR_METHODS[kind - 1])->fit == FIT_YES) {
            return class_of_method(classes, &LR_METHODS[kind - 1])->evidence;
        }
    }
    const MethodClass *ll1 = class_of_method(classes, &LL1_METHOD);
    return method == &LR_METHODS[LR_CANONICAL] && ll1->fit == FIT_YES ? ll1->evidence : NULL;
}

/* The parser of another method whose conflict this one must have too; or NULL. */
static const Parser *lasting_conflict(const Classification *classes, const Method *method) {
    if (method != &LR_METHODS[LR_CANONICAL]) {
        return NULL;
    }
    const MethodClass *lalr = class_of_method(classes, &LR_METHODS[LR_LALR]);
    const bool has_one =
        lalr->fit == FIT_NO && ((const LrTable *)lalr->evidence->table)->shift_reduce > 0;
    return has_one ? lalr->evidence : NULL;
}

static MethodClass try_method(Arena *arena, const Classification *classes, const Method *method,
                              Budget *budget) {
    const Parser *inner = fitting_subclass(classes, method);
    if (inner != NULL) {
        return (MethodClass){method, FIT_YES, inner};
    }
    const Parser *refuting = lasting_conflict(classes, method);
    Budget share = next_question(budget, refuting == NULL ? 1 : ILLUSTRATION_SPLIT);
    const Parser *parser = build_parser(arena, method, classes->analysis, &share);
    parser = parser->fit == FIT_UNDECIDED && refuting != NULL ? refuting : parser;
    return (MethodClass){method, parser->fit, parser};
}

static LlkGrounds find_ll_k_grounds(const Ll1Table *whole, const Ll1Table *useful) {
    if (is_ll1(whole)) {
        return LL_K_IS_LL1;
    }
    if (is_ll1(useful) || !whole->analysis->productive[whole->grammar->start->index]) {
        return LL_K_USELESS_RULES;
    }
    return useful->analysis->left_recursive_count > 0 ? LL_K_LEFT_RECURSIVE : LL_K_TESTED;
}

static void test_ll_k(Arena *arena, Classification *classes, Budget *budget) {
    const Ll1Table *whole = class_of_method(classes, &LL1_METHOD)->evidence->table;
    const Ll1Table *useful = useful_table(arena, whole);
    classes->ll_k_grounds = find_ll_k_grounds(whole, useful);
    const bool is_one = classes->ll_k_grounds == LL_K_IS_LL1;
    classes->ll_k.least = is_one ? 1 : 0;
    classes->strong_ll_k.kind = is_one ? NEED_FOUND : NEED_UNBOUNDED;
    if (classes->ll_k_grounds == LL_K_TESTED) {
        Budget share = next_question(budget, LL_K_SPLIT);
        classes->strong_ll_k = table_lookahead_need(arena, useful, &share);
        share = next_question(budget, LL_K_SPLIT);
        classes->ll_k =
            find_least_ll_k(arena, useful, least_strong_k(classes->strong_ll_k), &share);
    }
}

static AmbiguityVerdict find_ambiguity(Arena *arena, const Classification *classes,
                                       Budget *budget) {
    if (classes->ll_k_grounds == LL_K_IS_LL1) {
        return (AmbiguityVerdict){.kind = UNAMBIGUOUS_AS_LL1};
    }
    for (LrKind kind = LR_LALR; kind < LR_KIND_COUNT; kind++) {
        if (class_of_method(classes, &LR_METHODS[kind])->fit == FIT_YES) {
            return (AmbiguityVerdict){UNAMBIGUOUS_AS_LR, .lr_kind = kind};
        }
    }
    const size_t k =
        classes->ll_k.least > 0 ? classes->ll_k.least : least_strong_k(classes->strong_ll_k);
    if (k > 0) {
        return (AmbiguityVerdict){UNAMBIGUOUS_AS_LL_K, .k = k};
    }
    Budget share = next_question(budget, 1);
    return decide_ambiguity(arena, classes->analysis, &share);
}

/* An ambiguous grammar is neither LL(k) nor LR(1), however large its tables are. */
static void apply_ambiguity(Classification *classes) {
    if (classes->ll_k_grounds == LL_K_TESTED) {
        classes->ll_k_grounds = LL_K_AMBIGUOUS;
    }
    for (size_t i = 0; i < classes->methods.count; i++) {
        MethodClass *entry = &classes->methods.items[i];
        for (LrKind kind = LR_0; kind < LR_KIND_COUNT; kind++) {
            if (entry->method == &LR_METHODS[kind] && entry->fit == FIT_UNDECIDED) {
                *entry = (MethodClass){entry->method, FIT_NO, NULL};
            }
        }
    }
}

static const Analysis *without_precedence(Arena *arena, const Analysis *analysis) {
    Grammar *grammar = NEW(arena, Grammar);
    *grammar = grammar_without_precedence(analysis->grammar);
    Analysis *bare = NEW(arena, Analysis);
    *bare = *analysis;
    bare->grammar = grammar;
    return bare;
}

const Classification *classify(Arena *arena, const Analysis *analysis, MethodList methods,
                               Budget *budget) {
    Classification *classes = NEW(arena, Classification);
    classes->analysis = without_precedence(arena, analysis);
    classes->traits = find_traits(arena, analysis);
    for (size_t i = 0; i < methods.count; i++) {
        const MethodClass entry = try_method(arena, classes, methods.items[i], budget);
        ARRAY_PUSH(arena, &classes->methods, entry);
    }
    test_ll_k(arena, classes, budget);
    classes->ambiguity = find_ambiguity(arena, classes, budget);
    if (classes->ambiguity.kind == AMBIGUITY_FOUND) {
        apply_ambiguity(classes);
    }
    return classes;
}

Fit regular_fit(const Classification *classes) {
    return classes->traits.is_left_linear || classes->traits.is_right_linear ? FIT_YES : FIT_NO;
}

Fit unambiguous_fit(const Classification *classes) {
    if (classes->ambiguity.kind == AMBIGUITY_UNKNOWN) {
        return FIT_UNDECIDED;
    }
    return is_unambiguous(classes->ambiguity) ? FIT_YES : FIT_NO;
}
