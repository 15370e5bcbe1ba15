/* A grammar's language, one length at a time. */
#pragma once

#include "engine/compare/sentence_set.h"
#include "engine/grammar/grammar.h"

typedef struct LengthSets LengthSets;

/* `tokens` gives the number that stands for each terminal in the sets. */
LengthSets *length_sets_create(Arena *arena, const Grammar *grammar, const size_t *tokens,
                               SentenceSets *sets, Budget *budget);

/* The length of a shortest sentence, or ENDLESS if there is none. */
uint64_t shortest_sentence_length(const LengthSets *language);
/* The least length such that each useful rule is used by some sentence that is no longer. */
uint64_t length_using_every_rule(const LengthSets *language);
/* The sentences of a length. Ask for each length in turn, from the shortest or earlier. */
SentenceSet sentences_of_length(LengthSets *language, uint64_t length);
