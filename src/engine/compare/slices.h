/* A grammar's language, one length at a time. */
#pragma once

#include "engine/compare/sentence_set.h"
#include "engine/grammar/grammar.h"

typedef struct Slices Slices;

/* `tokens` gives the number that stands for each terminal in the sets. */
Slices *slices_create(Arena *arena, const Grammar *grammar, const size_t *tokens,
                      SentenceSets *sets, Budget *budget);

/* The length of a shortest sentence, or ENDLESS if there is none. */
uint64_t slices_shortest(const Slices *slices);
/* The least length such that each useful rule is used by some sentence that is no longer. */
uint64_t slices_coverage(const Slices *slices);
/* The sentences of a length. Ask for each length in turn, from the shortest or earlier. */
SentenceSet next_slice(Slices *slices, uint64_t length);
