/* The prefixes of a language's sentences, as a tree that grows where it is looked at. */
#pragma once

#include "engine/analyse/analysis.h"
#include "engine/analyse/shortest.h"
#include "engine/base/budget.h"

typedef struct Prefix Prefix;
typedef struct PrefixTree PrefixTree;

/* A prefix with one more terminal. */
typedef struct {
    const Symbol *terminal;
    uint64_t shortest; /* the length of the shortest sentence that begins so */
    Prefix *prefix;    /* NULL until it is followed */
    size_t first_scannable;
} PrefixExtension;

typedef struct {
    const Production *rule;
    size_t dot;
    size_t prediction;
    uint64_t rest; /* the least that the symbols from the dot on can yield */
} PrefixItem;

struct Prefix {
    size_t length;
    bool is_sentence;
    ARRAY(PrefixExtension) extensions; /* in dictionary order */
    ARRAY(PrefixItem) scannable;       /* those before a terminal, in the same order */
};

PrefixTree *prefix_tree_create(Arena *arena, const Analysis *analysis, Budget *budget);
/* What these return is not to be trusted once the budget is over. */
Prefix *empty_prefix(PrefixTree *tree);
Prefix *extend_prefix(PrefixTree *tree, Prefix *prefix, size_t extension);
