/* A parse tree at one step, with each node's family and tokens at hand. Indexing takes linear time,
 * and serves every step that grows into the same tree. */
#pragma once

#include "engine/parse/tree.h"
#include "report/parse/brief.h"

typedef struct {
    size_t parent;     /* NONE for a root */
    size_t end;        /* the first node after its subtree */
    size_t first_leaf; /* in `leaves`: the first that does not come before the node */
} NodeLinks;

typedef struct {
    ParseTree nodes;
    const Input *input;
    const NodeLinks *links;
    IndexList roots;
    /* The tokens that were matched, and the symbols that recovery popped. */
    IndexList leaves;
    /* These two are the caller's to set. Only roots, and children of the first `done` nodes, exist
     * at the step; NONE for all. The current node is the one to mark, or NONE. */
    size_t done;
    size_t current;
} IndexedTree;

/* The nodes and the input are borrowed. There may be several roots, or none. */
IndexedTree index_tree(Arena *arena, ParseTree nodes, const Input *input);

bool has_children(const IndexedTree *tree, size_t node);
/* Whether the node is `top` or lies below it. */
bool subtree_holds(const IndexedTree *tree, size_t top, size_t node);
/* The part of `leaves` that the node has so far. */
Stretch covered_leaves(const IndexedTree *tree, size_t node);
/* Its place in postorder, which stays the same when a bottom-up parser joins roots. */
size_t postorder_number(const IndexedTree *tree, size_t node);

/* A compact tree leaves out what derived only ε, and then each node with a single child, for which
 * that child stands. Roots and the current node always stay. */

IndexList shown_children(Arena *arena, const IndexedTree *tree, size_t node, bool is_compact);
/* From the node's root down to the node. */
IndexList shown_path(Arena *arena, const IndexedTree *tree, size_t node, bool is_compact);

/* In a compact tree a token is only its lexeme. */
Text indexed_label(Arena *arena, const IndexedTree *tree, size_t node, bool is_compact);
/* The node's input as it was written. To keep to about `width` columns it loses its middle. */
Text covered_text(Arena *arena, const IndexedTree *tree, size_t node, size_t width);
/* What the node is and what it covers, in a sentence or two. */
TextList describe_node(Arena *arena, const IndexedTree *tree, size_t node);
