/* Left recursion and cycles. */
#pragma once

#include "engine/analyse/analysis.h"

typedef enum {
    RECURSION_DIRECT,   /* A → A α */
    RECURSION_INDIRECT, /* through other nonterminals */
    RECURSION_HIDDEN,   /* behind symbols that can vanish */
} RecursionKind;

/* A way from a nonterminal back to itself. Each link is a left corner of its rule, and the next
 * link is in a rule of that corner. */
typedef struct {
    RecursionKind kind;
    OccurrenceList links;
} LeftCycle;

/* A shortest one; it has no links if the nonterminal is not left-recursive. */
LeftCycle left_cycle(Arena *arena, const Analysis *analysis, const Symbol *nonterminal);

/* A shortest one that starts with this rule; it has no links if there is none. */
LeftCycle left_cycle_from(Arena *arena, const Analysis *analysis, const Production *rule);
/* A shortest way for the nonterminal to derive just itself; it has no links if there is none. */
LeftCycle unit_cycle(Arena *arena, const Analysis *analysis, const Symbol *nonterminal);
/* Whether what the rule derives can begin with its own left side. */
bool is_left_recursive_rule(const Analysis *analysis, const Production *rule);

/* Stages of analyse(), which need `nullable`. */
Graph left_corner_graph(Arena *arena, const Analysis *analysis);
const bool *find_cyclic(Arena *arena, const Analysis *analysis);
