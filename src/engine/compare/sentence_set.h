/* Sets of sentences of one length, as minimal acyclic automata that share their states. Equal sets
 * get the same number, so two sets of astronomical size compare with ==. */
#pragma once

#include "engine/base/array.h"
#include "engine/base/budget.h"

typedef uint32_t SentenceSet;

enum { NO_SENTENCE = 0, EMPTY_SENTENCE = 1 };

typedef struct SentenceSets SentenceSets;

/* Once the budget is over, the sets that are returned mean nothing. */
SentenceSets *sentence_sets_create(Arena *arena, Budget *budget);

/* The set of one sentence of one token. */
SentenceSet single_token(SentenceSets *sets, size_t token);
/* Each of `front` followed by each of `back`, and all of `rest`, whose length must be that sum. */
SentenceSet concatenate_onto(SentenceSets *sets, SentenceSet front, SentenceSet back,
                             SentenceSet rest);

/* Appends the first sentence, by token numbers, that is in just one of two unequal sets, and tells
 * whether that is `a`. */
bool find_difference(const SentenceSets *sets, SentenceSet a, SentenceSet b, Arena *arena,
                     IndexList *tokens);
