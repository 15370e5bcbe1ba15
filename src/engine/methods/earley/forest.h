/* All parse trees of an input, shared. A vertex stands for a stretch of input and has one or more
 * ways to derive it. The first way given to a vertex must use only older vertices. */
#pragma once

#include "engine/methods/earley/earley.h"

typedef uint32_t Vertex;

/* What has just one derivation, with no rule in it: nothing, or only terminals. */
#define NO_VERTEX UINT32_MAX

typedef struct {
    Vertex left;
    Vertex right; /* NO_VERTEX exactly in the way of a rule */
    uint32_t older;
    uint32_t order; /* a rule's index; for a pair, lower the later it splits */
} Way;

/* Start one as `Forest forest = {.arena = arena, .grammar = grammar}`. */
typedef struct {
    Arena *arena;
    const Grammar *grammar;
    ARRAY(uint32_t) newest_ways; /* by vertex */
    ARRAY(Way) ways;
    TreeCount *counts; /* by vertex, once counted */
} Forest;

Vertex forest_add_vertex(Forest *forest);
/* A nonterminal's vertex derives its input by a rule, whose whole right side is `body`. */
void forest_add_rule(Forest *forest, Vertex vertex, const Production *rule, Vertex body);
/* The vertex of the front of a right side derives `front`, then from token `split` on `last`. */
void forest_add_pair(Forest *forest, Vertex vertex, Vertex front, Vertex last, size_t split);

/* Counts the trees under a vertex of the finished forest. */
TreeCount forest_count(Forest *forest, Vertex vertex);
/* Appends the rules of a leftmost derivation, or fails for lack of work. The vertex must have
 * been counted, and the index be below its count. Among finitely many trees, those with earlier
 * rules and longer fronts come first: the nearest `if`, and operators grouped to the left. */
bool forest_derive(Arena *arena, const Forest *forest, Vertex vertex, uint64_t index,
                   ProductionList *rules, Budget *budget);
