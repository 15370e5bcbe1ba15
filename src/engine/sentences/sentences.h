/* Sentences of a grammar's language. */
#pragma once

#include "engine/analyse/analysis.h"
#include "engine/base/budget.h"

typedef struct {
    /* Each once: shorter ones first, and in dictionary order within a length. */
    ARRAY(SymbolList) sentences;
    /* The language has no others. */
    bool is_whole_language;
} SentenceList;

/* The first `count`; fewer if the language has no more, or the budget runs out. */
SentenceList shortest_sentences(Arena *arena, const Analysis *analysis, size_t count,
                                Budget *budget);
/* A short sentence that shows off a few rules, and is not empty if the language has another.
 * Fails if the language is empty, or all of its sentences are enormous. */
bool sample_sentence(Arena *arena, const Analysis *analysis, SymbolList *sentence);
