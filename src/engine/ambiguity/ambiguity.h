/* Whether a grammar is ambiguous, as far as the methods can prove it either way. It is a question
 * about the rules alone, so precedence lines and mid-rule actions play no part. */
#pragma once

#include "engine/methods/ll1/conflicts/witness.h"
#include "engine/methods/lr/automaton.h"

typedef enum {
    AMBIGUITY_UNKNOWN,
    AMBIGUITY_FOUND,
    /* It is unambiguous, because it is LL(1) without its useless rules; because it is LR or LL(k);
     * or because all of its derivations were listed. */
    UNAMBIGUOUS_AS_LL1,
    UNAMBIGUOUS_AS_LR,
    UNAMBIGUOUS_AS_LL_K,
    UNAMBIGUOUS_AS_FINITE,
} AmbiguityKind;

typedef struct {
    AmbiguityKind kind;
    /* For AMBIGUITY_FOUND: a short sentence with two trees; and all the proofs that were found, of
     * which that is the first. */
    SymbolList sentence;
    Ll1WitnessList proofs;
    /* For UNAMBIGUOUS_AS_LR: LR_LALR, or LR_CANONICAL if that is needed. */
    LrKind lr_kind;
    size_t k; /* for UNAMBIGUOUS_AS_LL_K */
} AmbiguityVerdict;

/* The question is undecidable, so this may take all of the budget. The analysis must not be a
 * useful_part. */
AmbiguityVerdict decide_ambiguity(Arena *arena, const Analysis *analysis, Budget *budget);

static inline bool is_unambiguous(AmbiguityVerdict verdict) {
    return verdict.kind != AMBIGUITY_UNKNOWN && verdict.kind != AMBIGUITY_FOUND;
}
