/* Directed graphs over the numbers below `node_count`, and their strongly connected components. */
#pragma once

#include "engine/base/array.h"
#include "engine/base/bitset.h"

typedef struct {
    Arena *arena;
    size_t node_count;
    IndexList *successors; /* by node */
} Graph;

typedef struct {
    size_t count;
    /* By node. An edge never leads to a component with a greater number. */
    size_t *of_node;
    /* The nodes, by ascending component. */
    size_t *order;
    /* By node: whether a path of one edge or more leads back to it. */
    bool *on_cycle;
} Components;

Graph graph_create(Arena *arena, size_t node_count);
void graph_add_edge(Graph *graph, size_t from, size_t to);
Components graph_components(Arena *arena, const Graph *graph);

/* Adds to each node's set the sets of all nodes that it reaches, in one pass over the components
 * (DeRemer and Pennello's digraph method). */
void graph_close_sets(const Graph *graph, const Components *components, const Bitset *sets);
