/* Whether two grammars have the same sentences, length by length. The answer is exact for every
 * length that it covers, whatever the grammars. Terminals are matched by their text. */
#pragma once

#include "engine/base/budget.h"
#include "engine/grammar/grammar.h"

typedef enum {
    COMPARISON_AGREE,     /* on every sentence of at most `length` tokens */
    COMPARISON_DIFFER,    /* on `sentence`, of `length` tokens, and on no shorter one */
    COMPARISON_UNDECIDED, /* the budget ended; they agree on sentences shorter than `length` */
} ComparisonVerdict;

typedef struct {
    ComparisonVerdict verdict;
    size_t length;
    /* Which grammar has the sentence, 0 or 1. Its symbols are that grammar's. */
    size_t owner;
    SymbolList sentence;
    /* When they agree: whether some rule is used only by sentences longer than `length`. */
    bool has_untried_rules;
    /* When undecided: see budget_was_stopped. */
    bool was_stopped;
    /* Either grammar is. */
    bool is_doubtful;
} Comparison;

/* Compares up to `length` tokens. With NONE it chooses the length, and settles for the one that
 * the work reaches. */
Comparison compare_grammars(Arena *arena, const Grammar *first, const Grammar *second,
                            size_t length, Budget *budget);
