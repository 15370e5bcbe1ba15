/* The classes of grammars that a grammar is in. A class is about the rules alone, so precedence
 * lines and mid-rule actions play no part. */
#pragma once

#include "engine/ambiguity/ambiguity.h"
#include "engine/analyse/traits.h"
#include "engine/methods/ll1/conflicts/ll_k.h"
#include "engine/parse/method.h"

typedef ARRAY(const Method *) MethodList;

/* Whether the grammar is in the class of those that fit a method. */
typedef struct {
    const Method *method;
    Fit fit;
    /* The parser that tells: the method's own, or else that of a method which settles it too. It is
     * NULL where the grammar is outside the class for being ambiguous. */
    const Parser *evidence;
} MethodClass;

/* What settles the question of LL(k). */
typedef enum {
    LL_K_IS_LL1,
    LL_K_USELESS_RULES, /* only they keep it from being LL(1) */
    LL_K_LEFT_RECURSIVE,
    LL_K_AMBIGUOUS,
    LL_K_TESTED,
} LlkGrounds;

typedef struct {
    const Analysis *analysis; /* of the grammar without its precedence lines */
    Traits traits;
    ARRAY(MethodClass) methods;
    LlkGrounds ll_k_grounds;
    /* Each k is 1 for LL_K_IS_LL1, and otherwise is found only for LL_K_TESTED. */
    LeastLlk ll_k;
    LookaheadNeed strong_ll_k;
    AmbiguityVerdict ambiguity;
} Classification;

/* The methods are those whose verdict is a class, in the order of METHODS; LL(1) and the LR methods
 * must be among them. Each question may take the budget's whole limit, so that a hard one does not
 * leave the rest undecided. The analysis must be of the grammar as it was read. */
const Classification *classify(Arena *arena, const Analysis *analysis, MethodList methods,
                               Budget *budget);

/* The method must be one of those that were given. */
const MethodClass *class_of_method(const Classification *classes, const Method *method);
Fit regular_fit(const Classification *classes);
Fit unambiguous_fit(const Classification *classes);
