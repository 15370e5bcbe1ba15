/* Builds a short sentence through a given place, together with its leftmost derivation. */
#pragma once

#include "engine/analyse/analysis.h"
#include "engine/analyse/shortest.h"
#include "engine/base/budget.h"

enum { MAX_WITNESS_STEPS = 1000000 };

/* What stands around a nonterminal in a sentence that has as few tokens before it as can be. */
typedef struct {
    /* The use that leads to it; no rule for the start symbol and for useless nonterminals. */
    Occurrence parent;
    /* In tokens. */
    uint64_t before;
    uint64_t after;
} ShortestContext;

typedef struct {
    /* The analysis without useless rules. */
    const Analysis *useful;
    ShortestYields yields;
    /* By rule, then by position up to its length: see tokens_before. */
    const uint64_t *const *running_lengths;
    /* By nonterminal. */
    const ShortestContext *of_nonterminal;
} ShortestContexts;

/* It takes about as long as the analysis, which must outlive it. */
const ShortestContexts *find_shortest_contexts(Arena *arena, const Analysis *analysis);

/* The fewest tokens that a symbol, or a rule up to a place, can derive. No symbol
 * counts for more than MAX_WITNESS_STEPS, so sums of these do not overflow. */
uint64_t fewest_tokens(const ShortestContexts *contexts, const Symbol *symbol);
uint64_t tokens_before(const ShortestContexts *contexts, Occurrence place);

/* The uses that lead from the start symbol down to a useful nonterminal, with the fewest tokens
 * before it. If `follower` is not NULL, it can come right after the nonterminal there; it must be
 * in the nonterminal's FOLLOW set in `useful`. */
OccurrenceList find_context(Arena *arena, const ShortestContexts *contexts,
                            const Symbol *nonterminal, const Symbol *follower, Budget *budget);

/* Start one with the first three fields. Once it has failed, nothing more is added. */
typedef struct {
    Arena *arena;
    const ShortestContexts *contexts;
    Budget *budget;
    SymbolList sentence;
    ProductionList derivation;
    /* If not NULL, the first symbols that can begin with this terminal are made to. */
    const Symbol *awaited;
} SentenceBuilder;

/* The budget ran out, or the derivation grew past MAX_WITNESS_STEPS. */
bool building_failed(const SentenceBuilder *builder);

/* Records a prediction. Deriving its right side is up to the caller. */
void build_with_rule(SentenceBuilder *builder, const Production *rule);
/* Derives a shortest string from useful symbols, or a shortest that begins with what is awaited. */
void build_symbols(SentenceBuilder *builder, SymbolList symbols);

/* For uses that each lie in a rule of the one before: derives all that is left of the last one,
 * and all that is right of it. */
void build_down_to(SentenceBuilder *builder, OccurrenceList uses);
void build_up_from(SentenceBuilder *builder, OccurrenceList uses);
